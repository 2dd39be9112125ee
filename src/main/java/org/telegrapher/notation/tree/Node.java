package org.telegrapher.notation.tree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import org.telegrapher.notation.Symbol;
import org.telegrapher.notation.units.Measure;

/** An expression. Brackets leave no trace: the printers put back those that are needed. */
public sealed interface Node {
  /** A number, whose digits are in the form 12.5 or 1.25e-3 however it was typed. */
  record Literal(double value, String digits) implements Node {}

  /** A value with a name of its own. */
  enum Constant implements Node {
    J,
    PI,
    E,
    INFINITY
  }

  /** A symbol, and where its value is found. */
  record Variable(Symbol symbol, int index) implements Node {}

  /** A minus sign in front. */
  record Negation(Node operand) implements Node {}

  /** An operation on two operands. */
  record Binary(Operator operator, Node left, Node right) implements Node {
    /**
     * This operation and those down its left side, the first to be done first. The printers loop
     * over these, because a thousand factors would overflow the stack.
     */
    Deque<Binary> steps() {
      Deque<Binary> steps = new ArrayDeque<>();
      for (Node node = this; node instanceof Binary step; node = step.left) {
        steps.push(step);
      }
      return steps;
    }
  }

  /** A function of one argument. e^x is a call of exp, and √x of sqrt. */
  record Call(MathFunction function, Node argument) implements Node {}

  /** An angle, whose value is in radians. */
  record Angle(Node operand, AngleMark mark) implements Node {}

  /** A value with a unit, and the factor that brings it to the unit asked for. */
  record Quantity(Node operand, Measure unit, double factor) implements Node {}

  /** POLAR is magnitude ∠ angle. */
  enum Operator {
    PLUS,
    MINUS,
    TIMES,
    OVER,
    POWER,
    POLAR,
    MOD
  }

  /** What an angle said about its unit, or what was taken from its silence. */
  enum AngleMark {
    DEGREES,
    RADIANS,
    IMPLIED_DEGREES,
    IMPLIED_RADIANS;

    public boolean isDegrees() {
      return this == DEGREES || this == IMPLIED_DEGREES;
    }
  }

  static Node times(Node left, Node right) {
    return new Binary(Operator.TIMES, left, right);
  }

  static Node over(Node left, Node right) {
    return new Binary(Operator.OVER, left, right);
  }

  static Node signed(boolean negative, Node node) {
    return negative ? new Negation(node) : node;
  }

  default boolean is(Operator operator) {
    return this instanceof Binary binary && binary.operator() == operator;
  }

  default boolean is(MathFunction function) {
    return this instanceof Call call && call.function() == function;
  }

  default boolean isSum() {
    return is(Operator.PLUS) || is(Operator.MINUS);
  }

  default Node unsigned() {
    return this instanceof Negation negation ? negation.operand().unsigned() : this;
  }

  default List<Node> children() {
    if (this instanceof Binary binary) {
      return List.of(binary.left(), binary.right());
    }
    if (this instanceof Negation negation) {
      return List.of(negation.operand());
    }
    if (this instanceof Call call) {
      return List.of(call.argument());
    }
    if (this instanceof Angle angle) {
      return List.of(angle.operand());
    }
    return this instanceof Quantity quantity ? List.of(quantity.operand()) : List.of();
  }

  /** The same node over changed children. */
  default Node map(UnaryOperator<Node> change) {
    if (this instanceof Binary binary) {
      return new Binary(
          binary.operator(), change.apply(binary.left()), change.apply(binary.right()));
    }
    if (this instanceof Negation negation) {
      return new Negation(change.apply(negation.operand()));
    }
    if (this instanceof Call call) {
      return new Call(call.function(), change.apply(call.argument()));
    }
    if (this instanceof Angle angle) {
      return new Angle(change.apply(angle.operand()), angle.mark());
    }
    return this instanceof Quantity quantity
        ? new Quantity(change.apply(quantity.operand()), quantity.unit(), quantity.factor())
        : this;
  }

  /** Whether this node, or any below it, is of this kind. */
  default boolean holds(Class<? extends Node> kind) {
    if (kind.isInstance(this)) {
      return true;
    }
    for (Node child : children()) {
      if (child.holds(kind)) {
        return true;
      }
    }
    return false;
  }

  /** Whether π is a factor or a term, as in 2π/3, and not a divisor, as in 180/π. */
  default boolean isInTermsOfPi() {
    if (this instanceof Binary binary) {
      return binary.left().isInTermsOfPi()
          || (binary.operator() != Operator.OVER && binary.right().isInTermsOfPi());
    }
    return unsigned() == Constant.PI
        || (this instanceof Negation negation && negation.operand().isInTermsOfPi());
  }
}
