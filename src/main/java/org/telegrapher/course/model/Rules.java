package org.telegrapher.course.model;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;
import org.telegrapher.message.Refusal;

/**
 * When and how often answers are taken, and what students are shown. A change applies at once, and
 * to the answers already in.
 *
 * @param attempts for each part; empty for no limit
 * @param opens empty for as soon as it is published
 * @param due the last instant that is on time
 */
public record Rules(
    OptionalInt attempts,
    Counting counting,
    Optional<Instant> opens,
    Optional<Instant> due,
    LateWork late,
    Marks marks,
    Solutions solutions) {
  static final int MOST_ATTEMPTS = 1_000_000;
  public static final Rules DEFAULT =
      new Rules(
          OptionalInt.empty(),
          Counting.BEST,
          Optional.empty(),
          Optional.empty(),
          LateWork.NONE,
          Marks.AT_ONCE,
          Solutions.AFTER_ALL_CLOSE);

  /** Which of a part's answers counts. */
  public enum Counting {
    BEST,
    LAST
  }

  /** When a student sees marks and hints. */
  public enum Marks {
    AT_ONCE,
    /** Once that student's answers are no longer taken. */
    AFTER_CLOSE,
    /** Not until the instructor changes this. */
    HIDDEN
  }

  /** When a student sees a worked solution. It is never before the marks, which it gives away. */
  public enum Solutions {
    /** Once each part of the problem is right or out of attempts, or after the close. */
    WHEN_FINISHED,
    AFTER_CLOSE,
    /** Once the last extension has ended too. */
    AFTER_ALL_CLOSE,
    /** Now, which also ends the taking of answers. */
    SHOWN,
    HIDDEN
  }

  /**
   * Answers after the due time.
   *
   * @param window how long they are still taken
   * @param penalty the fraction of an answer's score that it loses
   * @param perDay whether it loses that for each 24 hours begun
   */
  public record LateWork(Duration window, double penalty, boolean perDay) {
    public static final LateWork NONE = new LateWork(Duration.ZERO, 0, false);

    public LateWork {
      if (window.isNegative() || window.toDays() > 366) {
        throw Refusal.of("course.late-window");
      }
      if (!(penalty >= 0 && penalty <= 1)) {
        throw Refusal.of("course.late-penalty");
      }
    }
  }

  public Rules {
    if (attempts.orElse(1) < 1 || attempts.orElse(1) > MOST_ATTEMPTS) {
      throw Refusal.of("course.attempts", MOST_ATTEMPTS);
    }
    opens = opens.map(Checks::time);
    due = due.map(Checks::time);
    if (opens.isPresent() && due.isPresent() && !opens.get().isBefore(due.get())) {
      throw Refusal.of("course.due-before-opens");
    }
  }

  public Rules withAttempts(int limit) {
    return new Rules(OptionalInt.of(limit), counting, opens, due, late, marks, solutions);
  }

  public Rules withCounting(Counting which) {
    return new Rules(attempts, which, opens, due, late, marks, solutions);
  }

  public Rules withOpens(Instant time) {
    return new Rules(attempts, counting, Optional.of(time), due, late, marks, solutions);
  }

  public Rules withDue(Instant time) {
    return new Rules(attempts, counting, opens, Optional.of(time), late, marks, solutions);
  }

  public Rules withLate(LateWork work) {
    return new Rules(attempts, counting, opens, due, work, marks, solutions);
  }

  public Rules withRelease(Marks ofMarks, Solutions ofSolutions) {
    return new Rules(attempts, counting, opens, due, late, ofMarks, ofSolutions);
  }
}
