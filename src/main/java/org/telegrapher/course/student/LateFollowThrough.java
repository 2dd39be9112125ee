package org.telegrapher.course.student;

import java.util.List;
import java.util.stream.IntStream;
import org.telegrapher.course.gradebook.Remarker;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.storage.AnswerTable.Attempt;
import org.telegrapher.course.storage.IssueTable.Issue;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.grading.Verdict;

/** Gives follow-through to an answer that was sent before the part that it follows from. */
final class LateFollowThrough {
  private LateFollowThrough() {}

  /**
   * @param earlier the student's attempts at this problem before the answers that were just stored
   */
  static void credit(
      Tables tables,
      Assignment assignment,
      Issue issue,
      List<Attempt> earlier,
      List<Answer> stored) {
    if (stored.stream().noneMatch(answer -> comesLate(answer, earlier, assignment))) {
      return;
    }
    List<Answer> before =
        tables.answers().of(assignment, issue.student()).stream()
            .filter(answer -> answer.origin() instanceof Answer.Sent)
            .filter(answer -> answer.part().problem().equals(issue.problem()))
            .toList();
    List<Answer> after = new Remarker(assignment).remark(before, List.of(issue));
    List<Answer> carried =
        IntStream.range(0, before.size())
            .filter(i -> before.get(i).outcome().verdict() == Verdict.INCORRECT)
            .mapToObj(after::get)
            .filter(answer -> answer.outcome().verdict() == Verdict.CARRIED)
            .toList();
    if (!carried.isEmpty()) {
      tables.answers().updateOutcomes(carried);
      tables.assignments().touch(assignment);
    }
  }

  /** Whether it is the first answer to its part, and a later part has been marked wrong. */
  private static boolean comesLate(Answer answer, List<Attempt> earlier, Assignment assignment) {
    if (answer.attempt() != 1 || ((Answer.Sent) answer.origin()).repeat()) {
      return false;
    }
    return assignment.problem(answer.part().problem()).parts().stream()
        .dropWhile(part -> !part.id().equals(answer.part().part()))
        .anyMatch(
            part ->
                earlier.stream()
                    .anyMatch(
                        attempt ->
                            attempt.part().equals(part.id())
                                && attempt.entry().verdict() == Verdict.INCORRECT));
  }
}
