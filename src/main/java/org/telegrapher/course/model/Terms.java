package org.telegrapher.course.model;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;

/** An assignment's rules as they fall on one student. */
public record Terms(Rules rules, Extension extension) {
  /** Where an assignment stands for a student. */
  public enum Phase {
    UPCOMING,
    OPEN,
    LATE,
    CLOSED
  }

  public Optional<Instant> due() {
    return rules.due().map(due -> extension.due().filter(due::isBefore).orElse(due));
  }

  /** The last instant at which an answer is taken, late or not. */
  public Optional<Instant> closes() {
    return due().map(due -> due.plus(rules.late().window()));
  }

  public OptionalInt attemptsLeft(int used) {
    return rules.attempts().isEmpty()
        ? OptionalInt.empty()
        : OptionalInt.of(
            Math.max(0, rules.attempts().getAsInt() + extension.extraAttempts() - used));
  }

  /**
   * How many of a part's latest attempts a new answer is compared with, to see if it is a repeat.
   */
  public int attemptsRecalled() {
    return Math.max(10, Math.min(100, attemptsLeft(0).orElse(0)));
  }

  public Phase phase(Instant now) {
    if (rules.opens().filter(now::isBefore).isPresent()) {
      return Phase.UPCOMING;
    }
    if (closes().filter(now::isAfter).isPresent()) {
      return Phase.CLOSED;
    }
    return isLate(now) ? Phase.LATE : Phase.OPEN;
  }

  public boolean isLate(Instant at) {
    return due().filter(at::isAfter).isPresent();
  }

  /** The fraction of its score that an answer loses by being sent at this time. */
  public double penalty(Instant at) {
    Rules.LateWork late = rules.late();
    if (late.penalty() == 0 || !isLate(at)) {
      return 0;
    }
    long days = Duration.between(due().orElseThrow(), at).minusNanos(1).toDays() + 1;
    return Math.min(1, late.penalty() * (late.perDay() ? days : 1));
  }

  public boolean showsMarks(Instant now) {
    return switch (rules.marks()) {
      case AT_ONCE -> true;
      case AFTER_CLOSE -> phase(now) == Phase.CLOSED;
      case HIDDEN -> false;
    };
  }
}
