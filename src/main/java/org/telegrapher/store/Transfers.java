package org.telegrapher.store;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.store.sql.Cells;
import org.telegrapher.store.sql.Sql;

/**
 * Backups, and moving a course. Each reads one consistent state and writes in one transaction. A
 * backup is an SQLite file, whichever database it came from.
 */
public final class Transfers {
  private Transfers() {}

  /** How much was copied. */
  public record Contents(long courses, long students, long answers) {
    public Message inWords() {
      return Message.of("store.contents", courses, students, answers);
    }
  }

  /** Works while servers are using the database. The file appears whole, and replaces nothing. */
  public static Contents backUp(Database source, Path file) throws IOException {
    if (Files.exists(file)) {
      throw Refusal.of("store.backup-exists", file);
    }
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path scratch = Files.createTempDirectory(folder, ".backup");
    try {
      Contents contents;
      try (Database copy = Database.open(scratch, Optional.empty())) {
        contents = between(source, copy, Transfers::copyAll);
        copy.scrub();
      }
      Files.move(scratch.resolve(Database.FILE), file);
      return contents;
    } finally {
      deleteFolder(scratch);
    }
  }

  /**
   * Makes the target hold just what the backup does, or leaves it as it was.
   *
   * @param replace whether to go ahead if the target has courses or accounts already
   */
  public static Contents restore(Path file, Supplier<Database> target, boolean replace)
      throws IOException {
    if (!Files.isRegularFile(file)) {
      throw Refusal.of("store.no-backup", file);
    }
    // An older backup is upgraded, so it is a copy that is opened.
    Path scratch = Files.createTempDirectory("telegrapher-restore");
    try {
      requireBackup(Files.copy(file, scratch.resolve(Database.FILE)), file);
      try (Database backup = Database.open(scratch, Optional.empty());
          Database into = target.get()) {
        return between(
            backup,
            into,
            (from, to) -> {
              if (!replace && count(to, "course") + count(to, "instructor") > 0) {
                throw Refusal.of("store.not-empty");
              }
              for (int i = RowCopy.TABLES.size() - 1; i >= 0; i--) {
                to.update("DELETE FROM " + RowCopy.TABLES.get(i).name());
              }
              return copyAll(from, to);
            });
      }
    } finally {
      deleteFolder(scratch);
    }
  }

  /**
   * Copies a course, whose access codes go on working. It goes to the account with its instructor's
   * login, which is copied too if there is none.
   */
  public static Contents copyCourse(Database source, Database target, String courseId) {
    return between(
        source,
        target,
        (from, to) -> {
          Tables old = source.tables(from);
          Tables next = target.tables(to);
          Course course =
              old.courses()
                  .find(courseId)
                  .orElseThrow(() -> Refusal.of("course.no-course", courseId));
          RowCopy rows = new RowCopy(from, to);
          long owner =
              old.accounts().all().stream()
                  .filter(instructor -> instructor.key() == course.owner())
                  .findFirst()
                  .map(instructor -> account(instructor, old, next, rows).key())
                  .orElse(0L);
          Course moved =
              new Course(
                  course.key(),
                  course.id(),
                  course.title(),
                  course.zone(),
                  course.language(),
                  course.practice(),
                  owner);
          if (!next.courses().add(moved)) {
            throw Refusal.of("store.course-there", courseId);
          }
          rows.contentsOf(course);
          return new Contents(
              1,
              next.students().all(moved).size(),
              count(
                  to,
                  "answer WHERE assignment IN (SELECT id FROM assignment WHERE course = ?)",
                  moved.key()));
        });
  }

  private static Instructor account(Instructor owner, Tables old, Tables next, RowCopy rows) {
    Optional<Instructor> there = next.accounts().find(owner.login());
    if (there.isPresent()) {
      return there.get();
    }
    // As on any server, the first account is the administrator's, and a later one is not.
    Instructor copy =
        new Instructor(owner.key(), owner.login(), owner.name(), next.accounts().all().isEmpty());
    next.accounts().add(copy, old.accounts().passwordHash(owner).orElseThrow());
    rows.tokensOf(owner);
    return copy;
  }

  private static void requireBackup(Path copy, Path original) {
    Consumer<Engine> check =
        engine -> {
          boolean sound =
              Schema.version(engine) > 0
                  && engine
                      .read(sql -> sql.list("PRAGMA quick_check", Cells::text))
                      .equals(List.of("ok"));
          if (!sound) {
            throw Refusal.of("store.bad-backup", original);
          }
        };
    try {
      Database.connect(Optional.of(copy), Optional.empty(), check).close();
    } catch (Unavailable notADatabase) {
      throw new Refusal(Message.of("store.bad-backup", original), notADatabase);
    }
  }

  private static Contents between(
      Database source, Database target, BiFunction<Sql, Sql, Contents> work) {
    return Outages.named(
        () -> source.engine().read(from -> target.engine().write(to -> work.apply(from, to))));
  }

  private static Contents copyAll(Sql from, Sql to) {
    new RowCopy(from, to).everything();
    return new Contents(count(to, "course"), count(to, "student"), count(to, "answer"));
  }

  private static long count(Sql sql, String rows, Object... values) {
    return sql.list("SELECT COUNT(*) FROM " + rows, Cells::number, values).get(0);
  }

  private static void deleteFolder(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
