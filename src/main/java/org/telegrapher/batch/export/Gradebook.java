package org.telegrapher.batch.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.telegrapher.batch.Spelling;
import org.telegrapher.batch.Student;
import org.telegrapher.message.Refusal;
import org.telegrapher.table.CsvOutput;

/**
 * The scores that count, for everyone on the roster.
 *
 * @param title the name of the grade item in a learning system
 * @param problems the problems' ids
 */
public record Gradebook(String title, List<String> problems, double maxTotal, List<Line> lines) {
  /** A student's score for each problem. */
  public record Line(Student student, List<Double> scores) {
    public double total() {
      double total = 0;
      for (double score : scores) {
        total += score;
      }
      return total;
    }
  }

  /** Every total is a number: a blank would erase a grade in Canvas, and stop Moodle's import. */
  public void write(GradebookFormat format, OutputStream out) throws IOException {
    CsvOutput csv =
        switch (format) {
          case PLAIN -> plain(out);
          case CANVAS -> canvas(out);
          case MOODLE ->
              moodle(out, lines.stream().anyMatch(line -> isKnownByEmail(line.student())));
          case MOODLE_EMAIL -> moodle(out, true);
          case BRIGHTSPACE -> brightspace(out);
        };
    csv.flush();
  }

  private CsvOutput plain(OutputStream out) throws IOException {
    List<String> headings = new ArrayList<>(List.of("student", "name"));
    headings.addAll(problems);
    headings.addAll(List.of("total", "max_total"));
    CsvOutput csv = CsvOutput.start(out, headings);
    for (Line line : lines) {
      csv.text(line.student().id()).text(line.student().name());
      line.scores().forEach(csv::number);
      csv.number(line.total()).number(maxTotal).endRow();
    }
    return csv;
  }

  /** ID stays empty: it is Canvas's own number, and a student number there can be someone else. */
  private CsvOutput canvas(OutputStream out) throws IOException {
    CsvOutput csv =
        CsvOutput.start(
            out, List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section", title));
    csv.text("Points Possible").text("").text("").text("").text("").number(maxTotal).endRow();
    for (Line line : lines) {
      Student student = line.student();
      boolean byLogin = isKnownByEmail(student);
      // A roster with no SIS User ID gave us the login, and Canvas tries each column in turn.
      boolean mayBeLogin = byLogin || student.id().chars().noneMatch(Character::isDigit);
      csv.text(student.name().isEmpty() ? student.id() : student.name()).text("");
      csv.text(byLogin ? "" : student.id()).text(mayBeLogin ? student.id() : "");
      csv.text("").number(line.total()).endRow();
    }
    return csv;
  }

  private CsvOutput moodle(OutputStream out, boolean byEmail) throws IOException {
    List<String> unknown =
        lines.stream()
            .map(Line::student)
            .filter(student -> email(student).isEmpty())
            .map(Student::id)
            .toList();
    if (byEmail && !unknown.isEmpty()) {
      throw Refusal.of("answers.moodle-needs-emails", Spelling.firstFew(unknown));
    }
    CsvOutput csv = CsvOutput.start(out, List.of(byEmail ? "Email address" : "ID number", title));
    for (Line line : lines) {
      csv.text(byEmail ? email(line.student()) : line.student().id()).number(line.total()).endRow();
    }
    return csv;
  }

  private CsvOutput brightspace(OutputStream out) throws IOException {
    CsvOutput csv =
        CsvOutput.start(
            out, List.of("OrgDefinedId", title + " Points Grade", "End-of-Line Indicator"));
    for (Line line : lines) {
      csv.text(line.student().id()).number(line.total()).text("#").endRow();
    }
    return csv;
  }

  private static boolean isKnownByEmail(Student student) {
    return student.id().contains("@");
  }

  private static String email(Student student) {
    return student.email().isEmpty() && isKnownByEmail(student) ? student.id() : student.email();
  }
}
