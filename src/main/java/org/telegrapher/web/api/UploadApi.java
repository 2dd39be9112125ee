package org.telegrapher.web.api;

import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.telegrapher.batch.answers.ColumnMapping;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Upload;
import org.telegrapher.course.upload.FileOptions;
import org.telegrapher.course.upload.Findings;
import org.telegrapher.course.upload.Uploads;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Language;
import org.telegrapher.notation.DecimalMark;
import org.telegrapher.table.ReadOptions;
import org.telegrapher.web.http.Exchange;
import org.telegrapher.web.http.SentFile;

/** Answer files sent by script. */
public final class UploadApi {
  private final Uploads uploads;

  record Applied(
      String upload,
      boolean duplicate,
      int answers,
      int students,
      Map<String, Integer> counts,
      List<Row> rejected,
      List<Row> review,
      List<String> notes) {}

  record Row(long line, String student, String problem, String part, String answer, String reason) {
    static Row of(Upload.RejectedRow row, Language language) {
      return new Row(
          row.line(),
          row.student(),
          row.problem(),
          row.part(),
          row.answer(),
          row.reason().in(language));
    }

    static Row of(Findings.Doubt row, Language language) {
      return new Row(
          row.line(),
          row.student(),
          row.part().problem(),
          row.part().part(),
          row.answer(),
          row.why().in(language));
    }
  }

  record Listed(
      String upload, String file, String state, String by, String at, int answers, int rejected) {
    static Listed of(Upload upload, ZoneId zone) {
      return new Listed(
          Long.toString(upload.key()),
          upload.fileName(),
          Wire.id(upload.state()),
          upload.by(),
          Wire.time(upload.at(), zone),
          upload.answers(),
          upload.rejected());
    }
  }

  record UploadList(List<Listed> uploads) {}

  public UploadApi(Uploads uploads) {
    this.uploads = uploads;
  }

  public void list(Exchange exchange) {
    ZoneId zone = exchange.course().zone();
    exchange.json(
        new UploadList(
            uploads.list(exchange.assignment()).stream()
                .map(each -> Listed.of(each, zone))
                .toList()));
  }

  public void apply(Exchange exchange) {
    Assignment assignment = exchange.assignment();
    String mark = exchange.query("decimal_mark");
    FileOptions options =
        new FileOptions(
            readOptions(exchange),
            ColumnMapping.parse(exchange.query().all("map")),
            mark.isEmpty()
                ? DecimalMark.UNKNOWN
                : Wire.choice("decimal_mark", mark, DecimalMark.class));
    SentFile file = exchange.file();
    Uploads.Result result =
        uploads.apply(exchange.instructor(), assignment, file.name(), file.content(), options);
    Findings found = result.findings();
    Language language = exchange.language();
    exchange.json(
        new Applied(
            Long.toString(result.upload().key()),
            found.duplicate(),
            found.answers(),
            found.students(),
            counts(found),
            found.rejected().stream().map(row -> Row.of(row, language)).toList(),
            found.doubts().stream().map(row -> Row.of(row, language)).toList(),
            found.notes().stream().map(note -> note.in(language)).toList()));
  }

  public void withdraw(Exchange exchange) {
    uploads.withdraw(exchange.instructor(), exchange.assignment(), exchange.pathNumber("upload"));
    exchange.status(204);
  }

  static ReadOptions readOptions(Exchange exchange) {
    return ReadOptions.of(
        exchange.query("encoding"), exchange.query("separator"), exchange.query("sheet"));
  }

  private static Map<String, Integer> counts(Findings found) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Verdict verdict :
        List.of(
            Verdict.CORRECT, Verdict.CARRIED, Verdict.INCORRECT, Verdict.INVALID, Verdict.BLANK)) {
      counts.put(verdict.id(), found.verdicts().getOrDefault(verdict, 0));
    }
    counts.put(Verdict.REJECTED.id(), found.rejected().size());
    return counts;
  }
}
