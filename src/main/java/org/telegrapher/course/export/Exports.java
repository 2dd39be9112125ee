package org.telegrapher.course.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.batch.Issued;
import org.telegrapher.batch.export.AnswerKey;
import org.telegrapher.batch.export.BlankAnswers;
import org.telegrapher.batch.export.Gradebook;
import org.telegrapher.course.assignment.Issuer;
import org.telegrapher.course.gradebook.Grades;
import org.telegrapher.course.gradebook.Scores;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.message.Language;
import org.telegrapher.render.Sheet;
import org.telegrapher.render.Sheets;

/** The files that an instructor downloads. Each method leaves its stream open. */
public final class Exports {
  private final Storage storage;
  private final Issuer issuer;
  private final Grades grades;

  public Exports(Storage storage, Issuer issuer, Grades grades) {
    this.storage = storage;
    this.issuer = issuer;
    this.grades = grades;
  }

  /** Straight from the database, and the same as the file in the data folder. */
  public void writeScores(Assignment assignment, OutputStream out) throws IOException {
    Assignment now = storage.read(tables -> tables.current(assignment));
    new ScoreRows(storage, now).writeFile(out, Long.MAX_VALUE);
  }

  /** To be written in any {@link GradebookFormat}. */
  public Gradebook gradebook(Assignment assignment) {
    Scores scores = grades.scores(assignment);
    return new Gradebook(
        assignment.title().in(assignment.course().language()),
        scores.assignment().problems().stream().map(Template::id).toList(),
        scores.maxTotal(),
        scores.lines().stream()
            .map(line -> new Gradebook.Line(line.student().student(), scores.byProblem(line)))
            .toList());
  }

  public void writeAnswerKey(Assignment assignment, OutputStream out) throws IOException {
    AnswerKey.write(out, issued(assignment));
  }

  /** To be written as CSV or xlsx. */
  public BlankAnswers blankAnswers(Assignment assignment) {
    return new BlankAnswers(
        students(assignment).stream().map(Enrolment::student).toList(), assignment.problems());
  }

  /** A self-contained page to print, with every student's problems. */
  public void writeSheets(Assignment assignment, Language language, Writer out) throws IOException {
    Sheets.writeProblems(out, assignment.title(), language, sheets(assignment));
  }

  public void writeSolutions(Assignment assignment, Language language, Writer out)
      throws IOException {
    Sheets.writeSolutions(out, assignment.title(), language, sheets(assignment));
  }

  private List<Sheet> sheets(Assignment assignment) {
    return issued(assignment).stream()
        .map(each -> new Sheet(each.student().id(), each.student().name(), each.variants()))
        .toList();
  }

  private List<Issued> issued(Assignment assignment) {
    List<Enrolment> students = students(assignment);
    Map<Long, List<Variant>> variants = issuer.variants(assignment, students);
    return students.stream()
        .map(each -> new Issued(each.student(), requireNonNull(variants.get(each.key()))))
        .toList();
  }

  private List<Enrolment> students(Assignment assignment) {
    return storage.read(tables -> tables.students().active(assignment.course()));
  }
}
