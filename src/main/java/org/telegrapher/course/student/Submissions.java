package org.telegrapher.course.student;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.account.Secrets;
import org.telegrapher.course.assignment.Issuer;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.PartScore;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.model.Terms;
import org.telegrapher.course.storage.AnswerTable.Attempt;
import org.telegrapher.course.storage.IssueTable;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.course.student.Submission.PartReply;
import org.telegrapher.course.student.Submission.Receipt;
import org.telegrapher.message.Message;

/** Takes students' answers. Counting attempts, marking and storing are one transaction. */
public final class Submissions {
  private static final int ID_LENGTH = 16;

  private final Storage storage;

  /** What the reply is made from, once the transaction is out of others' way. */
  private record Stored(
      Assignment assignment,
      Terms terms,
      boolean showsMarks,
      List<Attempt> earlier,
      List<Answer> answers) {}

  public Submissions(Storage storage) {
    this.storage = storage;
  }

  /**
   * Returns only when the answers are durably stored.
   *
   * @param arrived read before any wait for the database, which must not make an answer late
   */
  public Receipt submit(
      Enrolment student, String assignmentId, Submission submission, Instant arrived) {
    Instant now = arrived.truncatedTo(ChronoUnit.MILLIS);
    String id = Secrets.random(ID_LENGTH);
    return receipt(
        storage.write(tables -> take(tables, student, assignmentId, submission, id, now)));
  }

  private static Stored take(
      Tables tables,
      Enrolment student,
      String assignmentId,
      Submission submission,
      String id,
      Instant now) {
    Assignment assignment = Gate.entered(tables, student, assignmentId);
    Gate gate = new Gate(tables, assignment, student, now);
    List<Answer> answers = alreadyTaken(tables, assignment, student, submission);
    if (answers.isEmpty()) {
      Gate.requireOpened(assignment, now);
    }
    Template problem = assignment.problem(submission.problem());
    List<Attempt> earlier = gate.attempts(problem);
    if (answers.isEmpty()) {
      submission
          .answers()
          .keySet()
          .forEach(part -> assignment.part(new PartId(problem.id(), part)));
      IssueTable.Issue issue = Issuer.issue(tables, assignment, student, problem);
      Optional<Message> closed = gate.closed(problem, issue.solutionSeen());
      if (closed.isPresent()) {
        throw Denied.Kind.CLOSED.because(closed.get());
      }
      Variant variant = Variant.of(problem, issue.givens());
      answers = new Attempts(assignment, gate, variant, earlier).mark(student, submission, id, now);
      tables.answers().add(assignment, answers);
      LateFollowThrough.credit(tables, assignment, issue, earlier, answers);
    }
    return new Stored(assignment, gate.terms(), gate.showsMarks(), earlier, answers);
  }

  private static List<Answer> alreadyTaken(
      Tables tables, Assignment assignment, Enrolment student, Submission submission) {
    if (submission.idempotencyKey().isEmpty()) {
      return List.of();
    }
    List<Answer> taken =
        tables.answers().withRequestKey(assignment, student.key(), submission.idempotencyKey());
    boolean same =
        taken.size() == submission.answers().size()
            && taken.stream()
                .allMatch(
                    answer ->
                        answer.part().problem().equals(submission.problem())
                            && answer
                                .typed()
                                .text()
                                .equals(submission.answers().get(answer.part().part())));
    if (!taken.isEmpty() && !same) {
      throw Denied.Kind.KEY_REUSED.because(Message.of("course.key-reused"));
    }
    return taken;
  }

  private static Receipt receipt(Stored stored) {
    List<PartReply> parts = new ArrayList<>();
    for (Answer answer : stored.answers()) {
      Answer.Sent sent = (Answer.Sent) answer.origin();
      ScoredPart part = stored.assignment().part(answer.part());
      List<PartScore.Entry> others =
          sent.repeat() ? Attempt.entries(stored.earlier(), part) : List.of();
      boolean released = stored.showsMarks() && !sent.withheld();
      ShownMark mark = ShownMark.of(answer, part, stored.terms(), others, released);
      parts.add(new PartReply(answer.part().part(), mark, sent.attemptsLeft()));
    }
    Answer first = stored.answers().get(0);
    return new Receipt(((Answer.Sent) first.origin()).submission(), first.at(), parts);
  }
}
