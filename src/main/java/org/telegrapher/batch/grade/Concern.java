package org.telegrapher.batch.grade;

import java.util.Locale;
import org.telegrapher.batch.answers.Doubts;
import org.telegrapher.message.Message;

/** Why a row is in review.csv. */
enum Concern {
  REJECTED,
  DAMAGED,
  INVALID,
  RECOVERED,
  DUPLICATE,
  REAL_PART_ONLY,
  DECIMAL_MARK;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  static Concern of(Message doubt) {
    if (doubt.equals(Doubts.REAL_PART_ONLY)) {
      return REAL_PART_ONLY;
    }
    return doubt.equals(Doubts.OTHER_DECIMAL_MARK) ? DECIMAL_MARK : RECOVERED;
  }

  String id() {
    return id;
  }
}
