package org.telegrapher.store.sql;

import java.sql.SQLException;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.storage.CourseTable;
import org.telegrapher.message.Language;

final class SqlCourses implements CourseTable {
  static final String COLUMNS = "c.id, c.slug, c.title, c.zone, c.language, c.practice, c.owner";

  private final Sql sql;

  SqlCourses(Sql sql) {
    this.sql = sql;
  }

  static Course course(Cells row) throws SQLException {
    return new Course(
        row.number(),
        row.text(),
        row.text(),
        ZoneId.of(row.text()),
        Language.valueOf(row.text()),
        row.flag(),
        row.number());
  }

  @Override
  public List<Course> all() {
    return sql.list("SELECT " + COLUMNS + " FROM course c ORDER BY slug", SqlCourses::course);
  }

  @Override
  public Optional<Course> find(String id) {
    return sql.first("SELECT " + COLUMNS + " FROM course c WHERE slug = ?", SqlCourses::course, id);
  }

  @Override
  public boolean add(Course course) {
    return sql.update(
            Sql.insert("course", "id, slug, title, zone, language, practice, owner")
                + " ON CONFLICT DO NOTHING",
            course.key(),
            course.id(),
            course.title(),
            course.zone().getId(),
            course.language(),
            course.practice(),
            course.owner() == 0 ? null : course.owner())
        > 0;
  }

  @Override
  public void update(Course course) {
    sql.update(
        "UPDATE course SET title = ?, zone = ?, language = ?, practice = ? WHERE id = ?",
        course.title(),
        course.zone().getId(),
        course.language(),
        course.practice(),
        course.key());
  }

  @Override
  public void setOwner(Course course, Instructor owner) {
    sql.update("UPDATE course SET owner = ? WHERE id = ?", owner.key(), course.key());
  }

  @Override
  public void remove(Course course) {
    sql.update("DELETE FROM course WHERE id = ?", course.key());
  }
}
