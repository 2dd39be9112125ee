package org.telegrapher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.course.TestCampus;
import org.telegrapher.course.model.Rules;
import org.telegrapher.store.Backend;

/** The operator's commands, on the folder of a server that is running. */
class DataCommandsTest {
  @TempDir Path folder;
  private Path data;
  private TestCampus lines;

  @BeforeEach
  void serve() {
    data = folder.resolve("data");
    lines = new TestCampus(Backend.SQLITE, data, 2);
    lines.publish(Rules.DEFAULT);
    lines.answer(1, TestCampus.A, "1");
  }

  @AfterEach
  void stop() {
    lines.close();
  }

  @Test
  void aBackupIsRestoredButNotUnderARunningServer() {
    Path file = folder.resolve("monday.db");
    assertThat(FileRun.of("backup", file, "--data", data).out())
        .contains("1 course, 2 students and 1 answer");
    assertRefused(
        FileRun.of("restore", file, "--data", data, "--replace"),
        "Another server is already using");
    assertThat(FileRun.of("restore", file, "--data", folder.resolve("new"), "--lang", "ja").out())
        .contains("学生2人、解答1件");
    assertRefused(
        FileRun.of("backup", folder.resolve("x.db"), "--data", folder.resolve("typo")),
        "There is no database");
    assertThat(folder.resolve("typo")).doesNotExist();
  }

  @Test
  void aLostPasswordIsReplaced() {
    lines.campus.accounts().add(TestCampus.TEACHER, "teacher@example.com", "", false);
    assertRefused(FileRun.of("reset-password", "--data", data), "teacher@example.com");
    String said = FileRun.of("reset-password", "Teacher@example.com", "--data", data).out();
    String password = said.replaceFirst("(?s).* is (\\S+).*", "$1");
    assertThat(lines.campus.accounts().check("teacher@example.com", password)).isPresent();
  }

  @Test
  void nothingIsDeletedWithoutAYes() {
    assertRefused(
        FileRun.of("delete", "lines", "--student", "s1", "--data", data), "s1 (Sample Student 1)");
    assertRefused(
        FileRun.of("delete", "lines", "--student", "", "--yes", "--data", data), "no student");
    assertThat(lines.totals()).hasSize(2);
    assertThat(FileRun.of("delete", "lines", "--student", "s1", "--yes", "--data", data).status())
        .isZero();
    assertThat(lines.totals()).hasSize(1);
    assertThat(FileRun.of("delete", "lines", "--yes", "--data", data).status()).isZero();
    assertThat(lines.campus.courses().list(TestCampus.TEACHER)).isEmpty();
  }

  @Test
  void aCourseMovesOnlyOnceItsServerHasStopped() {
    String url = Backend.POSTGRESQL.empty(folder).orElseThrow();
    assertRefused(
        FileRun.of("move-course", "lines", "--data", data, "--to", url),
        "Another server is already using");
    lines.close();
    assertThat(FileRun.of("move-course", "lines", "--data", data, "--to", url).status()).isZero();
    assertThat(FileRun.of("backup", folder.resolve("moved.db"), "--db", url).out())
        .contains("2 students and 1 answer");
  }

  @Test
  void withTheNewDatabaseInTheVariableTheOldCopyIsStillTheOneDeleted() {
    String url = Backend.POSTGRESQL.empty(folder).orElseThrow();
    lines.close();
    String advice =
        FileRun.withVariable(
                "TELEGRAPHER_DB", url, "move-course", "lines", "--data", data, "--to", url)
            .out();
    String old = "jdbc:sqlite:" + data.resolve("telegrapher.db");
    assertThat(advice).contains("delete lines --data \"" + data + "\" --db \"" + old + "\"");

    FileRun unwary = FileRun.withVariable("TELEGRAPHER_DB", url, "delete", "lines", "--data", data);
    assertRefused(unwary, "from jdbc:postgresql://");
    assertThat(unwary.err()).doesNotContain("user=");
    FileRun.withVariable(
        "TELEGRAPHER_DB", url, "delete", "lines", "--data", data, "--db", old, "--yes");
    assertThat(FileRun.of("backup", folder.resolve("old.db"), "--data", data).out())
        .contains("0 courses");
    assertThat(FileRun.of("backup", folder.resolve("new.db"), "--db", url).out())
        .contains("1 course,");
  }

  @Test
  void aFileIsNotTakenForAFolderNorAFolderForAFile() {
    assertRefused(
        FileRun.of("serve", "--data", data.resolve("telegrapher.db")), "is a file, where a folder");
    assertRefused(
        FileRun.of("generate", "core", "--roster", data, "--out", folder.resolve("set")),
        "is a folder, where a file");
  }

  private static void assertRefused(FileRun run, String why) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(why).doesNotContain("\tat ");
  }
}
