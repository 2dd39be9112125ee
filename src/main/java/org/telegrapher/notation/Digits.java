package org.telegrapher.notation;

import java.math.BigDecimal;
import java.math.MathContext;
import org.telegrapher.notation.tree.TexPrinter;

/** A size rounded for printing: d.ddd × 10^exponent, with no trailing zeros. */
record Digits(String digits, int exponent) {
  /** Those that a double holds exactly. */
  private static final double[] POWERS_OF_TEN = new double[23];

  static {
    for (int power = 0; power < POWERS_OF_TEN.length; power++) {
      POWERS_OF_TEN[power] = Math.pow(10, power);
    }
  }

  private static final int MOST_QUICK_DIGITS = 8;

  /** Rounds a half up. Every wrong answer is printed, so BigDecimal is kept for the close calls. */
  static Digits of(double size, int count) {
    if (size == 0) {
      return new Digits("0", 0);
    }
    int shift = count - 1 - (int) Math.floor(Math.log10(size));
    if (count <= MOST_QUICK_DIGITS && Math.abs(shift) < POWERS_OF_TEN.length) {
      double scaled = shift < 0 ? size / POWERS_OF_TEN[-shift] : size * POWERS_OF_TEN[shift];
      long whole = Math.round(scaled);
      if (Math.abs(scaled - whole) < 0.499999) {
        return trimmed(Long.toString(whole), shift);
      }
    }
    BigDecimal rounded = BigDecimal.valueOf(size).round(new MathContext(count));
    return trimmed(rounded.unscaledValue().toString(), rounded.scale());
  }

  private static Digits trimmed(String whole, int shift) {
    int end = whole.length();
    while (whole.charAt(end - 1) == '0') {
      end--;
    }
    return new Digits(whole.substring(0, end), whole.length() - 1 - shift);
  }

  /** Plain from 0.0001 up to a million, and with a power of ten outside that. */
  String print(boolean tex) {
    if (exponent < -4 || exponent >= 6) {
      String text = pointAfter(1) + "e" + exponent;
      return tex ? TexPrinter.number(text) : text;
    }
    return exponent < 0
        ? "0.000".substring(0, 1 - exponent).concat(digits)
        : pointAfter(exponent + 1);
  }

  private String pointAfter(int places) {
    return places >= digits.length()
        ? digits.concat("0".repeat(places - digits.length()))
        : digits.substring(0, places).concat(".").concat(digits.substring(places));
  }
}
