package org.telegrapher.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.telegrapher.course.TestCampus.A;
import static org.telegrapher.course.TestCampus.GAMMA;
import static org.telegrapher.course.TestCampus.TEACHER;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.course.Campus;
import org.telegrapher.course.TestCampus;
import org.telegrapher.course.account.Accounts;
import org.telegrapher.course.enrolment.Courses;
import org.telegrapher.course.gradebook.Scores;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.student.Submission;
import org.telegrapher.message.Language;
import org.telegrapher.store.sql.Cells;

class TransfersTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"SQLITE,SQLITE", "SQLITE,POSTGRESQL", "POSTGRESQL,SQLITE"})
  void aBackupMadeWhileServingBringsEverythingBack(Backend from, Backend to) throws IOException {
    Path file = folder.resolve("backups/monday.db");
    try (TestCampus lines = busyCourse(from)) {
      try (Database serving = Database.visit(lines.folder, lines.url)) {
        assertThat(Transfers.backUp(serving, file)).isEqualTo(new Transfers.Contents(1, 3, 4));
        assertThatThrownBy(() -> Transfers.backUp(serving, file))
            .hasMessageContaining("exists already");
      }
      assertThat(folder.resolve("backups").toFile().list()).containsExactly("monday.db");

      Path restored = folder.resolve("restored");
      Optional<String> url = to.empty(restored);
      Transfers.restore(file, () -> Database.open(restored, url), false);
      assertThatThrownBy(() -> Transfers.restore(file, () -> Database.open(restored, url), false))
          .hasMessageContaining("--replace");
      Transfers.restore(file, () -> Database.open(restored, url), true);
      assertSameCourse(lines, Database.open(restored, url));
    }
  }

  @Test
  void aDamagedBackupReplacesNothing() throws IOException {
    try (TestCampus lines = busyCourse(Backend.SQLITE);
        Database database = Database.visit(lines.folder, lines.url)) {
      Path file = folder.resolve("whole.db");
      Transfers.backUp(database, file);
      byte[] whole = Files.readAllBytes(file);
      for (byte[] bad :
          List.of(
              new byte[0],
              "student,name".getBytes(UTF_8),
              Arrays.copyOf(whole, whole.length / 2))) {
        Path damaged = Files.write(folder.resolve("damaged.db"), bad);
        assertThatThrownBy(
                () ->
                    Transfers.restore(damaged, () -> Database.visit(lines.folder, lines.url), true))
            .hasMessageContaining("not a Telegrapher backup, or is damaged");
      }
      assertThat(lines.totals()).containsExactly(4.0, 1.0, 0.5);
    }
  }

  @Test
  void aCourseMovesToPostgresqlWithItsInstructor() throws IOException {
    try (TestCampus lines = busyCourse(Backend.SQLITE);
        Database source = Database.visit(lines.folder, lines.url)) {
      lines.campus.courses().create(TEACHER, "stays", "Stays", TestCampus.TOKYO, Language.JA);
      Accounts.WithPassword owner = lines.campus.accounts().add(TEACHER, "owner", "", false);
      lines.campus.accounts().handOver(TEACHER, lines.course, "owner");
      Database target = Database.open(folder, Backend.POSTGRESQL.empty(folder));
      assertThat(Transfers.copyCourse(source, target, "lines"))
          .isEqualTo(new Transfers.Contents(1, 3, 4));
      assertThatThrownBy(() -> Transfers.copyCourse(source, target, "lines"))
          .hasMessageContaining("already has a course lines");

      Instructor moved =
          new Accounts(target, lines.clock).check("owner", owner.password()).orElseThrow();
      assertThat(new Courses(target).list(moved))
          .extracting(Course::id, Course::owner)
          .containsExactly(tuple("lines", moved.key()));
      assertSameCourse(lines, target);
    }
  }

  @Test
  void everyTableIsCopied() {
    try (Database database = Database.open(folder, Backend.SQLITE.empty(folder))) {
      String ours =
          "SELECT name FROM sqlite_master WHERE type = 'table' AND name NOT IN ('flyway_schema_history', 'sqlite_sequence')";
      List<String> tables = database.engine().read(sql -> sql.list(ours, Cells::text));
      assertThat(RowCopy.TABLES)
          .extracting(RowCopy.Table::name)
          .containsExactlyInAnyOrderElementsOf(tables);
    }
  }

  private TestCampus busyCourse(Backend backend) {
    TestCampus lines = new TestCampus(backend, folder.resolve("data"), 3);
    Campus campus = lines.campus;
    Assignment hw = lines.publish(Rules.DEFAULT.withAttempts(2));
    lines.submit(1, "chain", Map.of("gamma", "９＋ｊ", "A", lines.times(1, A, 1.03)), "key");
    lines.upload("s2,chain,gamma," + lines.right(2, GAMMA) + "\ns3,chain,A,?\nnobody,chain,A,1");
    campus.uploads().receive(TEACHER, hw, "waiting.csv", "student,chain.A\ns3,1".getBytes(UTF_8));
    campus
        .regrades()
        .apply(
            TEACHER,
            hw,
            hw.marking().with(A, Marking.Change.NONE.withTolerance(0.05).withPoints(4)),
            "Wider");
    campus.grades().override(TEACHER, hw, lines.student(3), A, 0.5, "Half");
    campus
        .extensions()
        .grant(TEACHER, hw, List.of("s1"), new Extension(Optional.empty(), 1), false);
    return lines;
  }

  private void assertSameCourse(TestCampus original, Database copy) throws IOException {
    try (Campus campus =
        new Campus(
            copy, TestCampus.BANK, folder.resolve("copy"), original.clock, Optional.empty())) {
      Assignment hw = campus.assignments().get(campus.courses().get(TEACHER, "lines"), "hw");
      assertThat(campus.grades().scores(hw).lines())
          .extracting(Scores.Line::total)
          .containsExactly(4.0, 1.0, 0.5);
      ByteArrayOutputStream scores = new ByteArrayOutputStream();
      campus.exports().writeScores(hw, scores);
      assertThat(scores.toString(UTF_8)).isEqualTo(original.scoresCsv());
      assertThat(campus.grades().auditTrail(hw))
          .isEqualTo(original.campus.grades().auditTrail(original.hw()));
      assertThat(campus.uploads().list(hw))
          .isEqualTo(original.campus.uploads().list(original.hw()));

      Enrolment student = campus.access().student(original.codes.get(0).code()).orElseThrow();
      Submission next = new Submission("chain", Map.of("A", "5"), "", Answer.Channel.WEB);
      assertThat(
              campus
                  .submissions()
                  .submit(student, "hw", next, campus.clock().instant())
                  .parts()
                  .get(0)
                  .attemptsLeft())
          .hasValue(1);
    }
  }
}
