package org.telegrapher.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.course.Campus;
import org.telegrapher.course.TestCampus;
import org.telegrapher.course.gradebook.Scores;
import org.telegrapher.course.insight.Statistics;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.student.Submission;
import org.telegrapher.grading.Slip;
import org.telegrapher.store.sql.Cells;

/**
 * A database as format 1 left it, which every later release must open. Its secrets are samples that
 * open nothing else. Never make it again: add a sample for each new format.
 */
class SampleDatabaseTest {
  private static final Path SAMPLE = Path.of("src/test/resources/databases/format-1.db");

  @TempDir Path folder;

  @Test
  void itOpensWithItsAccountsAnswersAndScores() throws IOException {
    Clock clock = Clock.fixed(Instant.parse("2026-10-12T00:00:00Z"), ZoneOffset.UTC);
    try (Campus campus =
        new Campus(openSample(), TestCampus.BANK, folder, clock, Optional.empty())) {
      Instructor teacher =
          campus.accounts().check("teacher@example.com", "sample password").orElseThrow();
      assertThat(campus.access().bearer("tg_970Y0DZCCS1Z01C148RQ2CCRFN0712VS")).contains(teacher);
      Assignment hw = campus.assignments().get(campus.courses().get(teacher, "lines"), "hw");
      // One point; four, less a quarter for being late; one from an upload and a half by override.
      assertThat(campus.grades().scores(hw).lines())
          .extracting(line -> line.student().name(), Scores.Line::total)
          .containsExactly(
              tuple("Sample Student 1", 1.0),
              tuple("見本 学生02", 3.0),
              tuple("Sample Student 3", 1.5));
      assertThat(
              campus
                  .grades()
                  .work(hw, campus.rosters().get(hw.course(), "s3"))
                  .parts()
                  .get(1)
                  .answers())
          .extracting(marked -> marked.answer().typed().text())
          .containsExactly("わかりません");
      assertThat(campus.insights().statistics(hw).slips())
          .extracting(Statistics.SlipCount::slip)
          .contains(Slip.CONJUGATE);
      assertThat(campus.regrades().preview(hw, hw.marking()).changesNothing()).isTrue();

      Enrolment student = campus.access().student("D8GA-7ATT-4W7C-GVRK").orElseThrow();
      Map<String, String> sent = Map.of("gamma", "0.18 + j1", "A", "-0.88364 - j0.27849");
      assertThat(
              campus
                  .submissions()
                  .submit(
                      student,
                      "hw",
                      new Submission("chain", sent, "sample-key", Answer.Channel.API),
                      campus.clock().instant())
                  .submission())
          .isEqualTo("HECE3HER5W0PX0NV");
      // cosh((0.18 + j1) × 2.5), within this student's extension.
      Submission next =
          new Submission("chain", Map.of("A", "-0.884 + j0.278"), "", Answer.Channel.API);
      Submission.PartReply reply =
          campus.submissions().submit(student, "hw", next, campus.clock().instant()).parts().get(0);
      assertThat(reply.mark().score()).hasValue(4);
      assertThat(reply.attemptsLeft()).hasValue(1);
    }
  }

  /** This fails if a migration is edited, where a new one should be added. */
  @Test
  void onceOpenedItHasTheTablesOfANewDatabase() throws IOException {
    try (Database sample = openSample();
        Database fresh = Database.open(folder.resolve("fresh"), Optional.empty())) {
      assertThat(definitions(sample)).isNotEmpty().isEqualTo(definitions(fresh));
    }
  }

  private Database openSample() throws IOException {
    Files.copy(SAMPLE, folder.resolve(Database.FILE));
    return Database.open(folder, Optional.empty());
  }

  private static List<String> definitions(Database database) {
    return database
        .engine()
        .read(
            sql ->
                sql.list(
                    "SELECT sql FROM sqlite_master WHERE name NOT LIKE '%flyway%' ORDER BY name",
                    Cells::text));
  }
}
