package org.telegrapher.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.telegrapher.course.TestCampus.A;
import static org.telegrapher.course.TestCampus.GAMMA;
import static org.telegrapher.course.TestCampus.TEACHER;
import static org.telegrapher.course.model.Marking.Change.NONE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.telegrapher.batch.export.GradebookFormat;
import org.telegrapher.course.gradebook.Grades;
import org.telegrapher.course.gradebook.Regrades;
import org.telegrapher.course.gradebook.Review;
import org.telegrapher.course.insight.Statistics;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.AuditEntry;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.Rules;
import org.telegrapher.grading.Slip;
import org.telegrapher.notation.Numbers;

class GradebookTest extends OnBothDatabases {
  private Assignment hw;

  /** Right, 3% off, and 0.5% off. */
  @BeforeEach
  void answer() {
    hw = lines.publish(Rules.DEFAULT);
    lines.answer(1, GAMMA, lines.right(1, GAMMA));
    lines.answer(1, A, lines.right(1, A));
    lines.answer(2, A, lines.times(2, A, 1.03));
    lines.answer(3, A, lines.times(3, A, 1.005));
  }

  @Test
  void aRegradeShowsWhoGainsAndLosesBeforeItIsApplied() throws IOException {
    Marking marking =
        hw.marking()
            .with(A, NONE.withTolerance(0.05).withPoints(4))
            .with(GAMMA, NONE.withDropped(true));
    Regrades.Effect preview = campus.regrades().preview(hw, marking);
    assertThat(preview.shifts())
        .extracting(shift -> shift.student().id(), Regrades.Shift::before, Regrades.Shift::after)
        .containsExactly(tuple("s2", 0.0, 4.0), tuple("s3", 2.0, 4.0), tuple("s1", 3.0, 4.0));
    assertThat(preview.answersChanged()).isEqualTo(1);
    assertThat(lines.totals()).containsExactly(3.0, 0.0, 2.0);

    assertThat(campus.regrades().apply(TEACHER, hw, marking, "Too strict")).isEqualTo(preview);
    assertThat(lines.totals()).containsExactly(4.0, 4.0, 4.0);
    assertThat(TestCampus.rows(lines.scoresCsv()))
        .extracting(row -> row.get("verdict") + " " + row.get("score") + "/" + row.get("max_score"))
        .containsExactly("correct 0/0", "correct 4/4", "correct 4/4", "correct 4/4");
    List<AuditEntry> trail = campus.grades().auditTrail(hw);
    assertThat(trail.get(0).what().en())
        .contains("chain.gamma is dropped", "Points of chain.A: from 2 to 4");
    assertThat(trail)
        .extracting(AuditEntry::student, AuditEntry::reason)
        .contains(tuple("s2", "Too strict"));
    assertThat(lines.answer(1, A, lines.times(1, A, 1.04)).mark().score()).hasValue(4);
  }

  @Test
  void aRegradeOfNothingChangesNothing() throws IOException {
    lines.upload("s2,chain,gamma,1+j\ns2,chain,A,#NAME?\n");
    String scores = lines.scoresCsv();
    Assignment before = lines.hw();
    List<AuditEntry> trail = campus.grades().auditTrail(hw);
    assertThat(
            campus
                .regrades()
                .apply(TEACHER, hw, hw.marking().with(A, NONE.withPoints(2)), "")
                .changesNothing())
        .isTrue();
    assertThat(lines.scoresCsv()).isEqualTo(scores);
    assertThat(lines.hw().revision()).isEqualTo(before.revision());
    assertThat(campus.grades().auditTrail(hw)).isEqualTo(trail);
  }

  @Test
  void anOverrideNeedsAReasonAndOutlastsRegrades() throws IOException {
    Grades grades = campus.grades();
    assertThatThrownBy(() -> grades.override(TEACHER, hw, lines.student(3), A, 1, " "))
        .hasMessage("The reason cannot be empty.");
    assertThatThrownBy(() -> grades.override(TEACHER, hw, lines.student(3), A, Double.NaN, "x"))
        .hasMessageContaining("from 0 to 2");
    grades.override(TEACHER, hw, lines.student(3), A, 1.5, "Shown on paper");
    campus.regrades().apply(TEACHER, hw, hw.marking().with(A, NONE.withTolerance(0.001)), "");
    assertThat(lines.totals()).containsExactly(3.0, 0.0, 1.5);
    assertThat(TestCampus.rows(lines.scoresCsv()).get(3))
        .containsEntry("verdict", "incorrect")
        .containsEntry("override", "1.5");
    grades.removeOverride(TEACHER, hw, lines.student(3), A);
    assertThat(lines.totals()).containsExactly(3.0, 0.0, 0.0);
  }

  @Test
  void anAnswerSentDuringARegradeGetsTheNewMarking() throws Exception {
    Complex key = lines.key(2, A);
    Race.of(
        12,
        i ->
            i == 5
                ? campus
                    .regrades()
                    .apply(TEACHER, hw, hw.marking().with(A, NONE.withTolerance(0.2)), "")
                : lines.answer(2, A, Numbers.text(key.multiply(1.05 + 0.01 * i), 7)));
    assertThat(TestCampus.rows(lines.scoresCsv()))
        .hasSize(15)
        .allMatch(row -> row.get("verdict").equals("correct"));
  }

  @Test
  void theGradebookDrillsDownAndExports() throws IOException {
    lines.answer(2, A, lines.right(2, A));
    Grades.PartWork work = campus.grades().work(hw, lines.student(2)).parts().get(1);
    assertThat(work.answers())
        .extracting(marked -> marked.answer().typed().text(), Grades.Marked::counts)
        .containsExactly(tuple(lines.times(2, A, 1.03), false), tuple(lines.right(2, A), true));
    assertThat(work.key().value()).contains(lines.key(2, A));

    ByteArrayOutputStream out = new ByteArrayOutputStream();
    campus.exports().gradebook(hw).write(GradebookFormat.PLAIN, out);
    assertThat(out.toString(UTF_8).lines())
        .startsWith("\uFEFFstudent,name,chain,total,max_total", "s1,Sample Student 1,3,3,3");
  }

  @Test
  void theReviewListHoldsUnreadableAnswersUntilTheyAreDealtWith() {
    IntStream.rangeClosed(1, 3).forEach(student -> lines.answer(student, GAMMA, "1/2j"));
    lines.answer(1, GAMMA, "j0.5");
    List<Review.Item> items = campus.review().list(hw);
    assertThat(items)
        .extracting(item -> item.student().id(), Review.Item::settled)
        .containsExactly(tuple("s2", false), tuple("s3", false), tuple("s1", true));
    campus.review().dismiss(hw, List.of(items.get(0).answer().id()));
    campus.grades().override(TEACHER, hw, lines.student(3), GAMMA, 1, "Clear from the working");
    assertThat(campus.review().list(hw)).containsExactly(items.get(2));
  }

  @Test
  void statisticsCountStudents() {
    for (int digits : List.of(6, 7)) {
      lines.answer(2, GAMMA, Numbers.text(lines.key(2, GAMMA).conj(), digits));
      lines.answer(3, A, Numbers.text(lines.key(3, A).conj(), digits));
    }
    Statistics statistics = campus.insights().statistics(hw);
    assertThat(statistics.distribution()).containsExactly(1, 0, 0, 0, 0, 0, 1, 0, 0, 1);
    assertThat(List.of(statistics.mean(), statistics.median())).containsExactly(1.6667, 2.0);
    assertThat(statistics.parts())
        .extracting(Statistics.PartRate::answered, Statistics.PartRate::correct)
        .containsExactly(tuple(2, 1), tuple(3, 2));
    assertThat(statistics.slips())
        .extracting(Statistics.SlipCount::slip, Statistics.SlipCount::students)
        .startsWith(tuple(Slip.CONJUGATE, 2));
  }
}
