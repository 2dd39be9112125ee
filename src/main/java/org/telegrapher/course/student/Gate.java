package org.telegrapher.course.student;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.Template;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.PartScore;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.model.Terms;
import org.telegrapher.course.storage.AnswerTable.Attempt;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Message;

/**
 * Whether one student may answer a problem, and whether they may see its solution. The two are
 * decided together because they must never both be so.
 */
final class Gate {
  private final Tables tables;
  private final Assignment assignment;
  private final long student;
  private final Terms terms;
  private final Instant now;
  private @Nullable List<Answer> answers;

  Gate(Tables tables, Assignment assignment, Enrolment student, Instant now) {
    this.tables = tables;
    this.assignment = assignment;
    this.terms =
        new Terms(assignment.rules(), tables.assignments().extension(assignment, student.key()));
    this.student = student.key();
    this.now = now;
  }

  /** A draft is refused just as an assignment that does not exist. */
  static Assignment published(Tables tables, Enrolment student, String assignmentId) {
    return tables
        .assignments()
        .find(student.course().key(), assignmentId)
        .filter(Assignment::published)
        .orElseThrow(() -> Tables.noAssignment(assignmentId));
  }

  /** The assignment, with the student's other requests and any change to it kept waiting. */
  static Assignment entered(Tables tables, Enrolment student, String assignmentId) {
    return tables
        .assignments()
        .findShared(student.course().key(), assignmentId, student.key())
        .filter(Assignment::published)
        .orElseThrow(() -> Tables.noAssignment(assignmentId));
  }

  static void requireOpened(Assignment assignment, Instant now) {
    if (new Terms(assignment.rules(), Extension.NONE).phase(now) == Terms.Phase.UPCOMING) {
      throw Denied.Kind.CLOSED.because(Message.of("course.not-open"));
    }
  }

  static int attemptsUsed(List<PartScore.Entry> entries) {
    int used = 0;
    for (PartScore.Entry entry : entries) {
      used = Math.max(used, entry.attempt());
    }
    return used;
  }

  Terms terms() {
    return terms;
  }

  List<Attempt> attempts(Template problem) {
    return tables.answers().attempts(assignment, student, problem, terms.attemptsRecalled());
  }

  boolean showsMarks() {
    return terms.showsMarks(now);
  }

  /** Why an answer would be refused, if it would. */
  Optional<Message> closed(Template problem, boolean solutionSeen) {
    return switch (terms.phase(now)) {
      case UPCOMING -> Optional.of(Message.of("course.not-open"));
      case CLOSED -> Optional.of(Message.of("course.closed"));
      case OPEN, LATE ->
          solutionSeen || showsSolution(problem, false)
              ? Optional.of(Message.of("course.solution-out"))
              : Optional.empty();
    };
  }

  boolean showsSolution(Template problem, boolean solutionSeen) {
    Terms.Phase phase = terms.phase(now);
    if (phase == Terms.Phase.UPCOMING || !showsMarks()) {
      return false;
    }
    boolean closed = phase == Terms.Phase.CLOSED;
    return switch (assignment.rules().solutions()) {
      case HIDDEN -> false;
      case SHOWN -> true;
      case WHEN_FINISHED -> solutionSeen || closed || finished(problem);
      case AFTER_CLOSE -> solutionSeen || closed;
      case AFTER_ALL_CLOSE ->
          solutionSeen
              || (closed
                  && tables.assignments().longestTerms(assignment).phase(now)
                      == Terms.Phase.CLOSED);
    };
  }

  /** Everything that the student has answered in the assignment, read once. */
  List<Answer> answers() {
    if (answers == null) {
      answers = tables.answers().of(assignment, student);
    }
    return answers;
  }

  /** Those of their answers to a part that compete to count. */
  List<PartScore.Entry> entries(ScoredPart part) {
    return answers().stream()
        .filter(answer -> answer.competes() && answer.part().equals(part.id()))
        .map(Answer::entry)
        .toList();
  }

  private boolean finished(Template problem) {
    for (ScoredPart part : assignment.parts(problem)) {
      List<PartScore.Entry> entries = entries(part);
      boolean right =
          switch (assignment.rules().counting()) {
            case BEST -> entries.stream().anyMatch(entry -> entry.verdict() == Verdict.CORRECT);
            case LAST ->
                PartScore.of(part, terms, entries, Optional.empty())
                    .verdict()
                    .equals(Optional.of(Verdict.CORRECT));
          };
      if (!part.dropped() && !right && terms.attemptsLeft(attemptsUsed(entries)).orElse(1) > 0) {
        return false;
      }
    }
    return true;
  }
}
