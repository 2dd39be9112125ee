package org.telegrapher.batch.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.telegrapher.batch.Student;

class GradebookTest {
  private static final Student FIRST = new Student("007", "=Sample, One", "one@example.com");
  private static final Student SECOND = new Student("008", "", "");
  private static final Student UNNUMBERED = new Student("two@example.com", "Two", "");

  private static List<String> written(GradebookFormat format, Student second) throws IOException {
    List<Gradebook.Line> lines =
        List.of(
            new Gradebook.Line(FIRST, List.of(0.1, 0.2)),
            new Gradebook.Line(second, List.of(0.0, 0.0)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Gradebook("Quiz 1", List.of("p", "q"), 7, lines).write(format, out);
    assertThat(out.toString(UTF_8)).startsWith("\uFEFF");
    return out.toString(UTF_8).substring(1).lines().toList();
  }

  @Test
  void plain() throws IOException {
    assertThat(written(GradebookFormat.PLAIN, SECOND))
        .containsExactly(
            "student,name,p,q,total,max_total",
            "007,\"'=Sample, One\",0.1,0.2,0.3,7",
            "008,,0,0,0,7");
  }

  @Test
  void canvasGetsNoNumberOfOursInItsOwnId() throws IOException {
    assertThat(written(GradebookFormat.CANVAS, UNNUMBERED))
        .containsExactly(
            "Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1",
            "Points Possible,,,,,7",
            "\"'=Sample, One\",,007,,,0.3",
            "Two,,,two@example.com,,0");
    assertThat(written(GradebookFormat.CANVAS, new Student("sample", "Two", "")))
        .endsWith("Two,,sample,sample,,0");
  }

  @Test
  void moodleGetsOneIdentityThatEveryoneHas() throws IOException {
    assertThat(written(GradebookFormat.MOODLE, SECOND))
        .containsExactly("ID number,Quiz 1", "007,0.3", "008,0");
    assertThat(written(GradebookFormat.MOODLE, UNNUMBERED))
        .containsExactly("Email address,Quiz 1", "one@example.com,0.3", "two@example.com,0");
    assertThatThrownBy(() -> written(GradebookFormat.MOODLE_EMAIL, SECOND))
        .hasMessageContaining("008");
  }

  @Test
  void brightspace() throws IOException {
    assertThat(written(GradebookFormat.BRIGHTSPACE, SECOND))
        .containsExactly(
            "OrgDefinedId,Quiz 1 Points Grade,End-of-Line Indicator", "007,0.3,#", "008,0,#");
  }
}
