package org.telegrapher.course.model;

import java.time.Instant;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;

/**
 * An answer file, and how far it has got.
 *
 * @param by the instructor's login
 * @param done how many of its answers have been marked and stored
 * @param touched when its state or progress last changed
 * @param failure why it failed, or empty
 */
public record Upload(
    long key,
    String fileName,
    String by,
    Instant at,
    State state,
    int answers,
    int rejected,
    int done,
    Instant touched,
    Words failure) {

  /** Only an applied upload counts for anything. */
  public enum State {
    /** Kept for its preview, and not yet confirmed. */
    WAITING,
    APPLYING,
    APPLIED,
    /** The same answers had been applied already. */
    DUPLICATE,
    WITHDRAWN,
    FAILED
  }

  /** A row that names no known student, problem or part. */
  public record RejectedRow(
      long line, String student, String problem, String part, String answer, Words reason) {}

  public Upload in(State next, Instant now) {
    return new Upload(key, fileName, by, at, next, answers, rejected, done, now, failure);
  }

  public Upload counted(int ofAnswers, int ofRejected, int stored, Instant now) {
    return new Upload(key, fileName, by, at, state, ofAnswers, ofRejected, stored, now, failure);
  }

  public Upload failed(Message why, Instant now) {
    return new Upload(
        key, fileName, by, at, State.FAILED, answers, rejected, 0, now, Words.of(why));
  }
}
