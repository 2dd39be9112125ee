package org.telegrapher.course.gradebook;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.telegrapher.bank.Key;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.assignment.Issuer;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.AuditEntry;
import org.telegrapher.course.model.Checks;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.PartScore;
import org.telegrapher.course.model.Points;
import org.telegrapher.course.model.ScoreOverride;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.model.Terms;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.message.Words;

/** The instructor's gradebook, down to each typed answer, and overrides. */
public final class Grades {
  private final Storage storage;
  private final Clock clock;
  private final Issuer issuer;

  /** One student's work on an assignment. */
  public record Work(Enrolment student, Terms terms, double total, List<PartWork> parts) {}

  /** One student's work on a part, the oldest answer first. */
  public record PartWork(ScoredPart part, Variant variant, PartScore score, List<Marked> answers) {
    public Key key() {
      return variant.key(part.part());
    }
  }

  /**
   * A typed answer with what it is worth.
   *
   * @param score after the late penalty
   * @param counts whether it is the one that counts, if there is no override
   */
  public record Marked(Answer answer, double score, double penalty, boolean counts) {}

  public Grades(Storage storage, Clock clock, Issuer issuer) {
    this.storage = storage;
    this.clock = clock;
    this.issuer = issuer;
  }

  public Scores scores(Assignment assignment) {
    return storage.read(
        tables -> {
          Assignment now = tables.current(assignment);
          Tally tally = new Tally(tables, now);
          tables.answers().forEachEntry(now, tally);
          return tally.scores();
        });
  }

  public Work work(Assignment assignment, Enrolment student) {
    List<Variant> variants = issuer.variants(assignment, student);
    return storage.read(
        tables -> {
          Terms terms =
              new Terms(
                  assignment.rules(), tables.assignments().extension(assignment, student.key()));
          List<Answer> answers = tables.answers().of(assignment, student.key());
          List<ScoreOverride> overrides = tables.answers().overrides(assignment, student.key());
          List<PartWork> parts = new ArrayList<>();
          for (Variant variant : variants) {
            for (ScoredPart part : assignment.parts(variant.template())) {
              parts.add(partWork(part, variant, terms, answers, overrides));
            }
          }
          double total = parts.stream().mapToDouble(part -> part.score().score()).sum();
          return new Work(student, terms, Points.rounded(total), parts);
        });
  }

  /** Sets a part's score, from 0 to its points. It stays through regrades and later answers. */
  public void override(
      Instructor by,
      Assignment assignment,
      Enrolment student,
      PartId part,
      double score,
      String reason) {
    String why = Checks.requiredLine(reason, Message.of("course.field.reason"), 1000);
    storage.change(
        tables -> {
          Assignment now = tables.locked(assignment).requirePublished();
          double most = now.part(part).part().points();
          if (!(score >= 0 && score <= most)) {
            throw Refusal.of("course.override-range", most);
          }
          tables.students().get(now.course(), student.id());
          double points = Points.rounded(score);
          tables
              .answers()
              .setOverride(
                  now,
                  new ScoreOverride(student.key(), part, points, why, by.login(), clock.instant()));
          record(tables, now, by, student, Message.of("course.audit.override", part, points), why);
        });
  }

  public void removeOverride(Instructor by, Assignment assignment, Enrolment student, PartId part) {
    storage.change(
        tables -> {
          Assignment now = tables.locked(assignment);
          if (tables.answers().removeOverride(now, student.key(), part)) {
            record(tables, now, by, student, Message.of("course.audit.no-override", part), "");
          }
        });
  }

  /**
   * Publishing, changes of rules, extensions, uploads, overrides and regrades, the newest first.
   */
  public List<AuditEntry> auditTrail(Assignment assignment) {
    return storage.read(tables -> tables.audit().all(assignment));
  }

  private void record(
      Tables tables,
      Assignment assignment,
      Instructor by,
      Enrolment student,
      Message what,
      String reason) {
    tables
        .audit()
        .add(
            assignment,
            new AuditEntry(clock.instant(), by.login(), student.id(), Words.of(what), reason));
    tables.assignments().touch(assignment);
  }

  private static PartWork partWork(
      ScoredPart part,
      Variant variant,
      Terms terms,
      List<Answer> all,
      List<ScoreOverride> overrides) {
    List<Answer> answers =
        all.stream()
            .filter(answer -> answer.part().equals(part.id()))
            .sorted(Comparator.comparing(Answer::at))
            .toList();
    List<PartScore.Entry> entries =
        answers.stream().filter(Answer::competes).map(Answer::entry).toList();
    Optional<ScoreOverride> override =
        overrides.stream().filter(each -> each.part().equals(part.id())).findFirst();
    PartScore score = PartScore.of(part, terms, entries, override);
    List<Marked> marked = new ArrayList<>();
    for (Answer answer : answers) {
      PartScore worth = PartScore.ofOne(part, terms, answer.entry(), entries);
      boolean counts = score.counting().filter(entry -> entry.answer() == answer.id()).isPresent();
      marked.add(
          new Marked(
              answer, Points.rounded(worth.score()), Points.rounded(worth.penalty()), counts));
    }
    return new PartWork(part, variant, score, marked);
  }
}
