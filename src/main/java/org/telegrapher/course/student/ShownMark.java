package org.telegrapher.course.student;

import java.util.List;
import java.util.OptionalDouble;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.PartScore;
import org.telegrapher.course.model.Points;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.model.Terms;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;

/**
 * A mark as its student may see it. While marks are withheld, every marked answer has the verdict
 * {@code withheld}, no score and the same words.
 *
 * @param score after any late penalty
 * @param penalty the points lost by being late
 */
public record ShownMark(
    Verdict verdict, OptionalDouble score, double maxScore, double penalty, Words feedback) {

  static ShownMark of(
      Answer answer, ScoredPart part, Terms terms, List<PartScore.Entry> others, boolean released) {
    Answer.Outcome outcome = answer.outcome();
    if (!outcome.verdict().costsAttempt()) {
      return new ShownMark(
          outcome.verdict(), OptionalDouble.of(0), part.maxScore(), 0, outcome.feedback());
    }
    boolean repeat = answer.origin() instanceof Answer.Sent sent && sent.repeat();
    Message free = repeat ? Message.of("course.repeat") : Message.NONE;
    if (!released) {
      Words words = Words.of(Message.of("course.withheld").then(free));
      return new ShownMark(Verdict.WITHHELD, OptionalDouble.empty(), part.maxScore(), 0, words);
    }
    PartScore worth = PartScore.ofOne(part, terms, answer.entry(), others);
    Words words =
        repeat
            ? Words.of(Message.of("course.words", outcome.feedback()).then(free))
            : outcome.feedback();
    return new ShownMark(
        outcome.verdict(),
        OptionalDouble.of(Points.rounded(worth.score())),
        part.maxScore(),
        Points.rounded(worth.penalty()),
        words);
  }
}
