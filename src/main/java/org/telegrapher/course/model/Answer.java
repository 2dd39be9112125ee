package org.telegrapher.course.model;

import java.time.Instant;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.telegrapher.grading.Mark;
import org.telegrapher.grading.Slip;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;

/**
 * What was typed for one part, which is the record, and its present mark.
 *
 * @param id rises in the order of storing; 0 until stored
 * @param student the key of the enrolment
 * @param note why a person should look at it, or empty
 * @param reviewed whether one has
 */
public record Answer(
    long id,
    long student,
    PartId part,
    TypedAnswer typed,
    Instant at,
    Origin origin,
    Outcome outcome,
    Words note,
    boolean reviewed) {

  /** How it reached us. */
  public sealed interface Origin {}

  /** The way that a student sent it. */
  public enum Channel {
    WEB,
    API
  }

  /**
   * From the student.
   *
   * @param requestKey the idempotency key, or empty
   * @param attempt from 1; a repeat has the number of what it repeats; 0 if it was not marked
   * @param attemptsLeft after this answer, as the reply said
   * @param withheld whether the reply kept the mark back
   */
  public record Sent(
      String submission,
      Channel channel,
      String requestKey,
      int attempt,
      boolean repeat,
      OptionalInt attemptsLeft,
      boolean withheld)
      implements Origin {}

  /**
   * From an instructor's file. It uses none of the student's attempts.
   *
   * @param timed whether the file said when it was given; if not, it is never late
   * @param superseded whether a later row of the file counts in its place
   */
  public record Uploaded(long upload, long line, boolean timed, boolean superseded)
      implements Origin {}

  /**
   * A mark, apart from the points, which can then change without touching it.
   *
   * @param credit the fraction of the points
   * @param guarded whether the hint was put generally
   */
  public record Outcome(
      Verdict verdict, double credit, List<Slip> slips, Words feedback, boolean guarded) {
    public static Outcome of(Mark mark, boolean guarded) {
      double credit = mark.score() == 0 ? 0 : mark.score() / mark.maxScore();
      // The division must not leave a last bit that depends on the points.
      double steady = Math.rint(credit * 1e12) / 1e12;
      return new Outcome(mark.verdict(), steady, mark.slips(), Words.of(mark.feedback()), guarded);
    }

    public static Outcome unmarked(Verdict verdict, Message why) {
      return new Outcome(verdict, 0, List.of(), Words.of(why), true);
    }

    public String diagnosis() {
      return slips.isEmpty() ? "" : slips.stream().map(Slip::id).collect(Collectors.joining(" "));
    }
  }

  public Answer with(Outcome next) {
    return new Answer(id, student, part, typed, at, origin, next, note, reviewed);
  }

  /** Whether it was read and marked, and so may be the one that counts. */
  public boolean competes() {
    return outcome.verdict().costsAttempt()
        && !(origin instanceof Uploaded row && row.superseded());
  }

  /** Whether its time is when the student gave it. */
  public boolean timed() {
    return !(origin instanceof Uploaded row) || row.timed();
  }

  /** The number of its attempt, or 0 if it took none. */
  public int attempt() {
    return origin instanceof Sent sent ? sent.attempt() : 0;
  }

  /** Why it is on the review list: that it is unreadable, its note, or both. */
  public Words doubt() {
    Message unreadable =
        outcome.verdict() == Verdict.INVALID
            ? Message.of("course.words", outcome.feedback())
            : Message.NONE;
    return Words.of(
        note.isEmpty() ? unreadable : unreadable.then(Message.of("course.words", note)));
  }

  public PartScore.Entry entry() {
    return new PartScore.Entry(id, outcome.verdict(), outcome.credit(), at, timed(), attempt());
  }
}
