package org.telegrapher.web.teach.assignment;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import org.telegrapher.batch.export.GradebookFormat;
import org.telegrapher.course.export.Exports;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.message.Language;
import org.telegrapher.web.http.Download;
import org.telegrapher.web.http.Refused;
import org.telegrapher.web.teach.page.Visit;

/** An assignment's files, under the names that the commands give them. */
public final class Downloads {
  private final Exports exports;

  public Downloads(Exports exports) {
    this.exports = exports;
  }

  public void file(Visit visit) throws IOException {
    Assignment assignment = visit.assignment();
    String name = visit.exchange().path("file");
    Language language = Language.fromTag(visit.query("in")).orElse(visit.exchange().language());
    String type =
        name.endsWith(".html")
            ? Download.HTML
            : name.endsWith(".xlsx") ? Download.XLSX : Download.CSV;
    visit
        .exchange()
        .download(
            assignment.course().id() + "-" + assignment.id() + "-" + name,
            type,
            out -> write(assignment, name, language, out));
  }

  private void write(Assignment assignment, String name, Language language, OutputStream out)
      throws IOException {
    Writer page = new OutputStreamWriter(out, UTF_8);
    switch (name) {
      case "sheets.html" -> exports.writeSheets(assignment, language, page);
      case "solutions.html" -> exports.writeSolutions(assignment, language, page);
      case "answer-key.csv" -> exports.writeAnswerKey(assignment, out);
      case "answers.csv" -> exports.blankAnswers(assignment).writeCsv(out);
      case "answers.xlsx" -> exports.blankAnswers(assignment).writeXlsx(out);
      case "scores.csv" -> exports.writeScores(assignment, out);
      default -> {
        GradebookFormat format = format(name);
        exports.gradebook(assignment).write(format, out);
      }
    }
    page.flush();
  }

  private static GradebookFormat format(String name) {
    return Arrays.stream(GradebookFormat.values())
        .filter(format -> format.fileName().equals(name))
        .findFirst()
        .orElseThrow(Refused::notFound);
  }
}
