package org.telegrapher.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.telegrapher.course.TestCampus.A;
import static org.telegrapher.course.TestCampus.GAMMA;
import static org.telegrapher.course.TestCampus.TEACHER;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.student.Submission.PartReply;
import org.telegrapher.course.student.Submission.Receipt;
import org.telegrapher.grading.Verdict;
import org.telegrapher.notation.Numbers;

class SubmittingTest extends OnBothDatabases {
  @Test
  void aDoubleClickOrARetryIsOneSubmissionWithOneReply() throws Exception {
    lines.publish(Rules.DEFAULT.withAttempts(3).withDue(DUE));
    Map<String, String> answers = Map.of("gamma", lines.right(1, GAMMA), "A", "7+j7");
    List<Receipt> replies = Race.of(8, i -> lines.submit(1, "chain", answers, "click"));
    assertThat(replies).containsOnly(replies.get(0));
    assertThat(TestCampus.rows(lines.scoresCsv())).hasSize(2);

    lines.answer(1, A, "8+j8");
    lines.clock.set(DUE.plusSeconds(60));
    Receipt retried = lines.submit(1, "chain", answers, "click");
    assertThat(retried).isEqualTo(replies.get(0));
    assertThat(retried.parts())
        .extracting(part -> part.attemptsLeft().getAsInt())
        .containsExactly(2, 2);
  }

  @Test
  void aKeyIsItsStudentsOwnAndIsForOneSetOfAnswers() {
    lines.publish(Rules.DEFAULT);
    Receipt first = lines.submit(1, "chain", Map.of("A", "1"), "k");
    assertThat(lines.submit(2, "chain", Map.of("A", "1"), "k").submission())
        .isNotEqualTo(first.submission());
    assertDenied(Denied.Kind.KEY_REUSED, () -> lines.submit(1, "chain", Map.of("A", "2"), "k"));
    assertDenied(
        Denied.Kind.KEY_REUSED,
        () -> lines.submit(1, "chain", Map.of("A", "1", "gamma", "1"), "k"));
  }

  @Test
  void racingRequestsCannotExceedTheAttempts() throws Exception {
    lines.publish(Rules.DEFAULT.withAttempts(3));
    List<Verdict> verdicts =
        Race.of(12, i -> lines.answer(1, A, (100 + i) + "+j5").mark().verdict());
    assertThat(Collections.frequency(verdicts, Verdict.INCORRECT)).isEqualTo(3);
    assertThat(Collections.frequency(verdicts, Verdict.NO_ATTEMPTS)).isEqualTo(9);
    assertThat(lines.answer(1, A, lines.right(1, A)).mark().verdict())
        .isEqualTo(Verdict.NO_ATTEMPTS);
    assertThat(lines.answer(1, GAMMA, lines.right(1, GAMMA)).attemptsLeft()).hasValue(2);
    assertThat(lines.totals()).containsExactly(1.0, 0.0, 0.0);
  }

  @Test
  void unreadableBlankAndRepeatedAnswersCostNoAttempt() {
    lines.publish(Rules.DEFAULT.withAttempts(2));
    String right = lines.right(1, A);
    assertThat(
            Stream.of("3 +* j", " ", "30+j40", "40i + 30", right, right, "30+j40", "((")
                .map(text -> lines.answer(1, A, text)))
        .extracting(reply -> reply.mark().verdict(), reply -> reply.attemptsLeft().getAsInt())
        .containsExactly(
            tuple(Verdict.INVALID, 2),
            tuple(Verdict.BLANK, 2),
            tuple(Verdict.INCORRECT, 1),
            tuple(Verdict.INCORRECT, 1),
            tuple(Verdict.CORRECT, 0),
            tuple(Verdict.CORRECT, 0),
            tuple(Verdict.INCORRECT, 0),
            tuple(Verdict.INVALID, 0));
    assertThat(lines.totals()).startsWith(2.0);
  }

  @Test
  void aLongHistoryIsCountedJustAsAShortOne() {
    lines.publish(Rules.DEFAULT.withAttempts(3));
    lines.answer(1, GAMMA, "5");
    lines.answer(1, A, "7");
    for (int i = 0; i < 30; i++) {
      assertThat(lines.answer(1, A, "8").attemptsLeft()).hasValue(1);
    }
    assertThat(lines.answer(1, A, "7.0").attemptsLeft()).hasValue(1);
    assertThat(lines.answer(1, GAMMA, "6").attemptsLeft()).hasValue(1);

    lines.setRules(Rules.DEFAULT);
    IntStream.range(100, 130).forEach(i -> lines.answer(1, A, Integer.toString(i)));
    lines.setRules(Rules.DEFAULT.withAttempts(40));
    assertThat(lines.answer(1, A, "9").attemptsLeft()).hasValue(7);
  }

  @Test
  void withheldMarksTellNothing() {
    Rules rules = Rules.DEFAULT.withAttempts(2).withDue(DUE);
    lines.publish(rules.withRelease(Rules.Marks.AFTER_CLOSE, Rules.Solutions.WHEN_FINISHED));
    for (PartId part : List.of(GAMMA, A, A)) {
      PartReply right = lines.answer(1, part, lines.right(1, part));
      assertThat(lines.answer(2, part, lines.times(2, part, -1))).isEqualTo(right);
      assertThat(right.mark().verdict()).isEqualTo(Verdict.WITHHELD);
      assertThat(right.mark().score()).isEmpty();
      assertThat(right.attemptsLeft()).hasValue(1);
    }
    campus.grades().override(TEACHER, lines.hw(), lines.student(2), A, 1, "Nearly");
    assertThat(campus.studies().assignment(lines.student(1), "hw"))
        .usingRecursiveComparison()
        .ignoringFieldsMatchingRegexes(".*\\.text")
        .isEqualTo(campus.studies().assignment(lines.student(2), "hw"));

    lines.clock.set(DUE.plusSeconds(1));
    assertThat(campus.studies().assignment(lines.student(1), "hw").score()).hasValue(3);
    assertThat(campus.studies().assignment(lines.student(2), "hw").score()).hasValue(1);
  }

  @Test
  void theBestOrTheLastCounts() {
    lines.publish(Rules.DEFAULT);
    lines.answer(1, A, lines.right(1, A));
    lines.answer(1, A, "9+j9");
    lines.answer(2, A, lines.right(2, A));
    lines.answer(2, A, "unreadable");
    assertThat(lines.totals()).containsExactly(2.0, 2.0, 0.0);
    lines.setRules(Rules.DEFAULT.withCounting(Rules.Counting.LAST));
    assertThat(lines.totals()).containsExactly(0.0, 2.0, 0.0);
    lines.answer(1, A, lines.right(1, A));
    assertThat(lines.totals()).containsExactly(2.0, 2.0, 0.0);
  }

  @Test
  void aHintThatGivesTheKeyAwayWaitsForTheLastAttemptAndHintsCanBeOff() {
    lines.publish(Rules.DEFAULT.withAttempts(2));
    String guarded =
        lines.answer(1, A, Numbers.text(lines.key(1, A).conj(), 7)).mark().feedback().en();
    assertThat(guarded).doesNotContain("conjugate");
    lines.answer(2, A, "9+j9");
    assertThat(lines.answer(2, A, Numbers.text(lines.key(2, A).conj(), 7)).mark().feedback().en())
        .contains("conjugate");

    campus.regrades().apply(TEACHER, lines.hw(), new Marking(0.5, false, Map.of()), "");
    assertThat(campus.studies().assignment(lines.student(2), "hw").toString())
        .doesNotContainIgnoringCase("conjugate");
  }

  @Test
  void aRequestThatNamesNoSuchPartStoresNothing() throws IOException {
    lines.publish(Rules.DEFAULT);
    assertThatThrownBy(() -> lines.submit(1, "chain", Map.of("A", "1", "Q", "2"), ""))
        .hasMessageContaining("no part “Q”. It has gamma, A");
    assertThatThrownBy(() -> lines.submit(1, "other", Map.of("A", "1"), ""))
        .hasMessageContaining("no problem “other”");
    assertThat(TestCampus.rows(lines.scoresCsv())).isEmpty();
  }

  @Test
  void anyTextIsKeptAndRepliedToTheSameWayTwice() {
    lines.publish(Rules.DEFAULT);
    for (String text :
        List.of("a\0b", "\uD83D", "😀 '; DROP TABLE answer; -- ? :name", "1".repeat(50_000))) {
      String key = "k\0" + text.length();
      Receipt reply = lines.submit(1, "chain", Map.of("A", text), key);
      assertThat(reply.parts().get(0).mark().verdict()).isEqualTo(Verdict.INVALID);
      assertThat(lines.submit(1, "chain", Map.of("A", text), key)).isEqualTo(reply);
    }
    assertThat(campus.review().list(lines.hw()))
        .extracting(item -> item.answer().typed().text())
        .startsWith("a\uFFFDb", "\uFFFD", "😀 '; DROP TABLE answer; -- ? :name");
  }
}
