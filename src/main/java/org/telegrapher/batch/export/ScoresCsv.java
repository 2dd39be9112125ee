package org.telegrapher.batch.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.telegrapher.grading.Verdict;
import org.telegrapher.table.CsvOutput;

/** The columns of scores.csv, which has a row for each answer. */
public final class ScoresCsv {
  private static final List<String> HEADINGS =
      List.of(
          "student",
          "problem",
          "part",
          "answer",
          "verdict",
          "score",
          "max_score",
          "diagnosis",
          "feedback");

  /** One answer and its mark. */
  public record Entry(
      String student,
      String problem,
      String part,
      String answer,
      Verdict verdict,
      double score,
      double maxScore,
      String diagnosis,
      String feedback) {}

  private ScoresCsv() {}

  /** Writes the header, with any further columns after the usual ones. */
  public static CsvOutput start(OutputStream out, List<String> furtherHeadings) throws IOException {
    return CsvOutput.start(
        out, Stream.concat(HEADINGS.stream(), furtherHeadings.stream()).toList());
  }

  /** Writes the usual cells. The caller adds any further ones, and ends the row. */
  public static CsvOutput cells(CsvOutput csv, Entry entry) throws IOException {
    return csv.text(entry.student())
        .text(entry.problem())
        .text(entry.part())
        .text(entry.answer())
        .text(entry.verdict().id())
        .number(entry.score())
        .number(entry.maxScore())
        .text(entry.diagnosis())
        .text(entry.feedback());
  }
}
