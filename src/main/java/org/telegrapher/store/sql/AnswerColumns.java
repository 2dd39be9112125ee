package org.telegrapher.store.sql;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.PartScore;
import org.telegrapher.grading.Slip;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Words;
import org.telegrapher.notation.DecimalMark;

/** An answer as a row, and back. */
final class AnswerColumns {
  static final String ALL =
      "student, problem, part, typed, decimal_mark, given_at,"
          + " upload, line, timed, superseded,"
          + " submission, channel, request_key, attempt, repeated, attempts_left, withheld,"
          + " verdict, credit, diagnosis, feedback_en, feedback_ja, guarded,"
          + " note_en, note_ja, reviewed";
  static final String ENTRY = "id, verdict, credit, given_at, timed, attempt";

  private AnswerColumns() {}

  /** The values of {@link #ALL}. */
  static List<@Nullable Object> values(Answer answer) {
    List<@Nullable Object> values = new ArrayList<>(32);
    PartId part = answer.part();
    values.addAll(
        Sql.row(
            answer.student(),
            part.problem(),
            part.part(),
            answer.typed().text(),
            answer.typed().mark(),
            answer.at()));
    if (answer.origin() instanceof Answer.Sent sent) {
      values.addAll(Sql.row(null, null, true, false));
      values.addAll(
          Sql.row(
              sent.submission(),
              sent.channel(),
              sent.requestKey(),
              sent.attempt(),
              sent.repeat(),
              sent.attemptsLeft(),
              sent.withheld()));
    } else if (answer.origin() instanceof Answer.Uploaded row) {
      values.addAll(Sql.row(row.upload(), row.line(), row.timed(), row.superseded()));
      values.addAll(Sql.row(null, null, null, 0, false, null, false));
    }
    Answer.Outcome outcome = answer.outcome();
    Words feedback = outcome.feedback();
    values.addAll(
        Sql.row(
            outcome.verdict().id(),
            outcome.credit(),
            outcome.diagnosis(),
            feedback.en(),
            feedback.ja(),
            outcome.guarded()));
    values.addAll(Sql.row(answer.note().en(), answer.note().ja(), answer.reviewed()));
    return values;
  }

  /** From the id, followed by {@link #ALL}. */
  static Answer answer(Cells row) throws SQLException {
    return new Answer(
        row.number(),
        row.number(),
        row.part(),
        new TypedAnswer(row.text(), DecimalMark.valueOf(row.text())),
        row.time(),
        origin(row),
        new Answer.Outcome(
            Verdict.fromId(row.text()), row.real(), slips(row.text()), row.words(), row.flag()),
        row.words(),
        row.flag());
  }

  /** From {@link #ENTRY}. */
  static PartScore.Entry entry(Cells row) throws SQLException {
    return new PartScore.Entry(
        row.number(), Verdict.fromId(row.text()), row.real(), row.time(), row.flag(), row.count());
  }

  private static Answer.Origin origin(Cells row) throws SQLException {
    Answer.Uploaded uploaded =
        new Answer.Uploaded(row.number(), row.number(), row.flag(), row.flag());
    if (uploaded.upload() != 0) {
      row.skip(7);
      return uploaded;
    }
    return new Answer.Sent(
        row.text(),
        Answer.Channel.valueOf(row.text()),
        row.text(),
        row.count(),
        row.flag(),
        row.optionalCount(),
        row.flag());
  }

  private static List<Slip> slips(String diagnosis) {
    return diagnosis.isEmpty()
        ? List.of()
        : Stream.of(diagnosis.split(" ")).map(Slip::fromId).toList();
  }
}
