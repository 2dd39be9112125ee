package org.telegrapher.grading;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Tolerance;
import org.telegrapher.bank.Variant;
import org.telegrapher.notation.Reading;

/**
 * The rule of marking for one number.
 *
 * @param size |key|, or the quantity's natural scale where the key is exactly zero
 * @param turn a whole turn in the part's unit if the key is a phasor's angle, and otherwise 0
 */
public record Target(Complex key, double size, Tolerance tolerance, double turn) {
  public static Target of(Variant variant, Part part, Ask.Value ask) {
    return at(variant.value(part, ask), variant, part, ask);
  }

  /** The part's rule, about another value than its key. */
  public static Target at(Complex value, Variant variant, Part part, Ask.Value ask) {
    double turn =
        ask.wrapsAround() ? part.unit().fromSi(Complex.ofCartesian(2 * Math.PI, 0)).real() : 0;
    double size = isZero(value) ? NaturalScale.of(variant, part.unit()) : value.abs();
    return new Target(value, size, part.tolerance(), turn);
  }

  /** For a key that belongs to no problem. */
  static Target of(Complex key, Tolerance tolerance, double scale) {
    return new Target(key, isZero(key) ? scale : key.abs(), tolerance, 0);
  }

  public Target within(Tolerance other) {
    return new Target(key, size, other, turn);
  }

  /** An infinite key is matched by infinity alone. */
  public boolean accepts(Complex answer) {
    if (!key.isFinite() || !answer.isFinite()) {
      return key.isInfinite() && answer.isInfinite();
    }
    Complex nearest =
        turn == 0 ? answer : answer.subtract(turn * Math.rint((answer.real() - key.real()) / turn));
    return tolerance.accepts(nearest, key, size);
  }

  /** The reading of the answer that is accepted, if either is. */
  Optional<Complex> accepted(Reading.Value reading) {
    return accepts(reading.value())
        ? Optional.of(reading.value())
        : reading.alternative().filter(this::accepts);
  }

  static boolean isZero(Complex value) {
    return value.real() == 0 && value.imag() == 0;
  }
}
