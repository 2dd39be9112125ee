package org.telegrapher.grading;

import java.util.Locale;
import org.telegrapher.message.Message;

/** A common mistake that a wrong answer can be traced to. */
public enum Slip {
  CONJUGATE,
  SIGN,
  MISSING_J,
  DEGREES,
  WRONG_END,
  OPEN_SHORT,
  LOSS_IGNORED,
  DB_FOR_NP,
  B_C_SWAPPED,
  NORMALISED,
  RECIPROCAL,
  PREFIX,
  MAGNITUDE_ONLY,
  ANGLE_UNIT,
  ROUNDING,
  COSH_SINH_SWAPPED,
  F_FOR_OMEGA;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public static Slip fromId(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public String id() {
    return id;
  }

  /** A few words, for a list or a chart. */
  public Message title() {
    return Message.of("slip." + id);
  }
}
