package org.telegrapher.bank.given;

import org.apache.commons.numbers.complex.Complex;

/** A given as it is shown, stored and solved. */
public sealed interface GivenValue {
  /** Short decimals, which a double holds closely enough to print them again. */
  record Decimal(Complex value) implements GivenValue {}

  /** The notation of answers, as {@code pi/3} or {@code 300 km}, or the name of a termination. */
  record Text(String text) implements GivenValue {}
}
