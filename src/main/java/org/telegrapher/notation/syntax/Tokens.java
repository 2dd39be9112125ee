package org.telegrapher.notation.syntax;

import java.util.List;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.syntax.Token.Kind;
import org.telegrapher.notation.text.Source;
import org.telegrapher.notation.tree.Node.Variable;

/** The parser's place among the tokens, and what it can see from there. */
final class Tokens {
  private static final int PER_LENGTH = 1;
  private static final int LENGTH = 2;

  private final Source source;
  private final List<Token> tokens;
  private int at;

  Tokens(Source source, List<Token> tokens) {
    this.source = source;
    this.tokens = tokens;
  }

  int position() {
    return at;
  }

  /** The token so far ahead, or behind. Beyond either end it is END. */
  Token peek(int ahead) {
    int index = at + ahead;
    return tokens.get(index < 0 || index >= tokens.size() ? tokens.size() - 1 : index);
  }

  Kind kind(int ahead) {
    return peek(ahead).kind();
  }

  boolean at(Kind kind) {
    return kind(0) == kind;
  }

  Token take() {
    Token token = peek(0);
    at++;
    return token;
  }

  boolean accept(Kind kind) {
    boolean found = at(kind);
    at += found ? 1 : 0;
    return found;
  }

  /** Takes any signs, and says whether they make a minus. */
  boolean signs() {
    boolean negative = false;
    while (at(Kind.PLUS) || at(Kind.MINUS)) {
      negative ^= take().kind() == Kind.MINUS;
    }
    return negative;
  }

  boolean isSpaced(int ahead) {
    return source.at(peek(ahead).start() - 1) == ' ';
  }

  char character(Token token) {
    return source.at(token.start());
  }

  /** Whether a factor follows with no operator, other than a function, which ends a product. */
  boolean atPlainFactor() {
    return kind(0).startsOperand() && !kind(0).isFunction();
  }

  /** Copying from a PDF turns e^(−j0.93) into e-j0.93. */
  boolean atFlattenedExponent(int ahead) {
    int start = kind(ahead) == Kind.OPEN ? ahead + 1 : ahead;
    int j = kind(start) == Kind.MINUS ? start + 1 : start;
    return kind(j) == Kind.J && kind(j + 1).startsOperand();
  }

  /** Whether the name or bracket that starts so far ahead is a function, or holds one. */
  boolean holdsFunction(int ahead) {
    int start = kind(ahead) == Kind.J ? ahead + 1 : ahead;
    for (int i = start, end = endOfOperand(start); i < end; i++) {
      if (kind(i).isFunction()) {
        return true;
      }
    }
    return false;
  }

  /** Whether a product such as jZ0 sin βl starts so far ahead. No argument is divided by one. */
  boolean startsScaledFunction(int ahead) {
    int end = kind(ahead) == Kind.J ? ahead + 1 : ahead;
    while (isCircuitSymbol(end)) {
      end++;
    }
    return end > ahead && kind(kind(end) == Kind.TIMES ? end + 1 : end) == Kind.FUNCTION;
  }

  /** A voltage, a current or an impedance. */
  private boolean isCircuitSymbol(int ahead) {
    return peek(ahead).value() instanceof Variable next
        && "VIZ".indexOf(next.symbol().name().charAt(0)) >= 0;
  }

  /** Whether the factors from so far ahead to the next operator make a complex number. */
  boolean startsPhasor(int ahead) {
    int end = ahead;
    while (kind(end).startsOperand() || kind(end) == Kind.UNIT) {
      end = endOfOperand(end);
    }
    return holdsPhasor(ahead, end + 1);
  }

  boolean holdsPhasor(int from, int to) {
    for (int i = from; i < to && kind(i) != Kind.END; i++) {
      if (kind(i) == Kind.ANGLE || kind(i) == Kind.J || kind(i) == Kind.E) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the operand so far ahead is what the argument that began at a position lacks: the l of
   * sinh(α+jβ)l, or the π of sin(2/3)π. Books write both, and mean it inside the function.
   */
  boolean completesArgument(int position, int ahead) {
    int from = position - at;
    if (kind(ahead) == Kind.PI) {
      for (int i = from; i < 0; i++) {
        if (kind(i) == Kind.PI || kind(i) == Kind.UNIT || kind(i) == Kind.SYMBOL) {
          return false;
        }
      }
      return true;
    }
    int held = quantities(from, 0);
    int next = quantities(ahead, endOfOperand(ahead));
    return held != 0 && next != 0 && (held & next) == 0 && !holdsFunction(ahead);
  }

  /** Whether a voltage, a current or an impedance comes next after a whole γl: cosh γl V2. */
  boolean followsWholeArgument(int position) {
    return quantities(position - at, 0) == (PER_LENGTH | LENGTH) && isCircuitSymbol(0);
  }

  private int quantities(int from, int to) {
    int found = 0;
    for (int i = from; i < to; i++) {
      if (peek(i).value() instanceof Variable variable) {
        found |=
            switch (variable.symbol().name()) {
              case "gamma", "alpha", "beta" -> PER_LENGTH;
              case "l", "x" -> LENGTH;
              default -> 0;
            };
      }
    }
    return found;
  }

  private int endOfOperand(int start) {
    int end = start;
    int depth = 0;
    do {
      depth += kind(end) == Kind.OPEN ? 1 : kind(end) == Kind.CLOSE ? -1 : 0;
      end++;
    } while (depth > 0 && kind(end) != Kind.END);
    return end;
  }

  Refusal refusal(String key, Token token) {
    return source.refusal(key, token.start(), token.end());
  }

  /** Why the next token cannot stand where it does. */
  Refusal unexpected() {
    if (at(Kind.END)) {
      return at == 0 ? Refusal.of("notation.empty") : refusal("notation.missing-after", peek(-1));
    }
    if (at(Kind.COMMA)) {
      return refusal("notation.stray-comma", peek(0));
    }
    return refusal("notation.unexpected", peek(0));
  }
}
