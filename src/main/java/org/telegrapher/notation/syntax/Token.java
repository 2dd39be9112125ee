package org.telegrapher.notation.syntax;

import org.jspecify.annotations.Nullable;
import org.telegrapher.notation.tree.MathFunction;
import org.telegrapher.notation.tree.Node;
import org.telegrapher.notation.units.Measure;

/** A word of the notation, and its place in the folded text. */
record Token(
    Kind kind,
    int start,
    int end,
    @Nullable Node value,
    @Nullable MathFunction function,
    Measure unit) {

  enum Kind {
    NUMBER,
    SYMBOL,
    J,
    PI,
    INFINITY,
    E,
    FUNCTION,
    /** log with no base: engineers mean 10, and mathematicians e. */
    LOG,
    MOD,
    ROOT,
    OPEN,
    CLOSE,
    BAR,
    PLUS,
    MINUS,
    TIMES,
    OVER,
    CARET,
    ANGLE,
    COMMA,
    UNIT,
    END;

    boolean isFunction() {
      return this == E || this == FUNCTION || this == LOG || this == MOD;
    }

    boolean startsOperand() {
      return compareTo(OPEN) <= 0;
    }

    boolean endsOperand() {
      return compareTo(E) <= 0 || this == CLOSE || this == UNIT;
    }
  }

  static Token of(Kind kind, int start, int end) {
    return new Token(kind, start, end, null, null, Measure.NONE);
  }

  static Token of(Kind kind, int start, int end, Node value) {
    return new Token(kind, start, end, value, null, Measure.NONE);
  }

  static Token function(MathFunction function, int start, int end) {
    return new Token(Kind.FUNCTION, start, end, null, function, Measure.NONE);
  }

  static Token unit(Measure unit, int start, int end) {
    return new Token(Kind.UNIT, start, end, null, null, unit);
  }

  boolean isNumber(double number) {
    return value instanceof Node.Literal literal && literal.value() == number;
  }
}
