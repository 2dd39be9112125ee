package org.telegrapher.notation.syntax;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.telegrapher.notation.syntax.Token.Kind;
import org.telegrapher.notation.text.Source;
import org.telegrapher.notation.tree.MathFunction;
import org.telegrapher.notation.tree.Node;
import org.telegrapher.notation.tree.Node.Constant;
import org.telegrapher.notation.units.Measure;

/** The names that every answer may use. The longest wins, so jsinh is j and sinh. */
final class Vocabulary {
  private static final int LONGEST_NAME = "short circuit".length();

  private Vocabulary() {}

  static @Nullable Token longestAt(Source source, int start, Dialect dialect) {
    int longest = Character.isLetter(source.at(start + 1)) ? LONGEST_NAME : 1;
    for (int end = Math.min(source.length(), start + longest); end > start; end--) {
      Token token = named(source, start, end, dialect);
      if (token != null) {
        return token;
      }
    }
    return null;
  }

  private static @Nullable Token named(Source source, int start, int end, Dialect dialect) {
    String name = source.text().substring(start, end).toLowerCase(Locale.ROOT);
    return switch (name) {
      case "i" ->
          // In a formula a capital I is a current that lacks its number.
          source.at(start) == 'I' && !dialect.isValue()
              ? null
              : Token.of(Kind.J, start, end, Constant.J);
      case "j" -> Token.of(Kind.J, start, end, Constant.J);
      case "π", "pi", "pai", "pi()" -> Token.of(Kind.PI, start, end, Constant.PI);
      case "e", "ε" -> Token.of(Kind.E, start, end);
      case "inf", "infty", "infinity", "infinite", "oo" -> infinity(start, end);
      case "zero" -> zero(start, end);
      case "open", "open circuit", "open-circuit" -> termination(true, start, end, dialect);
      case "short", "short circuit", "short-circuit" -> termination(false, start, end, dialect);
      case "sqrt", "root" -> Token.of(Kind.ROOT, start, end);
      case "cis", "angle", "ang", "phase" -> Token.of(Kind.ANGLE, start, end);
      case "at" ->
          // "50 at 53°" is a phasor, but "50 at 2 m" is a value and its place.
          source.text().substring(end).matches("[-+ (0-9.,πpi/*]+(°|deg|rad).*")
              ? Token.of(Kind.ANGLE, start, end)
              : null;
      case "mod" -> Token.of(Kind.MOD, start, end);
      case "log" -> Token.of(Kind.LOG, start, end);
      case "log10" -> source.isDigit(end) ? null : Token.function(MathFunction.LOG10, start, end);
      case "log_10", "log_{10}", "log_(10)" -> Token.function(MathFunction.LOG10, start, end);
      case "log_e", "log_{e}" -> Token.function(MathFunction.LN, start, end);
      default -> {
        MathFunction function = MathFunction.named(name);
        yield function == null ? null : Token.function(function, start, end);
      }
    };
  }

  /** An open circuit is an infinite impedance, but no admittance at all. */
  private static @Nullable Token termination(boolean open, int start, int end, Dialect dialect) {
    Measure expected = dialect.expected();
    if (expected.isImpedance() || expected.isAdmittance()) {
      return open == expected.isImpedance() ? infinity(start, end) : zero(start, end);
    }
    return open && expected.symbol().isEmpty() ? infinity(start, end) : null;
  }

  static Token infinity(int start, int end) {
    return Token.of(Kind.INFINITY, start, end, Constant.INFINITY);
  }

  private static Token zero(int start, int end) {
    return Token.of(Kind.NUMBER, start, end, new Node.Literal(0, "0"));
  }
}
