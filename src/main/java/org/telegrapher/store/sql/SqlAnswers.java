package org.telegrapher.store.sql;

import java.sql.SQLException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Template;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.ScoreOverride;
import org.telegrapher.course.storage.AnswerTable;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Words;

/** Limits are written into the SQL, because SQLite plans again each time that one is bound. */
final class SqlAnswers implements AnswerTable {
  private static final String INSERT =
      Sql.insert("answer", AnswerColumns.ALL + ", competes, assignment");
  private static final String VISIBLE =
      " FROM answer WHERE assignment = ?"
          + " AND (upload IS NULL OR upload IN (SELECT id FROM upload WHERE state = 'APPLIED'))";
  private static final String ANSWERS = "SELECT id, " + AnswerColumns.ALL + VISIBLE;
  private static final String OVERRIDES =
      "SELECT student, problem, part, score, reason, author, made_at FROM score_override WHERE assignment = ?";

  private static final String ATTEMPTS =
      "SELECT part, typed, "
          + AnswerColumns.ENTRY
          + " FROM answer WHERE student = ? AND assignment = ? AND problem = ? AND attempt > 0";
  private static final String WITH_REQUEST_KEY =
      "SELECT id, "
          + AnswerColumns.ALL
          + " FROM answer WHERE student = ? AND assignment = ? AND request_key = ?";
  private static final int REPEATS_RECALLED = 3;

  private final Sql sql;

  SqlAnswers(Sql sql) {
    this.sql = sql;
  }

  @Override
  public void add(Assignment assignment, List<Answer> answers) {
    sql.batch(
        INSERT,
        answers,
        answer -> {
          List<@Nullable Object> values = AnswerColumns.values(answer);
          values.add(answer.competes());
          values.add(assignment.key());
          return values;
        });
  }

  @Override
  public void forEach(Assignment assignment, long after, long upTo, Consumer<Answer> action) {
    sql.each(
        ANSWERS + " AND id > ? AND id <= ? ORDER BY id",
        row -> action.accept(AnswerColumns.answer(row)),
        assignment.key(),
        after,
        upTo);
  }

  @Override
  public void forEachEntry(Assignment assignment, Entries action) {
    sql.each(
        "SELECT student, problem, part, " + AnswerColumns.ENTRY + VISIBLE + " AND competes = 1",
        row -> action.accept(row.number(), row.part(), AnswerColumns.entry(row)),
        assignment.key());
  }

  @Override
  public List<Answer> of(Assignment assignment, long student) {
    return inOrder(
        sql.list(ANSWERS + " AND student = ?", AnswerColumns::answer, assignment.key(), student));
  }

  @Override
  public List<Answer> withRequestKey(Assignment assignment, long student, String requestKey) {
    return inOrder(
        sql.list(WITH_REQUEST_KEY, AnswerColumns::answer, student, assignment.key(), requestKey));
  }

  @Override
  public List<Attempt> attempts(
      Assignment assignment, long student, Template problem, int recalled) {
    // Up to here, one query for everything costs less than two for each part.
    int whole = 2 * recalled * problem.parts().size();
    List<Attempt> attempts =
        sql.list(
            ATTEMPTS + " LIMIT " + (whole + 1),
            SqlAnswers::attempt,
            student,
            assignment.key(),
            problem.id());
    if (attempts.size() > whole) {
      attempts.clear();
      for (Part part : problem.parts()) {
        for (boolean repeats : List.of(false, true)) {
          sql.each(
              ATTEMPTS
                  + " AND part = ? AND repeated = ? ORDER BY id DESC LIMIT "
                  + (repeats ? REPEATS_RECALLED : recalled),
              row -> attempts.add(attempt(row)),
              student,
              assignment.key(),
              problem.id(),
              part.id(),
              repeats);
        }
      }
    }
    attempts.sort(Comparator.comparingLong(attempt -> attempt.entry().answer()));
    return attempts;
  }

  @Override
  public List<Answer> unreviewed(Assignment assignment) {
    return sql.list(
        ANSWERS + " AND reviewed = 0 AND (verdict = ? OR note_en <> '') ORDER BY id",
        AnswerColumns::answer,
        assignment.key(),
        Verdict.INVALID.id());
  }

  @Override
  public long lastId(Assignment assignment) {
    return sql.list(
            "SELECT MAX(id) FROM answer WHERE assignment = ?", Cells::number, assignment.key())
        .get(0);
  }

  @Override
  public void updateOutcomes(List<Answer> answers) {
    sql.batch(
        "UPDATE answer SET verdict = ?, credit = ?, diagnosis = ?, feedback_en = ?, feedback_ja = ? WHERE id = ?",
        answers,
        answer -> {
          Answer.Outcome outcome = answer.outcome();
          Words feedback = outcome.feedback();
          return Sql.row(
              outcome.verdict().id(),
              outcome.credit(),
              outcome.diagnosis(),
              feedback.en(),
              feedback.ja(),
              answer.id());
        });
  }

  @Override
  public void setReviewed(Assignment assignment, Collection<Long> ids) {
    sql.batch(
        "UPDATE answer SET reviewed = 1 WHERE assignment = ? AND id = ?",
        ids,
        id -> Sql.row(assignment.key(), id));
  }

  @Override
  public List<ScoreOverride> overrides(Assignment assignment) {
    return sql.list(OVERRIDES, SqlAnswers::override, assignment.key());
  }

  @Override
  public List<ScoreOverride> overrides(Assignment assignment, long student) {
    return sql.list(
        OVERRIDES + " AND student = ?", SqlAnswers::override, assignment.key(), student);
  }

  @Override
  public void setOverride(Assignment assignment, ScoreOverride override) {
    PartId part = override.part();
    removeOverride(assignment, override.student(), part);
    sql.update(
        Sql.insert(
            "score_override", "assignment, student, problem, part, score, reason, author, made_at"),
        assignment.key(),
        override.student(),
        part.problem(),
        part.part(),
        override.score(),
        override.reason(),
        override.by(),
        override.at());
  }

  @Override
  public boolean removeOverride(Assignment assignment, long student, PartId part) {
    return sql.update(
            "DELETE FROM score_override WHERE assignment = ? AND student = ? AND problem = ? AND part = ?",
            assignment.key(),
            student,
            part.problem(),
            part.part())
        > 0;
  }

  private static ScoreOverride override(Cells row) throws SQLException {
    return new ScoreOverride(
        row.number(), row.part(), row.real(), row.text(), row.text(), row.time());
  }

  private static Attempt attempt(Cells row) throws SQLException {
    return new Attempt(row.text(), row.text(), AnswerColumns.entry(row));
  }

  /** Sorted here, since an ORDER BY would draw the planner away from the student's index. */
  private static List<Answer> inOrder(List<Answer> answers) {
    return answers.stream().sorted(Comparator.comparingLong(Answer::id)).toList();
  }
}
