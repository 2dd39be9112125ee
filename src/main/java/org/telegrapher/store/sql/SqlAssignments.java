package org.telegrapher.store.sql;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telegrapher.bank.Template;
import org.telegrapher.batch.answers.Stamp;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.model.Terms;
import org.telegrapher.course.storage.AssignmentTable;

final class SqlAssignments implements AssignmentTable {
  private static final String SETTINGS =
      "title_en, title_ja, seed, published, attempts, counting, opens_at, due_at, late_window,"
          + " late_penalty, late_per_day, marks, solutions, carried_credit, hints";

  private final Sql sql;
  private final SqlTables tables;
  private final AssignmentCache cache;

  private record Version(long key, long revision) {
    static Version of(Cells row) throws SQLException {
      return new Version(row.number(), row.number());
    }
  }

  SqlAssignments(Sql sql, SqlTables tables, AssignmentCache cache) {
    this.sql = sql;
    this.tables = tables;
    this.cache = cache;
  }

  @Override
  public List<Assignment> all(Course course) {
    return sql
        .list(
            "SELECT id, revision FROM assignment WHERE course = ? ORDER BY place",
            Version::of,
            course.key())
        .stream()
        .flatMap(version -> load(version).stream())
        .toList();
  }

  @Override
  public Optional<Assignment> find(long courseKey, String id) {
    return version(courseKey, id).flatMap(this::load);
  }

  @Override
  public Optional<Assignment> findShared(long courseKey, String id, long student) {
    if (tables.hasManyWriters()) {
      version(courseKey, id).ifPresent(version -> tables.share(version.key()));
      tables.lock(student);
    }
    return find(courseKey, id);
  }

  @Override
  public List<Stamp> stamps() {
    return sql.list(
        """
        SELECT a.id, a.revision, c.id, c.slug, a.slug,
               (SELECT MAX(id) FROM answer WHERE assignment = a.id)
        FROM assignment a JOIN course c ON c.id = a.course WHERE a.published = 1
        """,
        row ->
            new Stamp(
                row.number(), row.number(), row.number(), row.text(), row.text(), row.number()));
  }

  @Override
  public boolean add(Assignment assignment) {
    long course = assignment.course().key();
    int last =
        sql.list("SELECT MAX(place) FROM assignment WHERE course = ?", Cells::count, course).get(0);
    String insert = Sql.insert("assignment", SETTINGS + ", revision, id, course, place, slug");
    Object[] values =
        settings(assignment, tables.newKey(), assignment.key(), course, last + 1, assignment.id());
    if (sql.update(insert + " ON CONFLICT DO NOTHING", values) == 0) {
      return false;
    }
    storeProblems(assignment);
    return true;
  }

  @Override
  public void update(Assignment assignment) {
    sql.update(
        "UPDATE assignment SET "
            + SETTINGS.replace(",", " = ?,")
            + " = ?, revision = ? WHERE id = ?",
        settings(assignment, tables.newKey(), assignment.key()));
    sql.update("DELETE FROM problem WHERE assignment = ?", assignment.key());
    sql.update("DELETE FROM part_change WHERE assignment = ?", assignment.key());
    storeProblems(assignment);
  }

  @Override
  public void touch(Assignment assignment) {
    sql.update(
        "UPDATE assignment SET revision = ? WHERE id = ?", tables.newKey(), assignment.key());
  }

  @Override
  public void remove(Assignment assignment) {
    sql.update("DELETE FROM assignment WHERE id = ?", assignment.key());
    cache.remove(assignment.key());
  }

  @Override
  public Map<Long, Extension> extensions(Assignment assignment) {
    Map<Long, Extension> extensions = new HashMap<>();
    sql.each(
        "SELECT student, due_at, extra_attempts FROM extension WHERE assignment = ?",
        row -> extensions.put(row.number(), extensionIn(row)),
        assignment.key());
    return extensions;
  }

  @Override
  public Terms longestTerms(Assignment assignment) {
    Optional<Instant> due =
        sql.list(
                """
                SELECT MAX(e.due_at) FROM extension e JOIN student s ON s.id = e.student
                WHERE e.assignment = ? AND s.dropped = 0
                """,
                Cells::optionalTime,
                assignment.key())
            .get(0);
    return new Terms(assignment.rules(), new Extension(due, 0));
  }

  @Override
  public Extension extension(Assignment assignment, long student) {
    return sql.first(
            "SELECT due_at, extra_attempts FROM extension WHERE assignment = ? AND student = ?",
            SqlAssignments::extensionIn,
            assignment.key(),
            student)
        .orElse(Extension.NONE);
  }

  @Override
  public void setExtension(Assignment assignment, long student, Extension extension) {
    sql.update(
        "DELETE FROM extension WHERE assignment = ? AND student = ?", assignment.key(), student);
    if (!extension.equals(Extension.NONE)) {
      sql.update(
          Sql.insert("extension", "assignment, student, due_at, extra_attempts"),
          assignment.key(),
          student,
          extension.due(),
          extension.extraAttempts());
    }
  }

  private Optional<Version> version(long courseKey, String id) {
    return sql.first(
        "SELECT id, revision FROM assignment WHERE course = ? AND slug = ?",
        Version::of,
        courseKey,
        id);
  }

  /**
   * Kept under the revision that was read first. If another writer slips in between the queries,
   * that revision is never asked for again.
   */
  private Optional<Assignment> load(Version version) {
    Optional<Assignment> kept = cache.get(version.key(), version.revision());
    if (kept.isPresent()) {
      return kept;
    }
    List<Template> problems =
        sql.list(
            "SELECT slug, template FROM problem WHERE assignment = ? ORDER BY place",
            row -> cache.template(version.key(), row.text(), row.text()),
            version.key());
    Map<PartId, Marking.Change> changes = new HashMap<>();
    sql.each(
        "SELECT problem, part, points, tolerance, dropped FROM part_change WHERE assignment = ?",
        row ->
            changes.put(
                row.part(), new Marking.Change(row.optionalReal(), row.optionalReal(), row.flag())),
        version.key());
    Optional<Assignment> loaded =
        sql.first(
            "SELECT "
                + SqlCourses.COLUMNS
                + ", a.slug, "
                + SETTINGS
                + " FROM assignment a JOIN course c ON c.id = a.course WHERE a.id = ?",
            row ->
                new Assignment(
                    version.key(),
                    version.revision(),
                    SqlCourses.course(row),
                    row.text(),
                    row.words(),
                    row.text(),
                    row.flag(),
                    rules(row),
                    new Marking(row.real(), row.flag(), changes),
                    problems),
            version.key());
    loaded.ifPresent(cache::put);
    return loaded;
  }

  private void storeProblems(Assignment assignment) {
    List<Template> problems = assignment.problems();
    sql.batch(
        Sql.insert("problem", "assignment, place, slug, template"),
        IntStream.range(0, problems.size()).boxed().toList(),
        i -> Sql.row(assignment.key(), i, problems.get(i).id(), problems.get(i).source()));
    sql.batch(
        Sql.insert("part_change", "assignment, problem, part, points, tolerance, dropped"),
        assignment.marking().changes().keySet(),
        part -> {
          Marking.Change change = assignment.marking().of(part);
          return Sql.row(
              assignment.key(),
              part.problem(),
              part.part(),
              change.points(),
              change.tolerance(),
              change.dropped());
        });
  }

  private static Object[] settings(Assignment assignment, Object... more) {
    Rules rules = assignment.rules();
    Stream<Object> settings =
        Stream.of(
            assignment.title().en(),
            assignment.title().ja(),
            assignment.seed(),
            assignment.published(),
            rules.attempts(),
            rules.counting(),
            rules.opens(),
            rules.due(),
            rules.late().window().toMillis(),
            rules.late().penalty(),
            rules.late().perDay(),
            rules.marks(),
            rules.solutions(),
            assignment.marking().carriedCredit(),
            assignment.marking().hints());
    return Stream.concat(settings, Arrays.stream(more)).toArray();
  }

  private static Rules rules(Cells row) throws SQLException {
    return new Rules(
        row.optionalCount(),
        Rules.Counting.valueOf(row.text()),
        row.optionalTime(),
        row.optionalTime(),
        new Rules.LateWork(Duration.ofMillis(row.number()), row.real(), row.flag()),
        Rules.Marks.valueOf(row.text()),
        Rules.Solutions.valueOf(row.text()));
  }

  private static Extension extensionIn(Cells row) throws SQLException {
    return new Extension(row.optionalTime(), row.count());
  }
}
