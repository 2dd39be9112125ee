package org.telegrapher.bank.given;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.notation.Numbers;

/** Recovers the short decimal or multiple of π that a sum of doubles stands for. */
final class Neat {
  /** The most significant digits that a given is written with. */
  static final int DIGITS = 9;

  private static final int LARGEST_DENOMINATOR = 720;
  private static final double NOISE = 1e-13;

  private Neat() {}

  static Optional<GivenValue> of(Complex value) {
    Complex decimal = Numbers.round(value, DIGITS);
    if (decimal.subtract(value).abs() <= NOISE * value.abs()) {
      return Optional.of(new GivenValue.Decimal(withoutNegativeZero(decimal)));
    }
    double turns = value.real() / Math.PI;
    for (int below = 1; value.imag() == 0 && below <= LARGEST_DENOMINATOR; below++) {
      long above = Math.round(turns * below);
      if (Math.abs(turns * below - (double) above) <= NOISE * Math.abs((double) above)) {
        String factor = above == 1 ? "" : above == -1 ? "-" : above + "*";
        return Optional.of(new GivenValue.Text(factor + "pi" + (below == 1 ? "" : "/" + below)));
      }
    }
    return Optional.empty();
  }

  /** For a value with no short form. It is then solved as rounded, because it is shown so. */
  static GivenValue rounded(Complex value) {
    return new GivenValue.Decimal(withoutNegativeZero(Numbers.round(value, 4)));
  }

  private static Complex withoutNegativeZero(Complex value) {
    return Complex.ofCartesian(value.real() + 0.0, value.imag() + 0.0);
  }
}
