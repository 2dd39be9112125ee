package org.telegrapher.course.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.telegrapher.batch.export.ScoresCsv;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.PartScore;
import org.telegrapher.course.model.ScoreOverride;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.model.Terms;
import org.telegrapher.course.storage.AnswerTable;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.table.CsvOutput;

/** The rows of scores.csv for one revision of an assignment. */
final class ScoreRows {
  private static final List<String> FURTHER_HEADINGS =
      List.of("submission", "submitted_at", "attempt", "source", "penalty", "override");
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT);

  private final Storage storage;
  private final Assignment assignment;
  private final Map<PartId, ScoredPart> parts = new HashMap<>();
  private final Map<Long, String> studentIds = new HashMap<>();
  private final Map<Long, Extension> extensions = new HashMap<>();
  private final Map<Long, Map<PartId, Double>> overrides = new HashMap<>();

  ScoreRows(Storage storage, Assignment assignment) {
    this.storage = storage;
    this.assignment = assignment;
    assignment.parts().forEach(part -> parts.put(part.id(), part));
    extensions.putAll(storage.read(tables -> tables.assignments().extensions(assignment)));
    for (ScoreOverride override : storage.read(tables -> tables.answers().overrides(assignment))) {
      overrides
          .computeIfAbsent(override.student(), key -> new HashMap<>())
          .put(override.part(), override.score());
    }
  }

  Assignment assignment() {
    return assignment;
  }

  /** The header, and the answers up to this id. */
  void writeFile(OutputStream out, long upTo) throws IOException {
    write(ScoresCsv.start(out, FURTHER_HEADINGS), 0, upTo);
  }

  void writeMore(OutputStream out, long after, long upTo) throws IOException {
    write(CsvOutput.resume(out), after, upTo);
  }

  private void write(CsvOutput csv, long after, long upTo) throws IOException {
    try {
      storage.read(
          tables -> {
            tables.answers().forEach(assignment, after, upTo, answer -> row(tables, csv, answer));
            return true;
          });
    } catch (UncheckedIOException failure) {
      throw requireNonNull(failure.getCause());
    }
    csv.flush();
  }

  private void row(Tables tables, CsvOutput csv, Answer answer) {
    ScoredPart part = requireNonNull(parts.get(answer.part()));
    PartScore worth = worth(tables, answer, part);
    Answer.Outcome outcome = answer.outcome();
    Course course = assignment.course();
    Double override = overrides.getOrDefault(answer.student(), Map.of()).get(answer.part());
    try {
      ScoresCsv.cells(
          csv,
          new ScoresCsv.Entry(
              studentId(tables, answer.student()),
              part.id().problem(),
              part.id().part(),
              answer.typed().text(),
              outcome.verdict(),
              worth.score(),
              part.maxScore(),
              outcome.diagnosis(),
              outcome.feedback().in(course.language())));
      csv.text(submission(answer.origin())).text(TIME.format(answer.at().atZone(course.zone())));
      csv.text(answer.attempt() == 0 ? "" : Integer.toString(answer.attempt()));
      csv.text(
          answer.origin() instanceof Answer.Sent sent
              ? sent.channel().name().toLowerCase(Locale.ROOT)
              : "upload");
      csv.number(worth.penalty());
      (override == null ? csv.text("") : csv.number(override)).endRow();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private PartScore worth(Tables tables, Answer answer, ScoredPart part) {
    Terms terms =
        new Terms(assignment.rules(), extensions.getOrDefault(answer.student(), Extension.NONE));
    boolean lateRepeat =
        answer.origin() instanceof Answer.Sent sent
            && sent.repeat()
            && terms.penalty(answer.at()) > 0;
    List<PartScore.Entry> others =
        lateRepeat
            ? AnswerTable.Attempt.entries(
                tables
                    .answers()
                    .attempts(
                        assignment, answer.student(), part.problem(), terms.attemptsRecalled()),
                part)
            : List.of();
    return PartScore.ofOne(part, terms, answer.entry(), others);
  }

  private String studentId(Tables tables, long key) {
    if (!studentIds.containsKey(key)) {
      tables
          .students()
          .all(assignment.course())
          .forEach(each -> studentIds.put(each.key(), each.id()));
    }
    return requireNonNull(studentIds.get(key));
  }

  private static String submission(Answer.Origin origin) {
    return origin instanceof Answer.Uploaded row
        ? "upload-" + row.upload() + "-" + row.line()
        : ((Answer.Sent) origin).submission();
  }
}
