package org.telegrapher.course.student;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.telegrapher.bank.Template;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.PartScore;
import org.telegrapher.course.model.Points;
import org.telegrapher.course.model.ScoreOverride;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.model.Terms;
import org.telegrapher.course.storage.IssueTable;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.course.student.AssignmentView.PartState;
import org.telegrapher.course.student.AssignmentView.PastAnswer;
import org.telegrapher.course.student.AssignmentView.ProblemState;
import org.telegrapher.grading.Verdict;

/** Builds one student's view of an assignment, leaving out whatever is not released. */
final class Standing {
  private final Assignment assignment;
  private final Gate gate;
  private final Terms.Phase phase;
  private final List<ScoreOverride> overrides;
  private final Set<String> solutionsSeen = new HashSet<>();

  Standing(Tables tables, Assignment assignment, Enrolment student, Instant now) {
    this.assignment = assignment;
    this.gate = new Gate(tables, assignment, student, now);
    this.phase = gate.terms().phase(now);
    this.overrides = tables.answers().overrides(assignment, student.key());
    for (IssueTable.Issue issue : tables.issues().of(assignment, student.key())) {
      if (issue.solutionSeen()) {
        solutionsSeen.add(issue.problem());
      }
    }
  }

  AssignmentView view(boolean evenBeforeOpening) {
    List<ProblemState> problems =
        phase == Terms.Phase.UPCOMING && !evenBeforeOpening
            ? List.of()
            : assignment.problems().stream().map(this::problem).toList();
    double score = problems.stream().mapToDouble(problem -> problem.score().orElse(0)).sum();
    return new AssignmentView(
        assignment.id(),
        assignment.title(),
        gate.terms(),
        phase,
        shown(score),
        Points.rounded(assignment.maxScore()),
        problems);
  }

  private ProblemState problem(Template problem) {
    List<PartState> parts = new ArrayList<>();
    for (ScoredPart part : assignment.parts(problem)) {
      List<Answer> own =
          gate.answers().stream().filter(answer -> answer.part().equals(part.id())).toList();
      parts.add(part(part, own));
    }
    boolean seen = solutionsSeen.contains(problem.id());
    return new ProblemState(
        problem.id(),
        problem.title(),
        shown(parts.stream().mapToDouble(part -> part.score().orElse(0)).sum()),
        Points.rounded(parts.stream().mapToDouble(PartState::maxScore).sum()),
        gate.closed(problem, seen),
        gate.showsSolution(problem, seen),
        parts);
  }

  private PartState part(ScoredPart part, List<Answer> own) {
    Terms terms = gate.terms();
    boolean released = gate.showsMarks();
    List<PartScore.Entry> entries = gate.entries(part);
    Optional<ScoreOverride> override =
        overrides.stream().filter(each -> each.part().equals(part.id())).findFirst();
    PartScore score = PartScore.of(part, terms, entries, override);
    List<PastAnswer> history =
        own.stream()
            .filter(answer -> answer.outcome().verdict() != Verdict.BLANK)
            .sorted(Comparator.comparing(Answer::at))
            .map(
                answer ->
                    new PastAnswer(
                        answer.at(),
                        answer.typed().text(),
                        answer.attempt(),
                        answer.timed() && terms.isLate(answer.at()),
                        answer.origin() instanceof Answer.Uploaded,
                        ShownMark.of(answer, part, terms, entries, released)))
            .toList();
    int used = Gate.attemptsUsed(entries);
    return new PartState(
        part.id().part(),
        used,
        terms.attemptsLeft(used),
        score.verdict().map(verdict -> released ? verdict : Verdict.WITHHELD),
        shown(score.score()),
        part.maxScore(),
        released && override.isPresent(),
        history);
  }

  private OptionalDouble shown(double score) {
    return gate.showsMarks() ? OptionalDouble.of(Points.rounded(score)) : OptionalDouble.empty();
  }
}
