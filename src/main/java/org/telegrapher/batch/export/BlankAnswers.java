package org.telegrapher.batch.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Template;
import org.telegrapher.batch.Question;
import org.telegrapher.batch.Student;
import org.telegrapher.table.CsvOutput;
import org.telegrapher.table.XlsxOutput;
import org.telegrapher.table.XlsxOutput.Column;

/** The answer file to fill in, with a row for each student and part. */
public record BlankAnswers(List<Student> students, List<Template> problems) {
  private static final List<Column> COLUMNS =
      List.of(
          new Column("student", 14),
          new Column("problem", 28),
          new Column("part", 10),
          new Column("answer", 36),
          new Column("unit", 8));

  public static final List<String> HEADINGS = COLUMNS.stream().map(Column::heading).toList();

  private interface Rows {
    void add(String... cells) throws IOException;
  }

  public void writeCsv(OutputStream out) throws IOException {
    CsvOutput csv = CsvOutput.start(out, HEADINGS);
    write(
        cells -> {
          for (String cell : cells) {
            csv.text(cell);
          }
          csv.endRow();
        });
    csv.flush();
  }

  public void writeXlsx(OutputStream out) throws IOException {
    try (XlsxOutput xlsx = new XlsxOutput(out, "answers", COLUMNS)) {
      write(xlsx::row);
    }
  }

  private void write(Rows rows) throws IOException {
    List<Question> questions = Question.allOf(problems);
    for (Student student : students) {
      for (Question question : questions) {
        // Where the unit is part of what is asked, it is the student's to give.
        boolean asked = question.part().ask() instanceof Ask.Value ask && ask.needsUnit();
        String unit = asked ? "" : question.part().unit().symbol();
        rows.add(student.id(), question.problem().id(), question.part().id(), "", unit);
      }
    }
  }
}
