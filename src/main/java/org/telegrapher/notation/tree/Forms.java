package org.telegrapher.notation.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.notation.Form;
import org.telegrapher.notation.tree.Node.Angle;
import org.telegrapher.notation.tree.Node.Binary;
import org.telegrapher.notation.tree.Node.Call;
import org.telegrapher.notation.tree.Node.Constant;
import org.telegrapher.notation.tree.Node.Literal;
import org.telegrapher.notation.tree.Node.Negation;
import org.telegrapher.notation.tree.Node.Operator;
import org.telegrapher.notation.tree.Node.Quantity;

/** Tells which form a value was written in. */
public final class Forms {
  private Forms() {}

  public static Set<Form> of(Node node) {
    Form form = holdsFunction(node) ? Form.FUNCTION : shape(bare(node));
    return isExact(node) ? Set.of(form, Form.EXACT) : Set.of(form);
  }

  private static Form shape(Node node) {
    if (node instanceof Binary sum && node.isSum() && !isCis(node)) {
      boolean parts = isOneNumber(sum.left()) && isOneNumber(sum.right());
      return parts && holdsJ(sum.left()) != holdsJ(sum.right())
          ? Form.RECTANGULAR
          : Form.ARITHMETIC;
    }
    if (node instanceof Binary polar && node.is(Operator.POLAR)) {
      return isOneNumber(polar.left()) && !holdsJ(polar.left()) && isOneNumber(polar.right())
          ? Form.POLAR
          : Form.ARITHMETIC;
    }
    List<Node> factors = factors(node);
    for (int i = 0; i < factors.size(); i++) {
      Node factor = factors.get(i);
      boolean exponential = factor instanceof Call call && call.is(MathFunction.EXP);
      if (exponential || isCis(factor)) {
        factors.remove(i);
        return !areOneNumber(factors)
            ? Form.ARITHMETIC
            : exponential ? Form.EXPONENTIAL : Form.POLAR;
      }
    }
    // (4.3+j2.5)×10^-3
    if (node instanceof Binary scaled && node.is(Operator.TIMES) && isPowerOfTen(scaled.right())) {
      return shape(bare(scaled.left()));
    }
    return isOneNumber(node) ? Form.RECTANGULAR : Form.ARITHMETIC;
  }

  /** One number as it is written out: 40, j2.5√3, 2π/3, 4.33×10^-3. */
  private static boolean isOneNumber(Node node) {
    if (bare(node) instanceof Binary fraction && fraction.is(Operator.OVER)) {
      return isOneNumber(fraction.left())
          && isOneNumber(fraction.right())
          && !holdsJ(fraction.right());
    }
    return areOneNumber(factors(node));
  }

  private static boolean areOneNumber(List<Node> factors) {
    int numbers = 0;
    for (Node factor : factors) {
      if (factor instanceof Literal || (factor.is(Operator.OVER) && isOneNumber(factor))) {
        numbers++;
      } else if (!(factor instanceof Constant) && !isPowerOfTen(factor) && !isSurd(factor)) {
        return false;
      }
    }
    return numbers <= 1;
  }

  private static boolean isSurd(Node node) {
    return node instanceof Call root && root.is(MathFunction.SQRT) && isOneNumber(root.argument());
  }

  private static boolean isPowerOfTen(Node node) {
    return node instanceof Binary power
        && power.is(Operator.POWER)
        && power.left() instanceof Literal ten
        && ten.value() == 10
        && power.right().unsigned() instanceof Literal exponent
        && exponent.value() == Math.rint(exponent.value());
  }

  /** cos θ ± j sin θ, which is the polar form written out. */
  private static boolean isCis(Node node) {
    if (!(node instanceof Binary sum && node.isSum() && sum.left() instanceof Call cos)) {
      return false;
    }
    List<Node> factors = factors(sum.right());
    return cos.is(MathFunction.COS)
        && factors.size() == 2
        && factors.remove(Constant.J)
        && factors.get(0) instanceof Call sin
        && sin.is(MathFunction.SIN)
        && isOneNumber(cos.argument())
        && !holdsJ(cos.argument())
        && isOneNumber(sin.argument())
        && Evaluator.evaluate(cos.argument()).equals(Evaluator.evaluate(sin.argument()));
  }

  private static boolean holdsFunction(Node node) {
    if (isCis(node)) {
      return false;
    }
    if (node == Constant.E || node.is(Operator.MOD)) {
      return true;
    }
    if (node instanceof Call call && !call.is(MathFunction.SQRT) && !isRotation(call)) {
      return true;
    }
    for (Node child : node.children()) {
      if (holdsFunction(child)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isRotation(Call call) {
    Complex exponent =
        call.is(MathFunction.EXP) ? Evaluator.evaluate(call.argument()) : Complex.ONE;
    return exponent.real() == 0;
  }

  private static boolean isExact(Node node) {
    if (node == Constant.PI || node.is(MathFunction.SQRT)) {
      return true;
    }
    if (node instanceof Binary fraction
        && fraction.is(Operator.OVER)
        && bare(fraction.right()) instanceof Literal) {
      return true;
    }
    for (Node child : node.children()) {
      if (isExact(child)) {
        return true;
      }
    }
    return false;
  }

  private static boolean holdsJ(Node node) {
    for (Node child : node.children()) {
      if (holdsJ(child)) {
        return true;
      }
    }
    return node == Constant.J;
  }

  private static List<Node> factors(Node node) {
    List<Node> factors = new ArrayList<>();
    Node rest = bare(node);
    while (rest instanceof Binary product && product.is(Operator.TIMES)) {
      factors.addAll(factors(product.right()));
      rest = bare(product.left());
    }
    factors.add(rest);
    return factors;
  }

  /** Without signs and units, which leave the form as it is. */
  private static Node bare(Node node) {
    boolean wraps = node instanceof Negation || node instanceof Quantity || node instanceof Angle;
    return wraps ? bare(node.children().get(0)) : node;
  }
}
