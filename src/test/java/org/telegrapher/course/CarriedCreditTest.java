package org.telegrapher.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telegrapher.course.TestCampus.TEACHER;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.telegrapher.bank.Template;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.student.ShownMark;
import org.telegrapher.grading.Verdict;

/** B = Z0 sinh γl is worth 2 points, and half of them when it is carried. */
class CarriedCreditTest extends OnBothDatabases {
  private static final PartId SINH = new PartId("chain", "sinhGl");
  private static final PartId B = new PartId("chain", "B");

  @Test
  void aPartFollowsFromAnEarlierSubmissionAndIsRegradedAsItWasMarked() {
    Assignment hw = publish(Rules.DEFAULT);
    sendTooLarge(SINH);
    ShownMark mark = sendTooLarge(B);
    assertThat(mark.verdict()).isEqualTo(Verdict.CARRIED);
    assertThat(mark.score()).hasValue(1);

    lines.answer(1, SINH, lines.right(1, SINH));
    assertThat(campus.regrades().preview(hw, hw.marking()).changesNothing()).isTrue();
    campus.regrades().apply(TEACHER, hw, new Marking(0.25, true, Map.of()), "");
    assertThat(lines.totals()).startsWith(1.5);
  }

  @Test
  void theEarlierPartMayComeSecond() throws IOException {
    Assignment hw = publish(Rules.DEFAULT.withAttempts(1));
    lines.answer(1, SINH, "((");
    assertThat(sendTooLarge(B).verdict()).isEqualTo(Verdict.INCORRECT);
    sendTooLarge(SINH);
    assertThat(lines.totals()).startsWith(1.0);
    assertThat(TestCampus.rows(lines.scoresCsv()))
        .extracting(row -> row.get("verdict"))
        .containsExactly("invalid", "carried", "incorrect");
    assertThat(campus.regrades().preview(hw, hw.marking()).changesNothing()).isTrue();
  }

  @Test
  void aFreeRepeatLosesNothingWhenTheLastAnswerCounts() {
    publish(Rules.DEFAULT.withCounting(Rules.Counting.LAST));
    sendTooLarge(SINH);
    sendTooLarge(B);
    lines.answer(1, SINH, lines.right(1, SINH));
    sendTooLarge(B);
    assertThat(lines.totals()).startsWith(2.0);
    lines.answer(1, B, "9+j9");
    assertThat(lines.totals()).startsWith(1.0);
  }

  private Assignment publish(Rules rules) {
    String yaml = TestCampus.CHAIN.replace("gamma: {}", "sinhGl: {}").replace("A: {", "B: {");
    return lines.publish(List.of(Template.parse("chain.yaml", yaml)), rules);
  }

  private ShownMark sendTooLarge(PartId part) {
    return lines.answer(1, part, lines.times(1, part, 1.3)).mark();
  }
}
