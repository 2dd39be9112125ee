package org.telegrapher.notation.syntax;

import static java.util.Objects.requireNonNull;
import static org.telegrapher.notation.tree.Node.over;
import static org.telegrapher.notation.tree.Node.signed;
import static org.telegrapher.notation.tree.Node.times;

import org.telegrapher.message.Refusal;
import org.telegrapher.notation.syntax.Token.Kind;
import org.telegrapher.notation.text.Source;
import org.telegrapher.notation.tree.MathFunction;
import org.telegrapher.notation.tree.Node;
import org.telegrapher.notation.tree.Node.Angle;
import org.telegrapher.notation.tree.Node.AngleMark;
import org.telegrapher.notation.tree.Node.Binary;
import org.telegrapher.notation.tree.Node.Call;
import org.telegrapher.notation.tree.Node.Constant;
import org.telegrapher.notation.tree.Node.Operator;
import org.telegrapher.notation.tree.Node.Quantity;
import org.telegrapher.notation.tree.Node.Variable;
import org.telegrapher.notation.units.Measure;

/** The lower half of {@link Parser}'s grammar: powers, brackets and roots. */
final class Operands {
  private final Parser parser;
  private final Tokens tokens;
  private final Doubt doubt;
  private final Calls calls;
  private int depth;
  private int units;
  private boolean insideBars;

  /** Inside an angle, an exponent or an argument, ° marks an angle and is not the value's unit. */
  private int angleDepth;

  Operands(Parser parser, Tokens tokens, Doubt doubt, boolean isFormula) {
    this.parser = parser;
    this.tokens = tokens;
    this.doubt = doubt;
    this.calls = new Calls(parser, this, tokens, doubt);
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
    // Each unit encloses all that is before it in its term.
    if (++units > Source.MOST_NESTING) {
      throw Refusal.of("notation.too-deep", Source.MOST_NESTING);
    }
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

  Node primary() {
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
    return kind == Kind.BAR ? bars() : kind == Kind.ROOT ? root() : calls.function();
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
  Node bracket(Operator pairing) {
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

  void descend() {
    if (++depth > Source.MOST_NESTING) {
      throw Refusal.of("notation.too-deep", Source.MOST_NESTING);
    }
  }

  void ascend() {
    depth--;
  }
}
