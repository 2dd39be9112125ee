package org.telegrapher.notation.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.Symbol;
import org.telegrapher.notation.Symbols;
import org.telegrapher.notation.syntax.Token.Kind;
import org.telegrapher.notation.text.Source;
import org.telegrapher.notation.tree.Node.Variable;
import org.telegrapher.notation.units.Measure;
import org.telegrapher.notation.units.UnitScanner;

/** Cuts folded text into tokens. At each place the longest name, symbol or unit wins. */
final class Lexer {
  private final Source source;
  private final Dialect dialect;
  private final Doubt doubt;
  private final NumberScanner numbers;
  private final List<Token> tokens = new ArrayList<>();
  private boolean sawPhasor;
  private boolean commaSeparates;

  private Lexer(Source source, Dialect dialect, Doubt doubt) {
    this.source = source;
    this.dialect = dialect;
    this.doubt = doubt;
    this.numbers = new NumberScanner(source, dialect.mark(), doubt);
    this.commaSeparates = dialect.use() == Dialect.Use.AUTHORS_FORMULA;
  }

  static List<Token> tokens(Source source, Dialect dialect, Doubt doubt) {
    Lexer lexer = new Lexer(source, dialect, doubt);
    int at = source.skipSpaces(0);
    while (at < source.length() && !lexer.isIgnoredUnit(at)) {
      Token token = lexer.next(at);
      lexer.tokens.add(token);
      lexer.sawPhasor |= token.kind() == Kind.ANGLE || token.kind() == Kind.E;
      lexer.commaSeparates |= token.kind() == Kind.MOD;
      at = source.skipSpaces(token.end());
    }
    lexer.tokens.add(Token.of(Kind.END, source.length(), source.length()));
    return lexer.tokens;
  }

  private Token next(int at) {
    Token name = Character.isLetter(source.at(at)) ? name(at) : null;
    Token unit = followsOperand() ? unit(at) : null;
    if (unit != null && (name == null || unit.end() >= name.end())) {
      return unit;
    }
    if (name != null) {
      return name;
    }
    if (source.isDigit(at) || (source.at(at) == '.' && source.isDigit(at + 1))) {
      return number(at);
    }
    return sign(at);
  }

  private Token number(int at) {
    boolean pair = !commaSeparates && isBracketedPair(at) && doubt.takesSecond();
    return numbers.scan(at, !commaSeparates && !pair);
  }

  /** (30,40) may be a decimal in brackets, or a real and an imaginary part. */
  private boolean isBracketedPair(int at) {
    int comma = source.skipDigits(at);
    int close = source.skipDigits(comma + 1);
    boolean first = source.isAnyOf(0, "([") && (at == 1 || (at == 2 && source.isAnyOf(1, "+-")));
    if (!first || source.at(comma) != ',' || close == comma + 1 || !source.isAnyOf(close, ")]")) {
      return false;
    }
    UnitScanner.Match unit = UnitScanner.scan(source.text(), close + 1, dialect.expected());
    return (unit == null ? close + 1 : unit.end()) == source.length();
  }

  private @Nullable Token name(int at) {
    Token word = Vocabulary.longestAt(source, at, dialect);
    boolean anyCase = word == null && dialect.use() == Dialect.Use.STUDENTS_FORMULA;
    Symbols.Match symbol = dialect.symbols().longestAt(source.text(), at, anyCase);
    if (source.isAnyOf(at, "xX") && isTimesSign(at)) {
      return Token.of(Kind.TIMES, at, at + 1);
    }
    if (symbol.index() < 0 || (word != null && word.end() > symbol.end())) {
      return word;
    }
    if (source.isDigit(symbol.end()) || source.at(symbol.end()) == '_') {
      throw unknownName(at);
    }
    Variable variable = new Variable(dialect.symbols().all().get(symbol.index()), symbol.index());
    return Token.of(Kind.SYMBOL, at, symbol.end(), variable);
  }

  private boolean isTimesSign(int at) {
    if (!followsOperand() || (last().isNumber(0) && last().end() == at)) {
      return false;
    }
    return dialect.isValue()
        || (last().kind() == Kind.NUMBER
            && source.text().startsWith("10^", source.skipSpaces(at + 1)));
  }

  private @Nullable Token unit(int at) {
    if (source.at(at) == '1' && source.at(at - 1) != ' ') {
      return null;
    }
    // In 0.5∠80°/m the degrees belong to the angle, and only /m to the value.
    int angleEnd = source.text().regionMatches(true, at, "deg/", 0, 4) ? at + 3 : at + 1;
    boolean ofAngle = sawPhasor && (source.at(at) == '°' || angleEnd == at + 3);
    String text = ofAngle ? source.text().substring(0, angleEnd) : source.text();
    UnitScanner.Match match = UnitScanner.scan(text, at, dialect.expected());
    if (match == null || !(dialect.isValue() || match.measure().isAngle())) {
      return null;
    }
    return Token.unit(match.measure(), at, match.end());
  }

  /** A formula's closing unit, such as [V], changes nothing. */
  private boolean isIgnoredUnit(int at) {
    if (dialect.use() != Dialect.Use.STUDENTS_FORMULA
        || !followsOperand()
        || !source.isAnyOf(at, "[(Ω")) {
      return false;
    }
    String rest = source.text().substring(at);
    Measure unit = UnitScanner.whole(rest);
    return unit != null
        && unit.inSi() == 1
        && dialect.symbols().longestAt(rest, source.at(at) == 'Ω' ? 0 : 1, false).index() < 0;
  }

  private Token sign(int at) {
    char c = source.at(at);
    if (c == '*' && source.at(at + 1) == '*') {
      return Token.of(Kind.CARET, at, at + 2);
    }
    if (c == '/' && source.at(at + 1) == '_') {
      return Token.of(Kind.ANGLE, at, at + 2);
    }
    if (c == '∞') {
      return Vocabulary.infinity(at, at + 1);
    }
    Kind kind =
        switch (c) {
          case '+' -> Kind.PLUS;
          case '-' -> Kind.MINUS;
          case '*', '×' -> Kind.TIMES;
          case '・' -> isSlash(at) ? Kind.OVER : Kind.TIMES;
          case '/' -> Kind.OVER;
          case '^' -> Kind.CARET;
          case '(', '[', '{' -> Kind.OPEN;
          case ')', ']', '}' -> Kind.CLOSE;
          case '|' -> Kind.BAR;
          case '√' -> Kind.ROOT;
          case ',', ';' -> Kind.COMMA;
          case '∠' -> Kind.ANGLE;
          case '<', '@' -> angleSign(at);
          case '±' -> eitherSign(at);
          default ->
              throw Character.isLetter(c)
                  ? unknownName(at)
                  : source.refusal("notation.unknown-character", at, at + 1);
        };
    return Token.of(kind, at, at + 1);
  }

  /**
   * A Japanese keyboard gives ・ for the slash key, so π・3 may be 3π or π/3. Before anything but a
   * number it is more often a product, and is allowed to be the answer's one slash.
   */
  private boolean isSlash(int at) {
    int next = source.skipSpaces(at + 1);
    boolean powerOfTen =
        source.text().startsWith("10^", next) || source.text().startsWith("10-", next);
    if (!followsOperand() || powerOfTen || (last().kind() == Kind.J && source.isDigit(next))) {
      return false;
    }
    if (source.isDigit(next)) {
      return doubt.takesSecond();
    }
    return !source.text().contains("/")
        && tokens.stream().noneMatch(token -> token.kind() == Kind.OVER)
        && doubt.allows();
  }

  private Kind angleSign(int at) {
    if (!followsOperand() && !dialect.expected().isAngle()) {
      throw source.refusal("notation.unknown-character", at, at + 1);
    }
    return Kind.ANGLE;
  }

  /** ±∞ is one point, but any other ± is two answers. */
  private Kind eitherSign(int at) {
    String rest = source.text().substring(at + 1).strip().toLowerCase(Locale.ROOT);
    if (!rest.contains("∞") && !rest.contains("inf")) {
      throw source.refusal("notation.two-answers", at, at + 1);
    }
    return Kind.PLUS;
  }

  private Refusal unknownName(int at) {
    int start = at;
    while (dialect.isValue() && Character.isLetter(source.at(start - 1))) {
      start--;
    }
    int end = at;
    while (Character.isLetterOrDigit(source.at(end)) || source.at(end) == '_') {
      end++;
    }
    String word = source.text().substring(start, end).toLowerCase(Locale.ROOT);
    if (word.equals("or") || word.equals("and") || word.startsWith("または")) {
      return source.refusal("notation.two-answers", start, end);
    }
    if (dialect.isValue()) {
      return source.refusal("notation.unknown-word", start, end);
    }
    List<String> known = new ArrayList<>();
    for (Symbol symbol : dialect.symbols().all()) {
      known.add(symbol.text());
    }
    return known.isEmpty()
        ? source.refusal("notation.unknown-word", start, end)
        : source.refusal("notation.unknown-symbol", start, end, known);
  }

  private boolean followsOperand() {
    return !tokens.isEmpty() && (last().kind().endsOperand() || last().kind() == Kind.BAR);
  }

  private Token last() {
    return tokens.get(tokens.size() - 1);
  }
}
