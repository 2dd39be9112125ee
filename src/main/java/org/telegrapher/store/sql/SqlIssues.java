package org.telegrapher.store.sql;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.telegrapher.bank.Givens;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.storage.IssueTable;

final class SqlIssues implements IssueTable {
  private static final String ISSUES =
      "SELECT student, problem, givens, solution_seen FROM issue WHERE assignment = ?";

  private final Sql sql;

  SqlIssues(Sql sql) {
    this.sql = sql;
  }

  @Override
  public void add(Assignment assignment, List<Issue> issues, int generatorVersion) {
    sql.batch(
        """
        INSERT INTO issue (assignment, student, problem, givens, givens_hash, generator, solution_seen)
        SELECT ?, id, ?, ?, ?, ?, 0 FROM student WHERE id = ? ON CONFLICT DO NOTHING
        """,
        issues,
        issue -> {
          String givens = issue.givens().toJson();
          return Sql.row(
              assignment.key(),
              issue.problem(),
              givens,
              givens.hashCode(),
              generatorVersion,
              issue.student());
        });
  }

  @Override
  public List<Issue> all(Assignment assignment) {
    return sql.list(ISSUES, SqlIssues::issue, assignment.key());
  }

  @Override
  public List<Issue> of(Assignment assignment, long student) {
    return sql.list(ISSUES + " AND student = ?", SqlIssues::issue, assignment.key(), student);
  }

  @Override
  public Optional<Issue> find(Assignment assignment, long student, String problem) {
    return sql.first(
        ISSUES + " AND student = ? AND problem = ?",
        SqlIssues::issue,
        assignment.key(),
        student,
        problem);
  }

  @Override
  public Set<Long> assignmentsWith(Givens givens) {
    String json = givens.toJson();
    return Set.copyOf(
        sql.list(
            "SELECT assignment FROM issue WHERE givens_hash = ? AND givens = ?",
            Cells::number,
            json.hashCode(),
            json));
  }

  @Override
  public void noteSolutionSeen(Assignment assignment, long student, String problem) {
    sql.update(
        "UPDATE issue SET solution_seen = 1 WHERE assignment = ? AND student = ? AND problem = ?",
        assignment.key(),
        student,
        problem);
  }

  @Override
  public Set<Long> sawSolutions(Assignment assignment) {
    return Set.copyOf(
        sql.list(
            "SELECT student FROM issue WHERE assignment = ? AND solution_seen = 1",
            Cells::number,
            assignment.key()));
  }

  @Override
  public void forgetSolutionsSeen(Assignment assignment, long student) {
    sql.update(
        "UPDATE issue SET solution_seen = 0 WHERE assignment = ? AND student = ?",
        assignment.key(),
        student);
  }

  @Override
  public void removeAll(Assignment assignment) {
    sql.update("DELETE FROM issue WHERE assignment = ?", assignment.key());
  }

  private static Issue issue(Cells row) throws SQLException {
    return new Issue(row.number(), row.text(), Givens.fromJson(row.text()), row.flag());
  }
}
