package org.telegrapher.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.telegrapher.course.TestCampus;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.course.student.Submission;
import org.telegrapher.course.student.Submissions;
import org.telegrapher.message.Language;
import org.telegrapher.message.Refusal;
import org.telegrapher.store.sql.Cells;

class DatabaseTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Backend.class)
  void aFailedTransactionLeavesNothingAndHarmsNoOther(Backend backend) throws Exception {
    try (Database database = Database.open(folder, backend.empty(folder))) {
      ExecutorService threads = Executors.newFixedThreadPool(12);
      List<Callable<Boolean>> writes =
          IntStream.range(0, 90)
              .<Callable<Boolean>>mapToObj(
                  i -> () -> database.write(tables -> addCourse(tables, i)))
              .toList();
      List<Future<Boolean>> results = threads.invokeAll(writes);
      threads.shutdown();
      List<String> acknowledged = new ArrayList<>();
      for (int i = 0; i < results.size(); i++) {
        if (i % 3 == 0) {
          assertThat(results.get(i).get()).isTrue();
          acknowledged.add("c" + i);
        } else {
          assertThatThrownBy(results.get(i)::get).cause().isNotInstanceOf(Unavailable.class);
        }
      }
      List<Course> stored = database.read(tables -> tables.courses().all());
      assertThat(stored).extracting(Course::id).containsExactlyInAnyOrderElementsOf(acknowledged);
    }
  }

  @Test
  void aFullDiskIsAClearErrorFromWhichItRecovers() {
    try (TestCampus lines = new TestCampus(Backend.SQLITE, folder, 1);
        Database database = Database.visit(folder, Optional.empty())) {
      lines.publish(Rules.DEFAULT);
      Submissions submissions = new Submissions(database);
      AtomicInteger acknowledged = new AtomicInteger();
      Runnable submit =
          () -> {
            submissions.submit(
                lines.student(1),
                "hw",
                new Submission("chain", Map.of("A", "x".repeat(900)), "", Answer.Channel.API),
                lines.clock.instant());
            acknowledged.incrementAndGet();
          };
      // SQLite's own limit gives the error that a full disk does.
      database.engine().write(sql -> sql.list("PRAGMA max_page_count = 1", Cells::number));
      assertThatThrownBy(() -> IntStream.range(0, 100).forEach(i -> submit.run()))
          .isInstanceOf(Unavailable.class)
          .hasMessageContaining("disk is full");
      database.engine().write(sql -> sql.list("PRAGMA max_page_count = 100000", Cells::number));
      submit.run();
      assertThat(lines.campus.review().list(lines.hw())).hasSize(acknowledged.get());
    }
  }

  @Test
  void commitsAreFlushed() {
    try (Database sqlite = Database.open(folder, Backend.SQLITE.empty(folder));
        Database postgres = Database.open(folder, Backend.POSTGRESQL.empty(folder))) {
      List<Long> full = sqlite.engine().write(sql -> sql.list("PRAGMA synchronous", Cells::number));
      assertThat(full).containsExactly(2L);
      // The embedded server's own setting is off.
      List<String> on =
          postgres.engine().write(sql -> sql.list("SHOW synchronous_commit", Cells::text));
      assertThat(on).containsExactly("on");
    }
  }

  @Test
  void theOperatorsOwnConnectionSettingsWin() {
    String url = Backend.POSTGRESQL.empty(folder).orElseThrow();
    Map.of(url, "telegrapher", url + "&ApplicationName=mine", "mine")
        .forEach(
            (given, expected) -> {
              try (Database database = Database.visit(folder, Optional.of(given))) {
                List<String> name =
                    database.engine().read(sql -> sql.list("SHOW application_name", Cells::text));
                assertThat(name).containsExactly(expected);
              }
            });
  }

  @Test
  void anSqliteFolderHasOneServerAtATime() {
    Path odd = folder.resolve("data ?#% 成績");
    Database first = Database.open(odd, Optional.empty());
    assertThatThrownBy(() -> Database.open(odd, Optional.empty()))
        .hasMessageContaining("Another server is already using");
    first.close();
    Database.open(odd, Optional.empty()).close();
    assertThat(odd.resolve("telegrapher.db")).isNotEmptyFile();
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void aNewerFormatIsRefused(Backend backend) throws SQLException {
    Optional<String> url =
        backend == Backend.SQLITE
            ? Optional.empty()
            : Optional.of(Backend.newPostgresSchema("newer"));
    try (Database database = Database.open(folder, url)) {
      assertThat(Schema.version(database.engine()))
          .as("the last migration")
          .isEqualTo(Schema.VERSION);
      database.engine().write(sql -> sql.update("UPDATE flyway_schema_history SET version = '99'"));
    }
    assertThatThrownBy(() -> Database.open(folder, url))
        .hasMessageContaining("format 99, from a newer Telegrapher");
    assertThatThrownBy(() -> Database.visit(folder, url)).hasMessageContaining("format 99");
  }

  @Test
  void whatCannotBeOpenedIsSaidWithoutItsPassword() throws IOException {
    assertThatThrownBy(() -> Database.visit(folder, Optional.empty()))
        .hasMessageContaining("There is no database");
    Files.writeString(folder.resolve("telegrapher.db"), "not a database ".repeat(99));
    assertThatThrownBy(() -> Database.open(folder, Optional.empty()))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("not a database");
    String noSuchDatabase =
        Backend.POSTGRESQL.empty(folder).orElseThrow().replace("/postgres?", "/absent?");
    for (String url : List.of("jdbc:mysql:x?a", "jdbc:sqlite::memory:?a", noSuchDatabase)) {
      assertThatThrownBy(() -> Database.open(folder, Optional.of(url + "&password=hunter2")))
          .isInstanceOf(Refusal.class)
          .hasMessageNotContaining("hunter2");
    }
  }

  /** One in three commits, one is refused after writing, and one breaks a constraint. */
  private static boolean addCourse(Tables tables, int i) {
    Course course =
        new Course(tables.newKey(), "c" + i, "T", TestCampus.TOKYO, Language.EN, true, 0);
    tables.courses().add(course);
    Enrolment student = new Enrolment(tables.newKey(), course, "s1", "", "", false);
    tables.students().add(student);
    if (i % 3 == 1) {
      throw Refusal.of("course.no-students");
    }
    if (i % 3 == 2) {
      tables.students().add(student);
    }
    return true;
  }
}
