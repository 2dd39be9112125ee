package org.telegrapher.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.store.sql.Sql;

/** Copies rows between two databases of the same format, whatever their kinds. */
final class RowCopy {
  private static final int ROWS_A_BATCH = 1000;
  private static final String ASSIGNMENTS =
      "assignment IN (SELECT id FROM assignment WHERE course = ?)";
  private static final String UPLOADS =
      "upload IN (SELECT id FROM upload WHERE " + ASSIGNMENTS + ")";

  /**
   * A table, listed after those that it refers to.
   *
   * @param ofCourse picks the rows of one course, or is empty if they are not copied as they are
   * @param rising whether the database numbers the rows, so that only their order is kept
   */
  record Table(String name, String ofCourse, boolean rising) {}

  static final List<Table> TABLES =
      List.of(
          new Table("instructor", "", false),
          new Table("course", "", false),
          new Table("student", "course = ?", false),
          new Table("credential", "student IN (SELECT id FROM student WHERE course = ?)", false),
          new Table("assignment", "course = ?", false),
          new Table("problem", ASSIGNMENTS, false),
          new Table("part_change", ASSIGNMENTS, false),
          new Table("extension", ASSIGNMENTS, false),
          new Table("issue", ASSIGNMENTS, false),
          new Table("upload", ASSIGNMENTS, false),
          new Table("upload_file", UPLOADS, false),
          new Table("rejected_row", UPLOADS, true),
          new Table("answer", ASSIGNMENTS, true),
          new Table("score_override", ASSIGNMENTS, false),
          new Table("audit", ASSIGNMENTS, true));

  private final Sql from;
  private final Sql to;

  RowCopy(Sql from, Sql to) {
    this.from = from;
    this.to = to;
  }

  void everything() {
    TABLES.forEach(table -> copy(table, "1 = 1"));
  }

  /** All that belongs to a course whose own row is there already. */
  void contentsOf(Course course) {
    for (Table table : TABLES) {
      if (!table.ofCourse().isEmpty()) {
        copy(table, table.ofCourse(), course.key());
      }
    }
  }

  void tokensOf(Instructor instructor) {
    copy(new Table("credential", "", false), "instructor = ?", instructor.key());
  }

  private void copy(Table table, String condition, Object... values) {
    List<Map<String, @Nullable Object>> batch = new ArrayList<>();
    from.each(
        "SELECT * FROM "
            + table.name()
            + " WHERE "
            + condition
            + (table.rising() ? " ORDER BY id" : ""),
        row -> {
          Map<String, @Nullable Object> cells = row.byName();
          if (table.rising()) {
            cells.remove("id");
          }
          batch.add(cells);
          if (batch.size() == ROWS_A_BATCH) {
            insert(table, batch);
          }
        },
        values);
    insert(table, batch);
  }

  private void insert(Table table, List<Map<String, @Nullable Object>> batch) {
    if (!batch.isEmpty()) {
      String columns = String.join(", ", batch.get(0).keySet());
      to.batch(Sql.insert(table.name(), columns), batch, cells -> new ArrayList<>(cells.values()));
      batch.clear();
    }
  }
}
