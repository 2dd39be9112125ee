package org.telegrapher.grading;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.notation.Numbers;
import org.telegrapher.notation.Reading;

/** Names the slips that would have led to a wrong answer. */
final class Diagnosis {
  /** How near a slip's outcome an answer must be. Wider would name slips behind wild guesses. */
  private static final double WINDOW = 0.01;

  /** A miss by less than this share of the key is put down to rounding. */
  private static final double NEAR_MISS = 0.03;

  /** Past this share of the key, a miss is not worth trying against a working with few digits. */
  private static final double FAR_MISS = 0.25;

  private Diagnosis() {}

  static List<Slip> of(Variant variant, Part part, Target target, Reading.Value reading) {
    Ask.Value ask = (Ask.Value) part.ask();
    Set<Slip> slips = EnumSet.noneOf(Slip.class);
    Complex answer = reading.value();
    Complex alternative = reading.alternative().orElse(null);
    for (SlipOutcome outcome : SlipOutcome.of(variant, part, ask)) {
      if (fits(answer, outcome.value(), target)
          || (alternative != null && fits(alternative, outcome.value(), target))) {
        slips.add(outcome.slip());
      }
    }
    if (answer.isFinite() && target.key().isFinite()) {
      if (hasAngleInOtherUnit(reading, target)) {
        slips.add(Slip.ANGLE_UNIT);
      }
      if (isRoundedTooFar(variant, part, target, answer)) {
        slips.add(Slip.ROUNDING);
      }
    }
    return List.copyOf(slips);
  }

  /** Near the outcome, and nearer to it than to the key. */
  private static boolean fits(Complex answer, Complex outcome, Target target) {
    if (!answer.isFinite() || !outcome.isFinite()) {
      return answer.isInfinite() && outcome.isInfinite();
    }
    double miss = answer.subtract(outcome).norm();
    return miss <= WINDOW * WINDOW * outcome.norm()
        && !target.accepts(outcome)
        && !(miss > answer.subtract(target.key()).norm());
  }

  private static boolean hasAngleInOtherUnit(Reading.Value reading, Target target) {
    if (reading.otherAngleUnit().filter(target::accepts).isPresent()) {
      return true;
    }
    // The same slip, made before turning the polar form into a rectangular one.
    Complex answer = reading.value();
    Complex key = target.key();
    double size = target.size();
    return answer.imag() != 0
        && Math.abs(answer.abs() - size) <= WINDOW * size
        && (fits(answer, Complex.ofPolar(size, Math.toDegrees(key.arg())), target)
            || fits(answer, Complex.ofPolar(size, Math.toRadians(key.arg())), target));
  }

  private static boolean isRoundedTooFar(
      Variant variant, Part part, Target target, Complex answer) {
    double miss = answer.subtract(target.key()).abs() / target.size();
    if (miss <= NEAR_MISS || miss > FAR_MISS) {
      return miss <= NEAR_MISS;
    }
    Ask.Value ask = (Ask.Value) part.ask();
    for (int digits = 1; digits <= 3; digits++) {
      Complex worked = ask.shown(variant.working().rounded(ask.term(), digits), part.unit());
      if (isAlmost(answer, Numbers.round(target.key(), digits))
          || (digits > 1 && isAlmost(answer, worked))) {
        return true;
      }
    }
    return false;
  }

  /** A value of few digits is typed as it stands, so it needs no window to speak of. */
  private static boolean isAlmost(Complex answer, Complex rounded) {
    return answer.subtract(rounded).abs() <= 1e-3 * rounded.abs();
  }
}
