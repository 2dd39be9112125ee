package org.telegrapher.notation;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.message.Message;

/** What the notation tests share. */
final class Readings {
  static final Unit OHM = Unit.of("Ω");

  private Readings() {}

  static Reading.Value read(String typed, Unit unit) {
    Reading reading = Answers.read(typed, unit, DecimalMark.UNKNOWN);
    assertThat(reading).as(typed).isInstanceOf(Reading.Value.class);
    return (Reading.Value) reading;
  }

  static Message refusal(String typed, Unit unit) {
    Reading reading = Answers.read(typed, unit, DecimalMark.UNKNOWN);
    assertThat(reading).as(typed).isInstanceOf(Reading.Unreadable.class);
    return ((Reading.Unreadable) reading).why();
  }

  static void assertReads(String typed, Unit unit, Complex expected, double tolerance) {
    assertClose(typed, read(typed, unit).value(), expected, tolerance);
  }

  static void assertClose(String what, Complex actual, Complex expected, double tolerance) {
    if (expected.isInfinite()) {
      assertThat(actual.isInfinite()).as("%s gave %s", what, actual).isTrue();
    } else {
      assertThat(actual.subtract(expected).abs())
          .as("%s gave %s, not %s", what, actual, expected)
          .isLessThanOrEqualTo(tolerance * expected.abs());
    }
  }
}
