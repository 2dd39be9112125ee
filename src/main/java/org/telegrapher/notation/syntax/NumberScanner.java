package org.telegrapher.notation.syntax;

import org.telegrapher.notation.DecimalMark;
import org.telegrapher.notation.syntax.Token.Kind;
import org.telegrapher.notation.text.Source;
import org.telegrapher.notation.tree.Node.Literal;

/** Reads one number: its groups of digits, its decimal point or comma, and its exponent. */
final class NumberScanner {
  private final Source source;
  private final DecimalMark mark;
  private final Doubt doubt;

  NumberScanner(Source source, DecimalMark mark, Doubt doubt) {
    this.source = source;
    this.mark = mark;
    this.doubt = doubt;
  }

  /** Where commas are not allowed in the number, the first one ends it. */
  Token scan(int start, boolean allowsComma) {
    int end = endOfDigits(start, allowsComma);
    String digits = plainDigits(start, end);
    if (source.at(end) == '.' && digits.indexOf('.') < 0) {
      end++;
    }
    if (source.at(end) == '.') {
      throw source.refusal("notation.bad-number", start, source.skipDigits(end + 1));
    }
    String significand = digits;
    int exponent = startOfExponent(end);
    if (exponent > 0) {
      boolean negative = source.text().substring(end, exponent).contains("-");
      end = source.skipDigits(exponent);
      while (source.at(exponent) == '0' && exponent < end - 1) {
        exponent++;
      }
      digits += (negative ? "e-" : "e") + source.text().substring(exponent, end);
      if (source.isAnyOf(end, ".") && source.isDigit(end + 1)) {
        throw source.refusal("notation.bad-number", start, source.skipDigits(end + 1));
      }
    }
    double value = Double.parseDouble(digits);
    if (Double.isInfinite(value)
        || (value == 0 && !significand.replace("0", "").replace(".", "").isEmpty())) {
      throw source.refusal("notation.out-of-range", start, end);
    }
    return Token.of(Kind.NUMBER, start, end, new Literal(value, digits));
  }

  private int endOfDigits(int start, boolean allowsComma) {
    int group = start;
    int end = source.skipDigits(start);
    while (true) {
      char separator = source.at(end);
      int next = source.skipDigits(end + 1);
      boolean spacedGroup =
          separator == ' '
              && next - end == 4
              && (group == start ? end - start <= 3 && source.at(start) != '0' : end - group == 3);
      boolean marked = separator == '.' || (separator == ',' && allowsComma);
      if (next == end + 1 || !(spacedGroup || marked)) {
        return end;
      }
      group = end + 1;
      end = next;
    }
  }

  /** The digits with a point as the only mark. */
  private String plainDigits(int start, int end) {
    String typed = source.text().substring(start, end).replace(" ", "");
    int last = Math.max(typed.lastIndexOf('.'), typed.lastIndexOf(','));
    if (last < 0) {
      return typed;
    }
    char separator = typed.charAt(last);
    boolean repeated = typed.indexOf(separator) < last;
    boolean spaced = typed.length() < end - start;
    boolean grouping =
        repeated || (separator == ',' && !spaced && isGrouped(typed, ',') && commaGroups());
    String whole = grouping ? typed : typed.substring(0, last);
    char groupMark = grouping == (separator == ',') ? ',' : '.';
    if ((whole.indexOf('.') >= 0 || whole.indexOf(',') >= 0) && !isGrouped(whole, groupMark)) {
      throw source.refusal("notation.bad-number", start, end);
    }
    whole = whole.isEmpty() ? "0" : whole.replace(String.valueOf(groupMark), "");
    return grouping ? whole : whole + "." + typed.substring(last + 1);
  }

  /** Whether this is 1 to 3 digits with no leading zero, then groups of three. */
  private static boolean isGrouped(String digits, char groupMark) {
    for (int i = 0; i < digits.length(); i++) {
      boolean markBelongs = (digits.length() - i) % 4 == 0;
      char c = digits.charAt(i);
      if (markBelongs ? c != groupMark || i == 0 : c < '0' || c > '9') {
        return false;
      }
    }
    return digits.length() > 4 && digits.charAt(0) != '0';
  }

  /** Settles 1,234 by the answer's other numbers, or else by its file. */
  private boolean commaGroups() {
    boolean point = false;
    boolean comma = false;
    for (int i = 1; i < source.length(); i++) {
      if (source.isDigit(i - 1) && source.isDigit(i + 1)) {
        point |= source.at(i) == '.';
        boolean afterZero = source.at(i - 1) == '0' && !source.isDigit(i - 2);
        comma |= source.at(i) == ',' && (afterZero || source.skipDigits(i + 1) != i + 4);
      }
    }
    if (point != comma) {
      return point;
    }
    return mark == DecimalMark.UNKNOWN ? doubt.takesSecond() : mark == DecimalMark.POINT;
  }

  /** Where the digits of e-3, E+03 or " e -3" start, or −1 if there is no exponent. */
  private int startOfExponent(int end) {
    int letter = source.skipSpaces(end);
    if (!source.isAnyOf(letter, "eE")) {
      return -1;
    }
    int digits = source.skipSpaces(letter + 1);
    if (source.isAnyOf(digits, "+-")) {
      digits = source.skipSpaces(digits + 1);
    }
    return source.isDigit(digits) ? digits : -1;
  }
}
