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

  public static Extension until(Instant due) {
    return new Extension(Optional.of(due), 0);
  }
}
