package org.telegrapher.notation.syntax;

import static org.telegrapher.notation.tree.Node.over;
import static org.telegrapher.notation.tree.Node.signed;
import static org.telegrapher.notation.tree.Node.times;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.syntax.Token.Kind;
import org.telegrapher.notation.text.Source;
import org.telegrapher.notation.tree.Evaluator;
import org.telegrapher.notation.tree.MathFunction;
import org.telegrapher.notation.tree.Node;
import org.telegrapher.notation.tree.Node.Binary;
import org.telegrapher.notation.tree.Node.Constant;
import org.telegrapher.notation.tree.Node.Literal;
import org.telegrapher.notation.tree.Node.Operator;
import org.telegrapher.notation.tree.Node.Quantity;
import org.telegrapher.notation.tree.Node.Variable;
import org.telegrapher.notation.tree.TextPrinter;

/**
 * The grammar of answers and formulas, by recursive descent. {@link Operands} and {@link Calls}
 * have its lower half.
 *
 * <pre>
 * sum      = term { (+|-) term }
 * term     = { +|- } power { * power | / divisor | ∠ angle | unit | power }
 * power    = primary [ ^ { +|- } power ]
 * primary  = number | symbol | π | ∞ | j [ power ] | √ primary | bracket | "|" sum "|"
 *          | function [ ^ primary ] argument | e ^ argument | ∠ angle
 * bracket  = ( sum [ , sum ] )
 * argument = bracket | { +|- } power { power } [ ° ]
 * </pre>
 */
final class Parser {
  /** Every choice at the first four places that are allowed a second reading. */
  private static final int ALLOWANCE_CHOICES = 1 << 4;

  private static final Node ONE = new Literal(1, "1");

  private final Tokens tokens;
  private final Doubt doubt;
  private final Operands operands;

  /** A reading, and any others that get the benefit of the doubt. */
  record Parsed(Node node, List<Node> others) {}

  private Parser(Source typed, Dialect dialect, Doubt doubt) {
    Source source = Shorthands.expand(typed, dialect, doubt);
    this.tokens = new Tokens(source, Lexer.tokens(source, dialect, doubt));
    this.doubt = doubt;
    this.operands = new Operands(this, tokens, doubt, !dialect.isValue());
  }

  /** Refuses text that is unreadable, or that has two readings with different values. */
  static Parsed parse(Source source, Dialect dialect) {
    Doubt doubt = new Doubt(false, 0);
    Node node = unambiguous(source, dialect, doubt, 0);
    return new Parsed(
        node, doubt.metAllowance() ? otherReadings(source, dialect, node) : List.of());
  }

  private static List<Node> otherReadings(Source source, Dialect dialect, Node usual) {
    Set<Node> others = new LinkedHashSet<>();
    for (int allowances = 1; allowances < ALLOWANCE_CHOICES; allowances++) {
      try {
        others.add(unambiguous(source, dialect, new Doubt(false, allowances), allowances));
      } catch (Refusal senseless) {
        // Then that is not what was meant.
      }
    }
    others.remove(usual);
    return List.copyOf(others);
  }

  private static Node unambiguous(Source source, Dialect dialect, Doubt doubt, int allowances) {
    Node first = new Parser(source, dialect, doubt).whole();
    if (!doubt.wasRaised()) {
      return first;
    }
    Node second = new Parser(source, dialect, new Doubt(true, allowances)).whole();
    if (haveOneValue(first, second)) {
      return first;
    }
    throw Refusal.of(
        "notation.ambiguous",
        TextPrinter.print(first, dialect.symbols()),
        TextPrinter.print(second, dialect.symbols()));
  }

  private static boolean haveOneValue(Node first, Node second) {
    if (first.holds(Variable.class) || first.holds(Quantity.class)) {
      return false;
    }
    Complex value = Evaluator.evaluate(first);
    return value.isFinite()
        && value.subtract(Evaluator.evaluate(second)).abs() <= 1e-14 * value.abs();
  }

  private Node whole() {
    Node node = sum();
    if (!tokens.at(Kind.END)) {
      throw tokens.at(Kind.CLOSE)
          ? tokens.refusal("notation.unopened", tokens.peek(0))
          : tokens.unexpected();
    }
    return node;
  }

  Node sum() {
    Node sum = term();
    while (tokens.at(Kind.PLUS) || tokens.at(Kind.MINUS)) {
      Operator operator = tokens.take().kind() == Kind.PLUS ? Operator.PLUS : Operator.MINUS;
      sum = new Binary(operator, sum, term());
    }
    return sum;
  }

  private Node term() {
    boolean negative = tokens.signs();
    Node term = tokens.at(Kind.ANGLE) ? ONE : operands.power();
    boolean hasPhasor = false;
    while (true) {
      if (tokens.accept(Kind.TIMES)) {
        // In 50*cis(53°) the angle sign has no magnitude of its own.
        term = tokens.at(Kind.ANGLE) ? term : times(term, operands.signedPower());
      } else if (tokens.accept(Kind.OVER)) {
        term = over(term, divisor(term, hasPhasor));
      } else if (tokens.at(Kind.ANGLE)) {
        term = polar(term);
        hasPhasor = true;
      } else if (tokens.at(Kind.UNIT)) {
        term = operands.withUnit(term);
      } else if (tokens.kind(0).startsOperand() || operands.atOpeningBar()) {
        term = juxtapose(term);
      } else {
        return signed(negative, term);
      }
    }
  }

  /** Multiplies by the factor that follows with no operator, unless one has surely been lost. */
  Node juxtapose(Node left) {
    Kind before = tokens.kind(-1);
    boolean afterNumber =
        before == Kind.NUMBER || before == Kind.UNIT || (before == Kind.J && left != Constant.J);
    // "(2) 30+j40" starts with the number of a question, not with a factor.
    afterNumber |= before == Kind.CLOSE && left instanceof Literal && tokens.at(Kind.NUMBER);
    afterNumber |= before == Kind.PI && tokens.at(Kind.NUMBER) && tokens.isSpaced(0);
    boolean number = tokens.at(Kind.NUMBER) || (tokens.at(Kind.J) && tokens.kind(1) == Kind.NUMBER);
    if (afterNumber && number) {
      throw tokens.refusal("notation.missing-operator", tokens.peek(0));
    }
    if (tokens.at(Kind.J) && hasFactorJ(left)) {
      throw tokens.refusal("notation.second-j", tokens.peek(0));
    }
    if (tokens.at(Kind.E) && tokens.kind(1) != Kind.CARET && !tokens.atFlattenedExponent(1)) {
      throw tokens.refusal("notation.lone-e", tokens.peek(0));
    }
    boolean typeset = tokens.character(tokens.peek(0)) == '{';
    Node right = operands.power();
    Node whole =
        left instanceof Binary product && product.left() == Constant.J ? product.right() : left;
    if (typeset && isMixedNumber(whole, right) && doubt.takesSecond()) {
      Node mixed = new Binary(Operator.PLUS, whole, right);
      return left instanceof Literal ? mixed : times(Constant.J, mixed);
    }
    return times(left, right);
  }

  private static boolean hasFactorJ(Node node) {
    return node == Constant.J
        || (node instanceof Binary binary
            && binary.operator() == Operator.TIMES
            && (hasFactorJ(binary.left()) || binary.right() == Constant.J));
  }

  private static boolean isMixedNumber(Node whole, Node fraction) {
    return whole instanceof Literal
        && fraction instanceof Binary parts
        && parts.operator() == Operator.OVER
        && parts.left() instanceof Literal above
        && parts.right() instanceof Literal below
        && above.value() < below.value();
  }

  /** In 1/2j, 1/2k and 1/2∠30° people disagree on where the divisor ends. */
  private Node divisor(Node dividend, boolean dividendIsPhasor) {
    boolean negative = tokens.signs();
    Node divisor = operands.power();
    // Nobody writes 1/jωC for ωC/j.
    if (tokens.atPlainFactor() && (divisor == Constant.J || doubt.takesSecond())) {
      while (tokens.atPlainFactor()) {
        divisor = juxtapose(divisor);
      }
    }
    // Books put a whole product below the bar: Z0/j tan βl, and cosh γx / Z0 sinh γl.
    if (tokens.at(Kind.FUNCTION)
        && (hasFactorJ(divisor) || !tokens.isSpaced(0) || dividend.holds(Node.Call.class))
        && doubt.allows()) {
      divisor = juxtapose(divisor);
    }
    boolean touching = divisor instanceof Literal && !tokens.isSpaced(0);
    if (touching && tokens.at(Kind.E) && doubt.takesSecond()) {
      divisor = juxtapose(divisor);
    } else if (touching && tokens.peek(0).unit().isLonePrefix() && doubt.takesSecond()) {
      divisor = operands.withUnit(divisor);
    }
    boolean exactMagnitude = isRoot(dividend) || isRoot(divisor);
    if (tokens.at(Kind.ANGLE) && (dividendIsPhasor || (!exactMagnitude && doubt.takesSecond()))) {
      divisor = polar(divisor);
    }
    return signed(negative, divisor);
  }

  private static boolean isRoot(Node node) {
    return node.is(MathFunction.SQRT)
        || (node instanceof Binary binary
            && binary.operator() == Operator.TIMES
            && isRoot(binary.right()));
  }

  private Node polar(Node magnitude) {
    tokens.take();
    operands.enterAngle();
    Node angle = angleTerm();
    // 10∠30+15 may add to the angle, or to the phasor.
    while ((tokens.at(Kind.PLUS) || tokens.at(Kind.MINUS))
        && tokens.kind(-1) != Kind.CLOSE
        && !tokens.holdsPhasor(0, Integer.MAX_VALUE)
        && (tokens.kind(-1) != Kind.UNIT || tokens.peek(2).unit().isAngle())
        && doubt.takesSecond()) {
      Operator operator = tokens.take().kind() == Kind.PLUS ? Operator.PLUS : Operator.MINUS;
      angle = new Binary(operator, angle, angleTerm());
    }
    operands.leaveAngle();
    return new Binary(Operator.POLAR, magnitude, AngleUnits.afterAngleSign(angle));
  }

  private Node angleTerm() {
    boolean negative = tokens.signs();
    Node angle = operands.power();
    while (!angle.holds(Node.Angle.class)) {
      if (tokens.peek(0).unit().isAngle()) {
        angle = operands.withUnit(angle);
        break;
      } else if ((tokens.at(Kind.TIMES) || tokens.at(Kind.OVER)) && !tokens.startsPhasor(1)) {
        boolean divides = tokens.take().kind() == Kind.OVER;
        Node operand = operands.signedPower();
        angle = divides ? over(angle, operand) : times(angle, operand);
      } else if (tokens.atPlainFactor() && !tokens.startsPhasor(0)) {
        angle = juxtapose(angle);
      } else {
        break;
      }
    }
    return signed(negative, angle);
  }
}
