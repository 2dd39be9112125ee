package org.telegrapher.course.student;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.assignment.Issuer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.storage.IssueTable;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.grading.Marker;
import org.telegrapher.grading.Preview;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.render.ProblemView;

/** What a student reads: their assignments, problems, history and solutions. */
public final class Studies {
  private final Storage storage;
  private final Clock clock;
  private final Issuer issuer;

  /** An assignment with the student's own problems, in the same order as their states. */
  public record Paper(AssignmentView assignment, List<Question> questions) {
    public Question question(String problemId) {
      return questions.get(assignment.problems().indexOf(assignment.problem(problemId)));
    }
  }

  public Studies(Storage storage, Clock clock, Issuer issuer) {
    this.storage = storage;
    this.clock = clock;
    this.issuer = issuer;
  }

  /** The published assignments, in the order of making, those still to open included. */
  public List<AssignmentView> assignments(Enrolment student) {
    Instant now = clock.instant();
    return storage.read(
        tables ->
            tables.assignments().all(student.course()).stream()
                .filter(Assignment::published)
                .map(assignment -> new Standing(tables, assignment, student, now).view(false))
                .toList());
  }

  public AssignmentView assignment(Enrolment student, String assignmentId) {
    Instant now = clock.instant();
    return storage.read(
        tables ->
            new Standing(tables, Gate.published(tables, student, assignmentId), student, now)
                .view(false));
  }

  /** Refused before the opening time. */
  public Paper paper(Enrolment student, String assignmentId) {
    return viewAs(opened(student, assignmentId), student);
  }

  /** For the instructor: what a student sees, even of a draft or before the opening time. */
  public Paper viewAs(Assignment assignment, Enrolment student) {
    List<Question> questions =
        issuer.variants(assignment, student).stream()
            .map(variant -> new Question(variant, assignment.parts(variant.template())))
            .toList();
    Instant now = clock.instant();
    return new Paper(
        storage.read(tables -> new Standing(tables, assignment, student, now).view(true)),
        questions);
  }

  /** How the text would be read. No key goes into it. */
  public Preview preview(Enrolment student, String assignmentId, PartId part, String text) {
    return Marker.preview(opened(student, assignmentId).part(part).part(), TypedAnswer.of(text));
  }

  /**
   * The worked solution, as HTML. Opening it is remembered, and keeps the problem closed to this
   * student even under a later extension, so call this only when the student asks for it.
   */
  public String solution(
      Enrolment student, String assignmentId, String problemId, Language language) {
    Instant now = clock.instant();
    Variant variant =
        storage.write(
            tables -> {
              Assignment assignment = Gate.entered(tables, student, assignmentId);
              Gate.requireOpened(assignment, now);
              Template problem = assignment.problem(problemId);
              IssueTable.Issue issue = Issuer.issue(tables, assignment, student, problem);
              Gate gate = new Gate(tables, assignment, student, now);
              if (!gate.showsSolution(problem, issue.solutionSeen())) {
                throw Denied.Kind.FORBIDDEN.because(Message.of("course.no-solution-yet"));
              }
              if (!issue.solutionSeen()) {
                tables.issues().noteSolutionSeen(assignment, student.key(), problemId);
              }
              return Variant.of(problem, issue.givens());
            });
    return ProblemView.of(variant, language).solutionHtml();
  }

  private Assignment opened(Enrolment student, String assignmentId) {
    Assignment assignment = storage.read(tables -> Gate.published(tables, student, assignmentId));
    Gate.requireOpened(assignment, clock.instant());
    return assignment;
  }
}
