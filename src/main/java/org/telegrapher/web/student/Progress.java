package org.telegrapher.web.student;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.telegrapher.course.student.AssignmentView;
import org.telegrapher.course.student.AssignmentView.PartState;
import org.telegrapher.course.student.AssignmentView.ProblemState;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Message;

/** How far a student has got with some parts. */
public record Progress(int parts, int answered, int correct, OptionalInt attemptsLeft) {
  public static Progress of(AssignmentView assignment) {
    return of(assignment.problems().stream().flatMap(problem -> problem.parts().stream()).toList());
  }

  public static Progress of(ProblemState problem) {
    return of(problem.parts());
  }

  private static Progress of(List<PartState> parts) {
    List<Verdict> verdicts = parts.stream().flatMap(part -> part.verdict().stream()).toList();
    return new Progress(
        parts.size(),
        verdicts.size(),
        Collections.frequency(verdicts, Verdict.CORRECT),
        parts.stream().flatMapToInt(part -> part.attemptsLeft().stream()).reduce(Integer::sum));
  }

  /** For a style: nothing done, something, or all right. */
  public String stage() {
    return correct == parts ? "solved" : answered > 0 ? "begun" : "untouched";
  }

  public Message inWords() {
    if (correct == parts) {
      return Message.of("student.progress.solved");
    }
    return answered == 0
        ? Message.of("student.progress.untouched", parts)
        : Message.of("student.progress.answered", answered, parts);
  }

  public Message attemptsInWords() {
    if (attemptsLeft.isEmpty()) {
      return Message.of("student.attempts.unlimited");
    }
    int left = attemptsLeft.getAsInt();
    return parts == 1 || left == 0
        ? Message.of("student.attempts.left", left)
        : Message.of("student.attempts.left-in-all", left);
  }
}
