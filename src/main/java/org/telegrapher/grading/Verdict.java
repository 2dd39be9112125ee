package org.telegrapher.grading;

import java.util.Locale;

/** What became of one answer. */
public enum Verdict {
  CORRECT,
  /** Right, given the student's own wrong earlier part. */
  CARRIED,
  INCORRECT,
  /** Unreadable, ambiguous, or in another quantity's unit. */
  INVALID,
  BLANK,
  /** A file's row that names no known student, problem or part. */
  REJECTED,
  NO_ATTEMPTS,
  /** In a reply only: read and recorded, but marks are not shown yet. */
  WITHHELD;

  private final String id = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public static Verdict fromId(String id) {
    return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  public String id() {
    return id;
  }

  public boolean costsAttempt() {
    return this == CORRECT || this == CARRIED || this == INCORRECT || this == WITHHELD;
  }
}
