package org.telegrapher.store.sql;

import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.storage.StudentTable;

final class SqlStudents implements StudentTable {
  private static final String COLUMNS = "s.id, s.number, s.name, s.email, s.dropped";
  private static final String IN_COURSE = "SELECT " + COLUMNS + " FROM student s WHERE course = ?";

  /** Asked on every request. Cast the value, or SQLite plans the join again each time. */
  private static final String WITH_COURSE =
      "SELECT "
          + SqlCourses.COLUMNS
          + ", "
          + COLUMNS
          + " FROM student s JOIN course c ON c.id = s.course";

  private static final String UPLOADS_OF_COURSE =
      "SELECT u.id FROM upload u JOIN assignment a ON a.id = u.assignment WHERE a.course = ?";

  private final Sql sql;

  SqlStudents(Sql sql) {
    this.sql = sql;
  }

  @Override
  public List<Enrolment> all(Course course) {
    return sql.list(IN_COURSE + " ORDER BY place", row -> student(course, row), course.key());
  }

  @Override
  public Optional<Enrolment> find(Course course, String id) {
    return sql.first(IN_COURSE + " AND number = ?", row -> student(course, row), course.key(), id);
  }

  @Override
  public Optional<Enrolment> withCode(String codeHash) {
    return sql.first(
        WITH_COURSE + " WHERE s.code_hash = CAST(? AS TEXT)", SqlStudents::withCourse, codeHash);
  }

  Optional<Enrolment> withKey(long key) {
    return sql.first(WITH_COURSE + " WHERE s.id = CAST(? AS BIGINT)", SqlStudents::withCourse, key);
  }

  @Override
  public void add(Enrolment student) {
    long course = student.course().key();
    sql.update(
        """
        INSERT INTO student (id, course, place, number, name, email, dropped)
        VALUES (?, ?, (SELECT COALESCE(MAX(place), 0) + 1 FROM student WHERE course = ?), ?, ?, ?, ?)
        """,
        student.key(),
        course,
        course,
        student.id(),
        student.name(),
        student.email(),
        student.dropped());
  }

  @Override
  public void update(Enrolment student) {
    sql.update(
        "UPDATE student SET name = ?, email = ?, dropped = ? WHERE id = ?",
        student.name(),
        student.email(),
        student.dropped(),
        student.key());
  }

  @Override
  public void setCode(Enrolment student, Optional<String> codeHash) {
    sql.update("UPDATE student SET code_hash = ? WHERE id = ?", codeHash, student.key());
    sql.update("DELETE FROM credential WHERE student = ?", student.key());
  }

  @Override
  public void remove(Enrolment student) {
    long course = student.course().key();
    sql.update(
        "DELETE FROM upload WHERE state = 'WAITING' AND id IN (" + UPLOADS_OF_COURSE + ")", course);
    sql.update(
        "DELETE FROM rejected_row WHERE student <> '' AND student IN (?, ?) AND upload IN ("
            + UPLOADS_OF_COURSE
            + ")",
        student.id(),
        student.email(),
        course);
    sql.update("DELETE FROM student WHERE id = ?", student.key());
  }

  private static Enrolment withCourse(Cells row) throws SQLException {
    return student(SqlCourses.course(row), row);
  }

  private static Enrolment student(Course course, Cells row) throws SQLException {
    return new Enrolment(row.number(), course, row.text(), row.text(), row.text(), row.flag());
  }
}
