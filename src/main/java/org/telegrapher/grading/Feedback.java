package org.telegrapher.grading;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.message.Message;
import org.telegrapher.notation.Formula;
import org.telegrapher.notation.Numbers;
import org.telegrapher.notation.Reading;
import org.telegrapher.notation.Unit;

/** What a student is told about a mark. None of it holds the key. */
final class Feedback {
  static final Message CORRECT = Message.of("grading.correct");
  static final Message INCORRECT = Message.of("grading.incorrect");
  static final Message BLANK = Message.of("grading.blank");

  // Told any of these, a student could write the key without working anything out.
  private static final Set<Slip> OF_SIGN =
      EnumSet.of(Slip.CONJUGATE, Slip.SIGN, Slip.MISSING_J, Slip.ANGLE_UNIT);
  private static final Set<Slip> OF_DIMENSION =
      EnumSet.of(Slip.NORMALISED, Slip.RECIPROCAL, Slip.PREFIX, Slip.B_C_SWAPPED);

  /** Where several slips fit, the one that says most about the working is told. */
  private static final List<Slip> MOST_TELLING_FIRST =
      List.of(
          Slip.DEGREES,
          Slip.DB_FOR_NP,
          Slip.F_FOR_OMEGA,
          Slip.LOSS_IGNORED,
          Slip.OPEN_SHORT,
          Slip.WRONG_END,
          Slip.B_C_SWAPPED,
          Slip.MISSING_J,
          Slip.SIGN);

  private Feedback() {}

  static Message correct(Reading.Value reading, Complex accepted, Unit unit) {
    return accepted.equals(reading.value())
        ? CORRECT
        : Message.of("grading.correct-as-read", new AsRead(accepted, unit));
  }

  static Message correct(Formula otherReading) {
    return Message.of("grading.correct-as-read", otherReading.text());
  }

  static Message incorrect(Formula formula) {
    return Message.of("grading.incorrect-as-read", formula.text());
  }

  /** Says how the answer was read, so that a misreading is never silent. */
  static Message incorrect(Complex value, Unit unit) {
    return Message.of("grading.incorrect-as-read", new AsRead(value, unit));
  }

  static Message hint(Diagnosis diagnosis, Policy policy) {
    List<Slip> slips = diagnosis.closest();
    if (slips.isEmpty() || policy.hints() == Hints.OFF) {
      return Message.NONE;
    }
    if (policy.hints() == Hints.GUARDED) {
      for (Slip slip : slips) {
        if (OF_SIGN.contains(slip) || OF_DIMENSION.contains(slip)) {
          return Message.of(OF_SIGN.contains(slip) ? "slip.hint-signs" : "slip.hint-dimensions");
        }
      }
    }
    for (Slip slip : MOST_TELLING_FIRST) {
      if (slips.contains(slip)) {
        return Message.of("slip.hint-" + slip.id());
      }
    }
    return Message.of("slip.hint-" + slips.get(0).id());
  }

  /** Printed only if the feedback is. */
  private record AsRead(Complex value, Unit unit) {
    @Override
    public String toString() {
      return (Numbers.text(value, 6) + " " + unit.symbol()).stripTrailing();
    }
  }
}
