package org.telegrapher.notation.syntax;

import org.telegrapher.notation.text.Source;

/**
 * Spells out the shorthands that span several tokens: 4k7, 53°7'48", ^o, λ/4 and a flattened 10⁻³.
 */
final class Shorthands {
  private static final String[] RAISED_DEGREES = {"^°", "^{°}", "^(°)", "^o", "^{o}", "^(o)"};

  private final Source source;
  private final Source.Builder out;
  private final Dialect dialect;
  private final Doubt doubt;
  private int at;

  private Shorthands(Source source, Dialect dialect, Doubt doubt) {
    this.source = source;
    this.out = source.rewrite();
    this.dialect = dialect;
    this.doubt = doubt;
  }

  static Source expand(Source source, Dialect dialect, Doubt doubt) {
    Shorthands shorthands = new Shorthands(source, dialect, doubt);
    if (dialect.expected().symbol().equals("λ") && source.at(0) == 'λ') {
      shorthands.out.add('1', 0);
    }
    while (shorthands.at < source.length()) {
      if (!shorthands.raisedDegree() && !shorthands.number()) {
        shorthands.copyTo(shorthands.at + 1);
      }
    }
    return shorthands.out.build();
  }

  private boolean raisedDegree() {
    if (source.at(at) != '^') {
      return false;
    }
    for (String spelling : RAISED_DEGREES) {
      if (source.text().startsWith(spelling, at) && !source.text().startsWith("^omega", at)) {
        out.add('°', at);
        at += spelling.length();
        return true;
      }
    }

    return false;
  }

  private boolean number() {
    if (!dialect.isValue() || !source.isDigit(at) || source.isAnyOf(at - 1, "0123456789.,")) {
      return false;
    }
    int end = source.skipDigits(at);
    return prefixAsPoint(end) || minutesOfArc(end) || flattenedPower(end) || powerOfTenMisspelt();
  }

  /** 4k7 is 4.7k, and 4R7 is 4.7 Ω. */
  private boolean prefixAsPoint(int letter) {
    int end = source.skipDigits(letter + 1);
    if (!source.isAnyOf(letter, "pnμumkKMGR") || end == letter + 1 || source.isAnyOf(end, ".,/")) {
      return false;
    }
    copyTo(letter);
    out.add('.', at++);
    copyTo(end);
    out.add(source.at(letter) == 'R' ? 'Ω' : source.at(letter), end - 1);
    return true;
  }

  private boolean minutesOfArc(int degree) {
    int minutes = source.skipSpaces(degree + 1);
    int minutesEnd = endOfDecimal(minutes);
    if (source.at(degree) != '°' || !source.isDigit(minutes) || source.at(minutesEnd) != '\'') {
      return false;
    }
    double degrees = decimal(at, degree) + decimal(minutes, minutesEnd) / 60;
    int end = minutesEnd + 1;
    int seconds = source.skipSpaces(end);
    int secondsEnd = endOfDecimal(seconds);
    boolean twoPrimes = source.text().startsWith("''", secondsEnd);
    if (source.isDigit(seconds) && (twoPrimes || source.at(secondsEnd) == '"')) {
      degrees += decimal(seconds, secondsEnd) / 3600;
      end = secondsEnd + (twoPrimes ? 2 : 1);
    }
    out.add(degrees + "°", at);
    at = end;
    return true;
  }

  private double decimal(int from, int to) {
    return Double.parseDouble(source.text().substring(from, to).replace(',', '.'));
  }

  /** Copying from a PDF turns ×10⁻³ into ×10-3, and ×10⁸ into ×108. */
  private boolean flattenedPower(int end) {
    char times = source.at(source.at(at - 1) == ' ' ? at - 2 : at - 1);
    boolean cross = times == '×' || times == 'x' || times == 'X';
    if (!source.text().startsWith("10", at) || !(cross || times == '*' || times == '・')) {
      return false;
    }
    int exponent = at + 2;
    boolean signed = end == exponent && source.isAnyOf(end, "+-");
    int last = signed ? source.skipDigits(end + 1) : end;
    int digits = last - exponent - (signed ? 1 : 0);
    if (digits < 1 || digits > 2 || endOfDecimal(last - 1) > last || source.at(last) == '^') {
      return false;
    }
    boolean plausible =
        signed
            || (cross && source.at(exponent) != '0' && (digits == 1 || source.at(exponent) == '1'));
    boolean certain = cross && source.at(exponent) == '-';
    if (!plausible || !(certain || doubt.takesSecond())) {
      return false;
    }
    copyTo(exponent);
    out.add('^', at);
    copyTo(last);
    return true;
  }

  /** 2.10^8 may have a point for its times sign, and 4.33e^-3 a caret too many. */
  private boolean powerOfTenMisspelt() {
    int whole = source.skipDigits(at);
    if (source.text().startsWith(".10^", whole) && doubt.takesSecond()) {
      copyTo(whole);
      out.add('*', at++);
      return true;
    }
    int e = endOfDecimal(at);
    int digits = e + (source.isAnyOf(e + 2, "+-") ? 3 : 2);
    int end = source.skipDigits(digits);
    if (source.isAnyOf(e, "eE")
        && source.at(e + 1) == '^'
        && end > digits
        && endOfDecimal(digits) == end
        && doubt.allows()) {
      copyTo(e + 1);
      at++;
      copyTo(end);
      return true;
    }
    return false;
  }

  private int endOfDecimal(int start) {
    int end = source.skipDigits(start);
    return source.isAnyOf(end, ".,") && source.isDigit(end + 1) ? source.skipDigits(end + 1) : end;
  }

  private void copyTo(int end) {
    for (; at < end; at++) {
      out.add(source.at(at), at);
    }
  }
}
