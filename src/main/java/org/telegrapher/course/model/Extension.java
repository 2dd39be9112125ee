package org.telegrapher.course.model;

import java.time.Instant;
import java.util.Optional;
import org.telegrapher.message.Refusal;

/** More time or more attempts for one student. It never shortens what the class has. */
public record Extension(Optional<Instant> due, int extraAttempts) {
  public static final Extension NONE = new Extension(Optional.empty(), 0);

  public Extension {
    due = due.map(Checks::time);
    if (extraAttempts < 0 || extraAttempts > Rules.MOST_ATTEMPTS) {
      throw Refusal.of("course.extra-attempts", Rules.MOST_ATTEMPTS);
    }
  }

  /** What this leaves unsaid stays as it was, unless it says nothing at all. */
  public Extension over(Extension earlier) {
    return equals(NONE)
        ? NONE
        : new Extension(
            due.or(earlier::due), extraAttempts > 0 ? extraAttempts : earlier.extraAttempts);
  }

  public static Extension until(Instant due) {
    return new Extension(Optional.of(due), 0);
  }
}
