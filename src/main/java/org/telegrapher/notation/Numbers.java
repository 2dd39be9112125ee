package org.telegrapher.notation;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.notation.tree.Arithmetic;

/** Prints values with j in front and no trailing zeros. All of the text reads back. */
public final class Numbers {
  /** A component this much smaller than the other is the noise of double arithmetic. */
  private static final double NOISE = 1e-15;

  private static final int MOST_TRUSTED_DIGITS = 15;

  private Numbers() {}

  /** 30.5 - j40.2, j4.33e-6 or ∞, with each component to so many significant digits. */
  public static String text(Complex value, int digits) {
    return rectangular(value, digits, false);
  }

  public static String tex(Complex value, int digits) {
    return rectangular(value, digits, true);
  }

  /** 50∠53.13°. The angle is above −180° and at most 180°. */
  public static String polarText(Complex value, int digits) {
    return polar(value, digits, false);
  }

  public static String polarTex(Complex value, int digits) {
    return polar(value, digits, true);
  }

  /** -1/2, j100√3, 2π/3 or (√6+√2)/4, only where the value truly is that. */
  public static Optional<String> exactText(Complex value) {
    return exact(value, false);
  }

  public static Optional<String> exactTex(Complex value) {
    return exact(value, true);
  }

  /** Each component to so many significant digits, a half away from zero. */
  public static Complex round(Complex value, int digits) {
    return Arithmetic.round(value, digits);
  }

  private static String rectangular(Complex value, int digits, boolean tex) {
    if (!value.isFinite()) {
      return notFinite(value, tex);
    }
    Complex z = digits > MOST_TRUSTED_DIGITS ? value : withoutNoise(value);
    return join(
        z,
        decimal(Math.abs(z.real()), digits, tex),
        "j" + decimal(Math.abs(z.imag()), digits, tex));
  }

  private static String polar(Complex value, int digits, boolean tex) {
    if (!value.isFinite() || value.abs() == 0 || Double.isInfinite(value.abs())) {
      return rectangular(value, digits, tex);
    }
    double degrees = Math.toDegrees(withoutNoise(value).arg());
    String size = decimal(Math.abs(degrees), digits, tex);
    String angle = degrees < 0 && !size.equals("180") ? "-" + size : size;
    String magnitude = decimal(value.abs(), digits, tex);
    return tex ? magnitude + "\\angle{" + angle + "{}^\\circ}" : magnitude + "∠" + angle + "°";
  }

  private static Optional<String> exact(Complex value, boolean tex) {
    if (!value.isFinite()) {
      return value.isInfinite() ? Optional.of(notFinite(value, tex)) : Optional.empty();
    }
    Complex z = withoutNoise(value);
    ExactNumber real = ExactNumber.of(Math.abs(z.real()));
    ExactNumber imaginary = ExactNumber.of(Math.abs(z.imag()));
    if (real == null || imaginary == null) {
      return Optional.empty();
    }
    // 30.5 + j√3 is an exact form, but 30.5 + j40 is only a decimal.
    if ((real.isDecimal() && imaginary.isPlain()) || (imaginary.isDecimal() && real.isPlain())) {
      return Optional.empty();
    }
    return Optional.of(join(z, real.print("", z.real() < 0, tex), imaginary.print("j", true, tex)));
  }

  private static String join(Complex z, String real, String imaginary) {
    String first = z.real() < 0 ? "-" + real : real;
    if (z.imag() == 0) {
      return first;
    }
    if (z.real() == 0) {
      return z.imag() < 0 ? "-" + imaginary : imaginary;
    }
    return first + (z.imag() < 0 ? " - " : " + ") + imaginary;
  }

  private static Complex withoutNoise(Complex z) {
    double floor = NOISE * Math.max(Math.abs(z.real()), Math.abs(z.imag()));
    return Complex.ofCartesian(
        Math.abs(z.real()) <= floor ? 0 : z.real(), Math.abs(z.imag()) <= floor ? 0 : z.imag());
  }

  private static String notFinite(Complex value, boolean tex) {
    if (value.isInfinite()) {
      return tex ? "\\infty" : "∞";
    }
    return tex ? "\\mathrm{NaN}" : "NaN";
  }

  static String decimal(double size, int digits, boolean tex) {
    return Digits.of(size, digits).print(tex);
  }
}
