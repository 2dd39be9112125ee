package org.telegrapher.notation.syntax;

import static java.util.Objects.requireNonNull;
import static org.telegrapher.notation.tree.Node.over;
import static org.telegrapher.notation.tree.Node.signed;
import static org.telegrapher.notation.tree.Node.times;

import org.telegrapher.message.Refusal;
import org.telegrapher.notation.syntax.Token.Kind;
import org.telegrapher.notation.tree.MathFunction;
import org.telegrapher.notation.tree.Node;
import org.telegrapher.notation.tree.Node.Angle;
import org.telegrapher.notation.tree.Node.AngleMark;
import org.telegrapher.notation.tree.Node.Binary;
import org.telegrapher.notation.tree.Node.Call;
import org.telegrapher.notation.tree.Node.Constant;
import org.telegrapher.notation.tree.Node.Literal;
import org.telegrapher.notation.tree.Node.Negation;
import org.telegrapher.notation.tree.Node.Operator;
import org.telegrapher.notation.tree.Node.Quantity;
import org.telegrapher.notation.tree.Node.Variable;
import org.telegrapher.notation.units.Measure;

/** The lower half of {@link Parser}'s grammar: powers, brackets, roots and functions. */
final class Operands {
  private final Parser parser;
  private final Tokens tokens;
  private final Doubt doubt;
  private int depth;
  private boolean insideBars;

  /** Inside an angle, an exponent or an argument, ° marks an angle and is not the value's unit. */
  private int angleDepth;

  Operands(Parser parser, Tokens tokens, Doubt doubt, boolean isFormula) {
    this.parser = parser;
    this.tokens = tokens;
    this.doubt = doubt;
    this.angleDepth = isFormula ? 1 : 0;
  }

  void enterAngle() {
    angleDepth++;
  }

  void leaveAngle() {
    angleDepth--;
  }

  boolean atOpeningBar() {
    return tokens.at(Kind.BAR) && !insideBars;
  }

  Node withUnit(Node value) {
    Token token = tokens.take();
    Measure unit = token.unit();
    if (angleDepth == 0 || !unit.isAngle()) {
      return new Quantity(value, unit, 1);
    }
    if (tokens.kind(-2) == Kind.UNIT || (!unit.countsDegrees() && unit.inSi() != 1)) {
      throw tokens.refusal("notation.unexpected", token);
    }
    boolean degrees = unit.countsDegrees() && !AngleUnits.comesFromInverse(value);
    return new Angle(value, degrees ? AngleMark.DEGREES : AngleMark.RADIANS);
  }

  Node signedPower() {
    boolean negative = tokens.signs();
    return signed(negative, power());
  }

  Node power() {
    Node base = primary();
    if (!tokens.accept(Kind.CARET)) {
      return base;
    }
    descend();
    boolean one = tokens.peek(0).isNumber(1);
    Node exponent = signedPower();
    // Nobody raises to the power 1, so 3^1/2 may well be a root.
    if (one && tokens.at(Kind.OVER) && tokens.kind(1) == Kind.NUMBER && doubt.takesSecond()) {
      tokens.take();
      exponent = over(exponent, primary());
    }
    depth--;
    return new Binary(Operator.POWER, base, exponent);
  }

  private Node primary() {
    Kind kind = tokens.kind(0);
    if (kind == Kind.J) {
      return imaginary();
    }
    if (tokens.peek(0).value() != null) {
      return requireNonNull(tokens.take().value());
    }
    if (kind == Kind.OPEN) {
      return bracket(Operator.PLUS);
    }
    if (kind != Kind.BAR && kind != Kind.ROOT && !kind.isFunction()) {
      throw tokens.unexpected();
    }
    return kind == Kind.BAR ? bars() : kind == Kind.ROOT ? root() : function();
  }

  /** j directly before a number makes one number. In 30+j-40 the minus may be that number's. */
  private Node imaginary() {
    Kind before = tokens.kind(-1);
    tokens.take();
    if (tokens.at(Kind.NUMBER)) {
      return times(Constant.J, power());
    }
    boolean startsTerm = !before.endsOperand() && before != Kind.TIMES && before != Kind.OVER;
    boolean clearDifference = (before == Kind.END || before == Kind.OPEN) && tokens.isSpaced(1);
    Kind after = tokens.kind(1);
    if (startsTerm
        && !clearDifference
        && tokens.at(Kind.MINUS)
        && (after == Kind.NUMBER || after == Kind.ROOT || after == Kind.PI)
        && doubt.takesSecond()) {
      return times(Constant.J, signedPower());
    }
    return Constant.J;
  }

  /** A comma makes a real and an imaginary part (PLUS), or the two arguments of mod (MOD). */
  private Node bracket(Operator pairing) {
    Token open = tokens.take();
    descend();
    boolean wasInsideBars = insideBars;
    insideBars = false;
    Node inside = parser.sum();
    boolean tightComma = !tokens.isSpaced(1) && tokens.character(tokens.peek(0)) == ',';
    boolean onlyDigits = tokens.kind(-1) == Kind.NUMBER && tokens.kind(1) == Kind.NUMBER;
    if (pairing == Operator.MOD && tokens.accept(Kind.COMMA)) {
      inside = new Binary(Operator.MOD, inside, parser.sum());
    } else if (pairing == Operator.MOD) {
      throw tokens.refusal("notation.two-arguments", open);
    } else if (pairing == Operator.PLUS && tokens.at(Kind.COMMA) && angleDepth == 0) {
      if (tightComma && !onlyDigits) {
        throw tokens.unexpected();
      }
      Token comma = tokens.take();
      int start = tokens.position();
      Node imaginary = parser.sum();
      if (tokens.holdsPhasor(start - tokens.position(), 0)) {
        throw tokens.refusal("notation.stray-comma", comma);
      }
      inside = new Binary(Operator.PLUS, inside, times(Constant.J, imaginary));
    }
    close(open, Kind.CLOSE);
    insideBars = wasInsideBars;
    return inside;
  }

  private Node bars() {
    Token open = tokens.take();
    descend();
    boolean wasInsideBars = insideBars;
    insideBars = true;
    Node inside = parser.sum();
    close(open, Kind.BAR);
    insideBars = wasInsideBars;
    return new Call(MathFunction.ABS, inside);
  }

  private void close(Token open, Kind closing) {
    if (tokens.at(Kind.COMMA)) {
      throw tokens.unexpected();
    }
    char expected = ")]}|".charAt("([{|".indexOf(tokens.character(open)));
    if (!tokens.at(closing) || tokens.character(tokens.take()) != expected) {
      throw tokens.refusal("notation.unclosed", open);
    }
    depth--;
  }

  /** √ takes only the next number or bracket, but √LC and √L/C may mean more. */
  private Node root() {
    tokens.take();
    boolean bracketed = tokens.at(Kind.OPEN);
    depth += bracketed ? -1 : 0;
    descend();
    boolean negative = tokens.signs();
    Node radicand = primary();
    boolean product = tokens.at(Kind.SYMBOL) && !tokens.isSpaced(0);
    boolean quotient = tokens.at(Kind.OVER) && tokens.kind(1) == Kind.SYMBOL;
    if (radicand instanceof Variable
        && !bracketed
        && (product || quotient)
        && doubt.takesSecond()) {
      radicand = tokens.accept(Kind.OVER) ? over(radicand, power()) : times(radicand, power());
    }
    depth -= bracketed ? 0 : 1;
    return new Call(MathFunction.SQRT, signed(negative, radicand));
  }

  private Node function() {
    boolean decibels =
        tokens.peek(tokens.kind(-1) == Kind.TIMES ? -2 : -1).isNumber(20)
            || tokens.peek(tokens.kind(-1) == Kind.TIMES ? -2 : -1).isNumber(10);
    Token name = tokens.take();
    if (name.kind() == Kind.MOD) {
      if (!tokens.at(Kind.OPEN)) {
        throw tokens.refusal("notation.two-arguments", name);
      }
      return bracket(Operator.MOD);
    }
    if (name.kind() == Kind.E) {
      return exponential(name);
    }
    MathFunction function = name.function();
    if (function == null) {
      function = decibels || !doubt.takesSecond() ? MathFunction.LOG10 : MathFunction.LN;
    }
    if (!tokens.accept(Kind.CARET)) {
      return call(function, false);
    }
    descend();
    boolean negative = tokens.signs();
    Node exponent = signed(negative, primary());
    depth--;
    MathFunction inverse = function.inverse();
    if (inverse != null
        && exponent instanceof Negation minus
        && minus.operand() instanceof Literal one
        && one.value() == 1) {
      return call(inverse, false);
    }
    return new Binary(Operator.POWER, call(function, false), exponent);
  }

  private Node exponential(Token e) {
    if (tokens.accept(Kind.CARET) || atFlattenedExponent(0)) {
      return call(MathFunction.EXP, true);
    }
    if (tokens.kind(0).startsOperand() || (tokens.at(Kind.MINUS) && !tokens.isSpaced(0))) {
      throw tokens.refusal("notation.lone-e", e);
    }
    return Constant.E;
  }

  /** Copying from a PDF turns e^(−j0.93) into e-j0.93. */
  boolean atFlattenedExponent(int ahead) {
    int start = tokens.kind(ahead) == Kind.OPEN ? ahead + 1 : ahead;
    int j = tokens.kind(start) == Kind.MINUS ? start + 1 : start;
    return tokens.kind(j) == Kind.J && tokens.kind(j + 1).startsOperand();
  }

  private Node call(MathFunction function, boolean isExponent) {
    enterAngle();
    int start = tokens.position();
    Node argument;
    if (tokens.at(Kind.OPEN)) {
      argument = bracket(Operator.TIMES);
      if (tokens.atPlainFactor() && tokens.completesArgument(start, 0) && doubt.takesSecond()) {
        argument = times(argument, power());
      }
    } else {
      descend();
      boolean negative = tokens.signs();
      argument = signed(negative, bareArgument(start, isExponent));
      depth--;
    }
    leaveAngle();
    return new Call(function, function.takesAngle() ? AngleUnits.shareDegrees(argument) : argument);
  }

  /** The product that follows, up to the next operator or function. cos π/3 may go further. */
  private Node bareArgument(int start, boolean isExponent) {
    Node argument = power();
    while (!tokens.peek(0).unit().isAngle()) {
      if (tokens.atPlainFactor()) {
        if (mayEndArgument(argument, start, isExponent) && !doubt.takesSecond()) {
          return argument;
        }
        argument = parser.juxtapose(argument);
      } else if (tokens.at(Kind.OVER)
          && !tokens.holdsFunction(1)
          && !(isExponent && argument instanceof Literal)
          && doubt.takesSecond()) {
        tokens.take();
        argument = over(argument, signedPower());
      } else if (tokens.at(Kind.TIMES)
          && (argument == Constant.J
              || (tokens.completesArgument(start, 1) && doubt.takesSecond()))) {
        tokens.take();
        argument = times(argument, signedPower());
      } else {
        return argument;
      }
    }
    return withUnit(argument);
  }

  private boolean mayEndArgument(Node argument, int start, boolean isExponent) {
    if (argument == Constant.J || tokens.completesArgument(start, 0)) {
      return false;
    }
    boolean bracketAfterNumber = tokens.at(Kind.OPEN) && tokens.kind(-1) == Kind.NUMBER;
    return isExponent
        ? tokens.isSpaced(0) || bracketAfterNumber
        : tokens.isSpaced(0) && tokens.at(Kind.J);
  }

  private void descend() {
    if (++depth > Source.MOST_NESTING) {
      throw Refusal.of("notation.too-deep", Source.MOST_NESTING);
    }
  }
}
