package org.telegrapher.web.student;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.model.Terms;
import org.telegrapher.course.student.AssignmentView;
import org.telegrapher.message.Message;
import org.telegrapher.web.page.Page;

/** An assignment's times, in words. */
public final class Deadlines {
  private Deadlines() {}

  /** A few words for its badge. */
  public static Message state(AssignmentView assignment, Instant now) {
    Optional<Instant> due = assignment.terms().due();
    if (assignment.phase() != Terms.Phase.OPEN || due.isEmpty()) {
      return Message.of("student.phase." + assignment.phase());
    }
    Duration left = Duration.between(now, due.get());
    if (left.toHours() >= 48) {
      return Message.of("student.left.days", left.toDays());
    }
    return left.toMinutes() >= 120
        ? Message.of("student.left.hours", left.toHours())
        : Message.of("student.left.minutes", left.toMinutes());
  }

  public static String tone(AssignmentView assignment, Instant now) {
    boolean soon =
        assignment.terms().due().filter(now.plus(Duration.ofDays(1))::isAfter).isPresent();
    return switch (assignment.phase()) {
      case OPEN -> soon ? "warn" : "info";
      case LATE -> "warn";
      case UPCOMING, CLOSED -> "";
    };
  }

  /** Says nothing if late answers are not taken. */
  public static Message lateWork(Terms terms, Page page, ZoneId zone) {
    Rules.LateWork late = terms.rules().late();
    if (terms.closes().isEmpty() || late.window().isZero()) {
      return Message.NONE;
    }
    String until = page.time(terms.closes().get(), zone);
    String percent = page.points(100 * late.penalty());
    if (late.penalty() == 0) {
      return Message.of("student.late.free", until);
    }
    return late.perDay()
        ? Message.of("student.late.daily", until, percent)
        : Message.of("student.late.once", until, percent);
  }
}
