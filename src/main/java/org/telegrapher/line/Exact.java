package org.telegrapher.line;

import org.apache.commons.numbers.complex.Complex;

/** Arithmetic that gives 0 and ∞ where the mathematics does, in place of 6e-17 and 8e17. */
final class Exact {
  static final Complex INFINITY = Complex.ofCartesian(Double.POSITIVE_INFINITY, 0);

  /** What is left of a cancellation, relative to its terms, when only rounding is left. */
  static final double NOISE = 1e-14;

  private Exact() {}

  /** e^{jθ}, exact at whole quarter turns. */
  static Complex turn(double angle) {
    double quarters = Math.rint(angle / (Math.PI / 2));
    if (Math.abs(angle - quarters * (Math.PI / 2)) > NOISE * Math.abs(angle)) {
      return Complex.ofCis(angle);
    }
    return switch (Math.floorMod((long) quarters, 4)) {
      case 0 -> Complex.ONE;
      case 1 -> Complex.I;
      case 2 -> Complex.ofCartesian(-1, 0);
      default -> Complex.ofCartesian(0, -1);
    };
  }

  static Complex sum(Complex a, Complex b) {
    return Complex.ofCartesian(sum(a.real(), b.real()), sum(a.imag(), b.imag()));
  }

  static double sum(double a, double b) {
    return Math.abs(a + b) < NOISE * Math.abs(a) ? 0 : a + b;
  }

  static Complex difference(Complex a, Complex b) {
    return sum(a, b.negate());
  }

  /** a/b, which is infinite for b = 0 and NaN for 0/0. */
  static Complex ratio(Complex a, Complex b) {
    return isZero(b) && !isZero(a) ? INFINITY : a.divide(b);
  }

  /** value × e^exponent, which may be ordinary although e^exponent alone overflows. */
  static Complex grown(Complex value, double exponent) {
    double half = Math.exp(exponent / 2);
    return isZero(value) ? Complex.ZERO : value.multiply(half).multiply(half);
  }

  static boolean isZero(Complex value) {
    return value.real() == 0 && value.imag() == 0;
  }
}
