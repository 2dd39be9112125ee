package org.telegrapher.course.student;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Terms;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;

/**
 * An assignment as one student sees it. Every score is empty while marks are withheld.
 *
 * @param terms with the student's own extension
 * @param problems none before it opens
 */
public record AssignmentView(
    String id,
    Words title,
    Terms terms,
    Terms.Phase phase,
    OptionalDouble score,
    double maxScore,
    List<ProblemState> problems) {

  /**
   * Where the student stands in a problem.
   *
   * @param closed why an answer sent now would be refused, or empty if it would be taken
   * @param solutionAvailable whether {@link Studies#solution} would give it
   */
  public record ProblemState(
      String id,
      Words title,
      OptionalDouble score,
      double maxScore,
      Optional<Message> closed,
      boolean solutionAvailable,
      List<PartState> parts) {}

  /**
   * Where the student stands in a part.
   *
   * @param attemptsLeft empty for no limit
   * @param verdict of the answer that counts
   * @param adjusted whether the instructor has set the score
   * @param history the oldest first, without the blanks
   */
  public record PartState(
      String id,
      int attemptsUsed,
      OptionalInt attemptsLeft,
      Optional<Verdict> verdict,
      OptionalDouble score,
      double maxScore,
      boolean adjusted,
      List<PastAnswer> history) {}

  /**
   * One of the student's own answers.
   *
   * @param attempt its number, or 0 if it took none
   * @param uploaded whether the instructor entered it
   */
  public record PastAnswer(
      Instant at, String text, int attempt, boolean late, boolean uploaded, ShownMark mark) {}

  public ProblemState problem(String problemId) {
    return problems.stream()
        .filter(problem -> problem.id().equals(problemId))
        .findFirst()
        .orElseThrow(
            () -> Denied.Kind.NOT_FOUND.because(Message.of("course.unknown-problem", problemId)));
  }
}
