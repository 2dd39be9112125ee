package org.telegrapher.course.student;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.storage.AnswerTable.Attempt;
import org.telegrapher.grading.Mark;
import org.telegrapher.grading.Marker;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;

/**
 * Marks one submission in the light of the student's earlier attempts. What an answer costs never
 * depends on whether it is right, so the count of attempts tells nothing while marks are withheld.
 */
final class Attempts {
  private final Assignment assignment;
  private final Gate gate;
  private final Variant variant;
  private final List<Attempt> earlier;

  /** The student's latest marked answer to each part, which later parts may follow from. */
  private final Map<String, TypedAnswer> latest = new HashMap<>();

  Attempts(Assignment assignment, Gate gate, Variant variant, List<Attempt> earlier) {
    this.assignment = assignment;
    this.gate = gate;
    this.variant = variant;
    this.earlier = earlier;
    earlier.forEach(attempt -> latest.put(attempt.part(), TypedAnswer.of(attempt.text())));
  }

  List<Answer> mark(Enrolment student, Submission submission, String id, Instant now) {
    List<Answer> answers = new ArrayList<>();
    for (ScoredPart part : assignment.parts(variant.template())) {
      String text = submission.answers().get(part.id().part());
      if (text != null) {
        TypedAnswer typed = TypedAnswer.of(text);
        Marked marked = mark(part, typed);
        Answer.Sent sent =
            new Answer.Sent(
                id,
                submission.channel(),
                submission.idempotencyKey(),
                marked.attempt(),
                marked.repeat(),
                marked.left(),
                !gate.showsMarks());
        answers.add(
            new Answer(
                0,
                student.key(),
                part.id(),
                typed,
                now,
                sent,
                marked.outcome(),
                Words.NONE,
                false));
      }
    }
    return answers;
  }

  private record Marked(Answer.Outcome outcome, int attempt, boolean repeat, OptionalInt left) {}

  private Marked mark(ScoredPart part, TypedAnswer typed) {
    int used = Gate.attemptsUsed(Attempt.entries(earlier, part));
    OptionalInt repeated = repeated(part.part(), typed);
    OptionalInt before = gate.terms().attemptsLeft(used);
    OptionalInt after = repeated.isPresent() ? before : gate.terms().attemptsLeft(used + 1);
    boolean guarded = after.orElse(1) > 0;
    Mark mark =
        Marker.mark(variant, part.part(), typed, latest, assignment.marking().policy(guarded));
    if (!mark.verdict().costsAttempt()) {
      return new Marked(Answer.Outcome.of(mark, guarded), 0, false, before);
    }
    if (repeated.isEmpty() && before.orElse(1) == 0) {
      Message why = Message.of("course.no-attempts");
      return new Marked(Answer.Outcome.unmarked(Verdict.NO_ATTEMPTS, why), 0, false, before);
    }
    latest.put(part.id().part(), typed);
    return new Marked(
        Answer.Outcome.of(mark, guarded), repeated.orElse(used + 1), repeated.isPresent(), after);
  }

  /** The number of the attempt that this answer repeats. */
  private OptionalInt repeated(Part part, TypedAnswer typed) {
    Set<String> compared = new HashSet<>();
    for (Attempt attempt : earlier) {
      if (attempt.part().equals(part.id())
          && compared.add(attempt.text())
          && Marker.same(part, TypedAnswer.of(attempt.text()), typed)) {
        return OptionalInt.of(attempt.entry().attempt());
      }
    }
    return OptionalInt.empty();
  }
}
