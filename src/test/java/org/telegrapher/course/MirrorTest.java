package org.telegrapher.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.telegrapher.course.TestCampus.A;
import static org.telegrapher.course.TestCampus.TEACHER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.AuditEntry;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.Rules;
import org.telegrapher.message.Language;

class MirrorTest extends OnBothDatabases {
  private Assignment hw;
  private Path file;

  @BeforeEach
  void publish() {
    hw = lines.publish(Rules.DEFAULT);
    file = lines.folder.resolve("lines/hw/scores.csv");
    campus.mirror().catchUp();
  }

  @Test
  void theFileFollowsAnswersAndRegrades() throws IOException {
    assertThat(Files.readString(file))
        .isEqualTo(
            "\uFEFFstudent,problem,part,answer,verdict,score,max_score,diagnosis,feedback,submission,submitted_at,attempt,source,penalty,override\r\n");
    String submission =
        lines.submit(1, "chain", Map.of("A", lines.times(1, A, 1.03)), "").submission();
    lines.answer(2, A, "=HYPERLINK(\"x\")\nnext");
    List<Map<String, String>> rows = caughtUp();
    assertThat(rows.get(0))
        .containsEntry("submission", submission)
        .containsEntry("attempt", "1")
        .containsEntry("score", "0");
    assertThat(rows.get(1))
        .containsEntry("answer", "'=HYPERLINK(\"x\")\nnext")
        .containsEntry("attempt", "");
    campus
        .regrades()
        .apply(TEACHER, hw, hw.marking().with(A, Marking.Change.NONE.withTolerance(0.05)), "");
    assertThat(caughtUp().get(0)).containsEntry("score", "2");
    assertThat(campus.mirror().warning(hw)).isEmpty();
  }

  @Test
  void noRowIsMissedOrDoubledWhileAnswersPourIn() throws Exception {
    // Long answers take the file past the size up to which it is replaced rather than added to.
    Race.of(
        7,
        runner -> {
          for (int i = 0; i < 50; i++) {
            if (runner == 6) {
              campus.mirror().catchUp();
            } else {
              lines.answer(1 + runner % 3, A, "あ".repeat(1500) + i);
            }
          }
          return runner;
        });
    assertThat(caughtUp()).hasSize(300);
    assertThat(Files.size(file)).isGreaterThan(1 << 20);
    lines.answer(1, A, "1");
    assertThat(caughtUp()).hasSize(301);
  }

  @Test
  void aDeletedOrEditedFileIsPutBackWithAWarning() throws IOException {
    lines.answer(1, A, "1");
    Files.delete(file);
    assertThat(caughtUp()).hasSize(1);
    Files.writeString(file, "student,score\ns1,100");
    assertThat(caughtUp()).hasSize(1);
    assertThat(campus.mirror().warning(hw).orElseThrow().in(Language.EN))
        .contains("edited or deleted");
  }

  @Test
  void anUnwritableFileStopsNoAnswerAndCatchesUp() throws Exception {
    Files.delete(file);
    Files.createDirectory(file);
    lines.answer(1, A, "1");
    campus.mirror().catchUp();
    assertThat(campus.mirror().warning(hw).orElseThrow().in(Language.EN))
        .contains("scores.csv cannot be written");
    lines.answer(1, A, "2");
    Files.delete(file);
    for (int tries = 0; tries < 500 && !Files.exists(file); tries++) {
      Thread.sleep(10);
      campus.mirror().catchUp();
    }
    assertThat(caughtUp()).hasSize(2);
    assertThat(campus.mirror().warning(hw).orElseThrow().in(Language.EN))
        .doesNotContain("cannot be written");
  }

  @Test
  void deletingAStudentOrACourseLeavesNothingOfThem() throws IOException {
    lines.answer(1, A, "12345.678");
    lines.answer(2, A, "1");
    lines.upload("s1,chain,Q,12345.678\ns1,chain,gamma,12345.678");
    campus.uploads().receive(TEACHER, hw, "later.csv", "s1,12345.678".getBytes(UTF_8));
    campus.grades().override(TEACHER, hw, lines.student(1), A, 1, "Ill that week");
    caughtUp();
    campus.erasure().deleteStudent(lines.course, "s1");
    assertThat(caughtUp()).extracting(row -> row.get("student")).containsExactly("s2");
    assertThat(campus.mirror().warning(hw)).isEmpty();
    assertThat(campus.grades().auditTrail(hw))
        .extracting(AuditEntry::reason)
        .doesNotContain("Ill that week");
    try (Stream<Path> files = Files.walk(lines.folder)) {
      for (Path each :
          files.filter(path -> path.toString().matches(".*\\.(db|db-wal|csv)")).toList()) {
        assertThat(new String(Files.readAllBytes(each), UTF_8))
            .as("%s", each)
            .doesNotContain("12345.678", "s1@example.com", "Ill that week");
      }
    }

    campus.erasure().deleteCourse(lines.course);
    campus.mirror().catchUp();
    assertThat(lines.folder.resolve("lines")).doesNotExist();
    assertThat(campus.access().student(lines.codes.get(1).code())).isEmpty();
  }

  private List<Map<String, String>> caughtUp() throws IOException {
    campus.mirror().catchUp();
    assertThat(Files.readString(file)).isEqualTo(lines.scoresCsv());
    return TestCampus.rows(Files.readString(file));
  }
}
