package org.telegrapher.notation.tree;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.numbers.complex.Complex;

/**
 * Complex arithmetic as it comes out on paper. What cancels is zero, cos(π/2) is zero, and only a
 * pole or ∞ itself is infinite: a result that is merely too large is {@link #OVERFLOW}.
 */
public final class Arithmetic {
  public static final Complex INFINITY = Complex.ofCartesian(Double.POSITIVE_INFINITY, 0);
  static final Complex UNDEFINED = Complex.ofCartesian(Double.NaN, Double.NaN);

  /** A NaN that its imaginary part tells from {@link #UNDEFINED}. */
  private static final Complex OVERFLOW = Complex.ofCartesian(Double.NaN, 1);

  private static final double FEW_ULPS = 4 * Math.ulp(1.0);
  private static final int LARGEST_EXACT_POWER_OF_TEN = 22;

  private Arithmetic() {}

  public static boolean isOverflow(Complex z) {
    return z.equals(OVERFLOW);
  }

  static Complex real(double x) {
    return finite(x, 0);
  }

  /** The result of an operation on finite values. Adding zero makes a negative zero positive. */
  static Complex finite(double re, double im) {
    return Double.isFinite(re) && Double.isFinite(im)
        ? Complex.ofCartesian(re + 0.0, im + 0.0)
        : OVERFLOW;
  }

  static boolean isZero(Complex z) {
    return z.real() == 0 && z.imag() == 0;
  }

  static Complex negate(Complex z) {
    return z.isNaN() ? z : Complex.ofCartesian(0.0 - z.real(), 0.0 - z.imag());
  }

  static Complex add(Complex a, Complex b) {
    if (a.isInfinite() || b.isInfinite()) {
      Complex sum = a.add(b);
      return Double.isNaN(sum.real()) || Double.isNaN(sum.imag()) ? UNDEFINED : sum;
    }
    return finite(sum(a.real(), b.real()), sum(a.imag(), b.imag()));
  }

  private static double sum(double x, double y) {
    double sum = x + y;
    return Math.abs(sum) <= FEW_ULPS * Math.abs(x) && Double.isFinite(x) ? 0 : sum;
  }

  static Complex multiply(Complex a, Complex b) {
    if (a.isInfinite() || b.isInfinite()) {
      return isZero(a) || isZero(b) ? UNDEFINED : infinityToward(direction(a), direction(b));
    }
    return finite(
        sum(a.real() * b.real(), -a.imag() * b.imag()),
        sum(a.real() * b.imag(), a.imag() * b.real()));
  }

  static Complex divide(Complex a, Complex b) {
    if (b.isInfinite()) {
      return a.isInfinite() ? UNDEFINED : Complex.ZERO;
    }
    if (isZero(b)) {
      return isZero(a) ? UNDEFINED : INFINITY;
    }
    if (a.isInfinite()) {
      return infinityToward(direction(a), direction(b).conj());
    }
    Complex quotient = b.imag() == 0 ? a.divide(b.real()) : a.divide(b);
    return finite(quotient.real(), quotient.imag());
  }

  private static Complex direction(Complex z) {
    return Complex.ofCartesian(
        z.isInfinite() && Double.isFinite(z.real()) ? 0 : Math.signum(z.real()),
        z.isInfinite() && Double.isFinite(z.imag()) ? 0 : Math.signum(z.imag()));
  }

  /** Infinity keeps its quadrant, so that ∞ − j∞ is infinite while ∞ − ∞ is undefined. */
  private static Complex infinityToward(Complex a, Complex b) {
    Complex way = a.multiply(b);
    return Complex.ofCartesian(
        way.real() == 0 ? 0 : way.real() * Double.POSITIVE_INFINITY,
        way.imag() == 0 ? 0 : way.imag() * Double.POSITIVE_INFINITY);
  }

  static Complex power(Complex base, Complex exponent) {
    double n = exponent.real();
    boolean realExponent = exponent.imag() == 0;
    if (exponent.isInfinite()) {
      return UNDEFINED;
    }
    if (isZero(base) || base.isInfinite()) {
      if (!realExponent || n == 0) {
        return UNDEFINED;
      }
      return (n > 0) == isZero(base) ? Complex.ZERO : INFINITY;
    }
    if (realExponent && base.imag() == 0 && (base.real() > 0 || n == Math.rint(n))) {
      return real(Math.pow(base.real(), n));
    }
    if (realExponent && n == 2) {
      return multiply(base, base);
    }
    Complex logarithm = multiply(exponent, base.log());
    return logarithm.isNaN() ? logarithm : exp(logarithm);
  }

  static Complex polar(Complex magnitude, Complex radians) {
    if (radians.imag() != 0 || radians.isInfinite()) {
      return UNDEFINED;
    }
    return multiply(magnitude, finite(cos(radians.real()), sin(radians.real())));
  }

  /** The remainder with the sign of the divisor, so that mod(−1, 4) is 3. */
  static Complex mod(Complex a, Complex b) {
    if (a.imag() != 0 || b.imag() != 0 || isZero(b) || a.isInfinite() || b.isInfinite()) {
      return UNDEFINED;
    }
    double times = a.real() / b.real();
    return real(isWhole(times) ? 0 : a.real() - Math.floor(times) * b.real());
  }

  static Complex exp(Complex z) {
    double size = Math.exp(z.real());
    return finite(size * cos(z.imag()), size * sin(z.imag()));
  }

  static Complex sinh(Complex z) {
    return finite(Math.sinh(z.real()) * cos(z.imag()), Math.cosh(z.real()) * sin(z.imag()));
  }

  static Complex cosh(Complex z) {
    return finite(Math.cosh(z.real()) * cos(z.imag()), Math.sinh(z.real()) * sin(z.imag()));
  }

  static Complex tanh(Complex z) {
    // Far from the poles the library's own form is safe from the overflow of sinh and cosh.
    return Math.abs(z.real()) > 20 ? z.tanh() : divide(sinh(z), cosh(z));
  }

  private static double cos(double x) {
    double quarterTurns = x / (Math.PI / 2);
    return isWhole(quarterTurns) && Math.rint(quarterTurns) % 2 != 0 ? 0 : Math.cos(x);
  }

  private static double sin(double x) {
    return isWhole(x / Math.PI) ? 0 : Math.sin(x);
  }

  private static boolean isWhole(double x) {
    return Math.abs(x) < 1e9 && Math.abs(x - Math.rint(x)) <= FEW_ULPS * Math.abs(x);
  }

  /** Rounds each component to significant digits, a half away from zero. */
  public static Complex round(Complex z, int digits) {
    return z.isFinite() ? Complex.ofCartesian(round(z.real(), digits), round(z.imag(), digits)) : z;
  }

  private static double round(double x, int digits) {
    if (x == 0) {
      return 0;
    }
    int shift = digits - 1 - (int) Math.floor(Math.log10(Math.abs(x)));
    if (digits > 10 || Math.abs(shift) > LARGEST_EXACT_POWER_OF_TEN) {
      double rounded = BigDecimal.valueOf(x).round(new MathContext(digits)).doubleValue();
      return Double.isFinite(rounded) ? rounded : x;
    }
    double scale = Math.pow(10, Math.abs(shift));
    double scaled = shift < 0 ? Math.abs(x) / scale : Math.abs(x) * scale;
    // The nudge rounds 1.005 up, although its double is a hair below it.
    double whole = Math.floor(scaled * (1 + FEW_ULPS) + 0.5);
    return Math.copySign(shift < 0 ? whole * scale : whole / scale, x);
  }
}
