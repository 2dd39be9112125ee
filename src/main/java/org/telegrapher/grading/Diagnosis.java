package org.telegrapher.grading;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.notation.Numbers;
import org.telegrapher.notation.Reading;

/**
 * The slips that would have led to a wrong answer.
 *
 * @param closest those of them that fit about as well as the best does
 */
record Diagnosis(List<Slip> slips, List<Slip> closest) {
  /** Two fits that differ by less than this share are alike at the digits that students type. */
  private static final double ALIKE = 1e-3;

  /** How near a slip's outcome an answer must be. Wider would name slips behind wild guesses. */
  private static final double WINDOW = 0.01;

  /** A miss by less than this share of the key is put down to rounding. */
  private static final double NEAR_MISS = 0.03;

  /** Past this share of the key, a miss is not worth trying against a working with few digits. */
  private static final double FAR_MISS = 0.25;

  static Diagnosis of(List<Slip> slips) {
    return new Diagnosis(slips, slips);
  }

  static Diagnosis of(Variant variant, Part part, Target target, Reading.Value reading) {
    Map<Slip, Double> misses = new EnumMap<>(Slip.class);
    Complex answer = reading.value();
    Complex alternative = reading.alternative().orElse(answer);
    for (SlipOutcome outcome : SlipOutcome.of(variant, part, (Ask.Value) part.ask())) {
      double miss = miss(answer, outcome.value(), target);
      if (miss > WINDOW && !alternative.equals(answer)) {
        miss = miss(alternative, outcome.value(), target);
      }
      if (miss <= WINDOW) {
        misses.merge(outcome.slip(), miss, Math::min);
      }
    }
    if (answer.isFinite() && target.key().isFinite()) {
      if (hasAngleInOtherUnit(reading, target)) {
        misses.putIfAbsent(Slip.ANGLE_UNIT, WINDOW);
      }
      if (isRoundedTooFar(variant, part, target, answer)) {
        misses.put(Slip.ROUNDING, WINDOW);
      }
    }
    if (misses.size() < 2) {
      return of(List.copyOf(misses.keySet()));
    }
    double best = Collections.min(misses.values());
    return new Diagnosis(
        List.copyOf(misses.keySet()),
        misses.keySet().stream()
            .filter(slip -> misses.getOrDefault(slip, best) <= best + ALIKE)
            .toList());
  }

  /** The distance from an outcome as a share of it, or infinity if the key is the nearer. */
  private static double miss(Complex answer, Complex outcome, Target target) {
    if (!answer.isFinite() || !outcome.isFinite()) {
      return answer.isInfinite() && outcome.isInfinite() ? 0 : Double.POSITIVE_INFINITY;
    }
    double squared = answer.subtract(outcome).norm();
    if (squared > WINDOW * WINDOW * outcome.norm()
        || squared > answer.subtract(target.key()).norm()
        || target.accepts(outcome)) {
      return Double.POSITIVE_INFINITY;
    }
    return squared == 0 ? 0 : Math.sqrt(squared / outcome.norm());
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
        && (miss(answer, Complex.ofPolar(size, Math.toDegrees(key.arg())), target) <= WINDOW
            || miss(answer, Complex.ofPolar(size, Math.toRadians(key.arg())), target) <= WINDOW);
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
