package org.telegrapher.course.gradebook;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.storage.IssueTable;
import org.telegrapher.grading.Mark;
import org.telegrapher.grading.Marker;
import org.telegrapher.grading.TypedAnswer;

/**
 * Marks stored answers again from their text, each with the earlier parts that it had the first
 * time, or for a part not yet answered then, its first answer. It must be given an assignment's
 * answers in the order of storing.
 */
public final class Remarker {
  private final Assignment assignment;
  private final Map<PartId, ScoredPart> parts = new HashMap<>();
  private final Map<Whose, Variant> variants = new HashMap<>();
  private final Map<Context, Map<String, TypedAnswer>> contexts = new HashMap<>();

  private record Whose(long student, String problem) {}

  /** An upload's answers follow only from that upload's; the student's own have upload 0. */
  private record Context(Whose whose, long upload) {
    static Context of(Answer answer) {
      long upload = answer.origin() instanceof Answer.Uploaded row ? row.upload() : 0;
      return new Context(new Whose(answer.student(), answer.part().problem()), upload);
    }
  }

  public Remarker(Assignment assignment) {
    this.assignment = assignment;
    assignment.parts().forEach(part -> parts.put(part.id(), part));
  }

  /** The same answers with their new marks. A later call continues from this one. */
  public List<Answer> remark(List<Answer> answers, List<IssueTable.Issue> issues) {
    for (IssueTable.Issue issue : issues) {
      variants.computeIfAbsent(
          new Whose(issue.student(), issue.problem()),
          whose -> Variant.of(assignment.problem(whose.problem()), issue.givens()));
    }
    for (Answer answer : answers) {
      if (answer.competes()) {
        context(answer).putIfAbsent(answer.part().part(), answer.typed());
      }
    }
    List<Answer> remarked = new ArrayList<>(answers.size());
    for (Answer answer : answers) {
      remarked.add(answer.outcome().verdict().costsAttempt() ? remark(answer) : answer);
    }
    return remarked;
  }

  private Answer remark(Answer answer) {
    Map<String, TypedAnswer> context = context(answer);
    Variant variant = requireNonNull(variants.get(Context.of(answer).whose()));
    Part part = requireNonNull(parts.get(answer.part())).part();
    boolean guarded = answer.outcome().guarded();
    Mark mark =
        Marker.mark(variant, part, answer.typed(), context, assignment.marking().policy(guarded));
    if (answer.origin() instanceof Answer.Sent) {
      context.put(part.id(), answer.typed());
    }
    // A mark that was given is not taken away because a later release reads more strictly.
    return mark.verdict().costsAttempt() ? answer.with(Answer.Outcome.of(mark, guarded)) : answer;
  }

  private Map<String, TypedAnswer> context(Answer answer) {
    return contexts.computeIfAbsent(Context.of(answer), context -> new HashMap<>());
  }
}
