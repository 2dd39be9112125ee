package org.telegrapher.batch.answers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.telegrapher.bank.Bank;
import org.telegrapher.bank.Template;
import org.telegrapher.batch.Roster;
import org.telegrapher.batch.Student;
import org.telegrapher.message.Language;
import org.telegrapher.notation.DecimalMark;
import org.telegrapher.table.ReadOptions;
import org.telegrapher.table.TableFile;

/** Reads answer files for two students and the set core. */
final class Sample {
  static final String LONG = "student,problem,part,answer\n";
  static final LocalDate TODAY = LocalDate.of(2026, 11, 2);

  private static final List<Template> CORE = Bank.shipped().set("core").problems();
  private static final Roster ROSTER =
      Roster.of(
          List.of(
              new Student("001", "", "one@example.com"),
              new Student("002", "", "two@example.com")));

  private Sample() {}

  static AnswerFile open(byte[] bytes, String... mapping) {
    return AnswerFile.open(
        TableFile.of(bytes, ReadOptions.DETECT),
        ROSTER,
        CORE,
        ColumnMapping.parse(List.of(mapping)),
        DecimalMark.UNKNOWN,
        TODAY);
  }

  static AnswerFile open(String text, String... mapping) {
    return open(text.getBytes(UTF_8), mapping);
  }

  static List<AnswerRow> rows(AnswerFile file) {
    List<AnswerRow> rows = new ArrayList<>();
    file.forEach(rows::add);
    return rows;
  }

  /** Each row in a few words. */
  static List<String> told(AnswerFile file) {
    return rows(file).stream().map(Sample::told).toList();
  }

  private static String told(AnswerRow row) {
    if (row instanceof AnswerRow.Rejected rejected) {
      return "line " + row.line() + " rejected: " + rejected.reason().in(Language.EN);
    }
    AnswerRow.Placed placed = (AnswerRow.Placed) row;
    String text = row instanceof AnswerRow.Damaged ? "damaged" : row.text();
    return placed.student().id() + " " + placed.question().part().id() + " " + text;
  }
}
