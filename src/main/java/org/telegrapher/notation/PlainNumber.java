package org.telegrapher.notation;

import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A short cut for the commonest answers: a, jb, bj and a±jb in ASCII. It gives exactly what the
 * grammar gives, and leaves all else to it.
 */
final class PlainNumber {
  private static final int LONGEST = 80;

  /** A double holds this many digits exactly, and these powers, so one division rounds rightly. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private final String text;
  private int at;
  private boolean imaginary;

  private PlainNumber(String text) {
    this.text = text;
  }

  static @Nullable Complex parse(String text) {
    return text.length() > LONGEST ? null : new PlainNumber(text).sum();
  }

  private @Nullable Complex sum() {
    double first = term();
    boolean firstIsImaginary = imaginary;
    double second = 0;
    if (peek() == '+' || peek() == '-') {
      second = term();
      if (imaginary == firstIsImaginary) {
        return null;
      }
    }
    if (at < text.length() || Double.isNaN(first) || Double.isNaN(second)) {
      return null;
    }
    return firstIsImaginary
        ? Complex.ofCartesian(second, first)
        : Complex.ofCartesian(first, second);
  }

  /** NaN where the text is not plain. */
  private double term() {
    skipSpaces();
    boolean negative = accept('-');
    if (!negative) {
      accept('+');
    }
    skipSpaces();
    imaginary = accept('j') || accept('i');
    double size = number();
    imaginary = imaginary || accept('j') || accept('i');
    skipSpaces();
    return negative ? 0.0 - size : size;
  }

  private double number() {
    int start = at;
    long digits = digits(0);
    int count = at - start;
    int decimals = 0;
    if (count > 0 && accept('.')) {
      digits = digits(digits);
      decimals = at - start - count - 1;
      count = decimals == 0 ? 0 : count + decimals;
    }
    if (count == 0) {
      return Double.NaN;
    }
    if (accept('e') || accept('E')) {
      if (!accept('-')) {
        accept('+');
      }
      int exponent = at;
      digits(0);
      // Two digits can neither overflow nor underflow.
      return at == exponent || at > exponent + 2 ? Double.NaN : slowly(start);
    }
    return count > EXACT_DIGITS ? slowly(start) : digits / POWERS_OF_TEN[decimals];
  }

  private double slowly(int start) {
    return Double.parseDouble(text.substring(start, at));
  }

  private long digits(long soFar) {
    long digits = soFar;
    for (char c = peek(); c >= '0' && c <= '9'; c = peek()) {
      digits = digits * 10 + (c - '0');
      at++;
    }
    return digits;
  }

  private void skipSpaces() {
    while (peek() == ' ') {
      at++;
    }
  }

  private boolean accept(char c) {
    boolean found = peek() == c;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }
}
