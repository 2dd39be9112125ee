package org.telegrapher.course.student;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Checks;
import org.telegrapher.message.Refusal;

/**
 * A student's answers to one problem.
 *
 * @param answers the typed text by part id; a part left out is left as it was
 * @param idempotencyKey or empty; sent again with the same answers, it gets the same reply
 */
public record Submission(
    String problem, Map<String, String> answers, String idempotencyKey, Answer.Channel channel) {
  private static final int LONGEST_KEY = 255;

  /** Twice what can be read, so that what is cut is unreadable before and after. */
  private static final int LONGEST_KEPT = 2000;

  /**
   * The reply.
   *
   * @param parts those that were sent, in the problem's order
   */
  public record Receipt(String submission, Instant at, List<PartReply> parts) {}

  /** The reply for one part. Its attempts left are empty if there is no limit. */
  public record PartReply(String id, ShownMark mark, OptionalInt attemptsLeft) {}

  public Submission {
    if (answers.isEmpty()) {
      throw Refusal.of("course.no-answers");
    }
    if (idempotencyKey.length() > LONGEST_KEY) {
      throw Refusal.of("course.too-long", "Idempotency-Key", LONGEST_KEY);
    }
    idempotencyKey = Checks.storable(idempotencyKey);
    Map<String, String> kept = new HashMap<>();
    answers.forEach((part, text) -> kept.put(part, Checks.storable(cut(text))));
    answers = Map.copyOf(kept);
  }

  private static String cut(String text) {
    return text.length() <= LONGEST_KEPT ? text : text.substring(0, LONGEST_KEPT - 1) + "…";
  }
}
