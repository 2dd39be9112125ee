package org.telegrapher.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.telegrapher.course.TestCampus.A;
import static org.telegrapher.course.TestCampus.GAMMA;
import static org.telegrapher.course.TestCampus.TEACHER;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.telegrapher.course.assignment.Extensions;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.student.Question;
import org.telegrapher.message.Language;

class DeadlinesTest extends OnBothDatabases {
  private static final Rules DUE_THEN = Rules.DEFAULT.withDue(DUE);

  @Test
  void aDeadlineInTokyoIsThatInstant() throws IOException {
    lines.publish(
        Rules.DEFAULT.withDue(
            LocalDateTime.parse("2026-10-08T23:59:59").atZone(TestCampus.TOKYO).toInstant()));
    lines.clock.set(DUE);
    assertThat(lines.answer(1, A, lines.right(1, A)).mark().score()).hasValue(2);
    lines.clock.advance(Duration.ofMillis(1));
    assertDenied(Denied.Kind.CLOSED, () -> lines.answer(2, A, lines.right(2, A)));
    assertThat(TestCampus.rows(lines.scoresCsv()))
        .extracting(row -> row.get("submitted_at"))
        .containsExactly("2026-10-08T23:59:59.000+09:00");
  }

  @Test
  void nothingIsShownOrTakenBeforeTheOpening() {
    lines.publish(
        Rules.DEFAULT.withOpens(DUE).withRelease(Rules.Marks.AT_ONCE, Rules.Solutions.SHOWN));
    Enrolment student = lines.student(1);
    assertThat(campus.studies().assignment(student, "hw").problems()).isEmpty();
    assertDenied(Denied.Kind.CLOSED, () -> campus.studies().paper(student, "hw"));
    assertDenied(Denied.Kind.CLOSED, () -> campus.studies().preview(student, "hw", A, "1"));
    assertDenied(Denied.Kind.CLOSED, () -> solution(1));
    assertDenied(Denied.Kind.CLOSED, () -> lines.answer(1, A, "1"));
    assertThat(campus.studies().viewAs(lines.hw(), student).questions()).hasSize(1);
    lines.clock.set(DUE);
    assertThat(campus.studies().paper(student, "hw").question("chain").boxes(Language.JA))
        .extracting(Question.Box::id)
        .containsExactly("gamma", "A");
  }

  @Test
  void aLatePenaltyGrowsByTheDayAndAnExtensionLiftsIt() throws IOException {
    lines.publish(DUE_THEN.withLate(new Rules.LateWork(Duration.ofDays(3), 0.1, true)));
    lines.clock.set(DUE.plus(Duration.ofDays(1)));
    assertThat(lines.answer(1, A, lines.right(1, A)).mark().score()).hasValue(1.8);
    lines.clock.advance(Duration.ofSeconds(1));
    lines.answer(2, A, lines.right(2, A));
    lines.answer(3, A, lines.right(3, A));
    assertThat(TestCampus.rows(lines.scoresCsv()).get(1))
        .containsEntry("score", "1.6")
        .containsEntry("penalty", "0.4");

    extend(List.of("s1", "s2"), Extension.until(DUE.plus(Duration.ofDays(1))), false);
    assertThat(lines.totals()).containsExactly(2.0, 1.8, 1.6);
    lines.clock.set(DUE.plus(Duration.ofDays(4)));
    assertThat(lines.answer(1, GAMMA, lines.right(1, GAMMA)).mark().score()).hasValue(0.7);
    assertDenied(Denied.Kind.CLOSED, () -> lines.answer(3, GAMMA, "1"));
  }

  @Test
  void anAnswerThatWasOnTimeIsNotMadeLateByResendingTheForm() throws IOException {
    lines.publish(
        DUE_THEN
            .withCounting(Rules.Counting.LAST)
            .withLate(new Rules.LateWork(Duration.ofDays(1), 0.5, false)));
    lines.answer(1, GAMMA, lines.right(1, GAMMA));
    lines.clock.set(DUE.plusSeconds(5));
    assertThat(
            lines
                .submit(
                    1, "chain", Map.of("gamma", lines.right(1, GAMMA), "A", lines.right(1, A)), "")
                .parts())
        .extracting(part -> part.mark().penalty())
        .containsExactly(0.0, 1.0);
    assertThat(lines.totals()).startsWith(2.0);
    assertThat(TestCampus.rows(lines.scoresCsv()))
        .extracting(row -> row.get("penalty"))
        .containsExactly("0", "0", "1");
  }

  @Test
  void extraAttemptsAreOneStudentsOwn() {
    lines.publish(DUE_THEN.withAttempts(1));
    extend(List.of("s1"), new Extension(Optional.empty(), 2), false);
    assertThat(lines.answer(1, A, "9").attemptsLeft()).hasValue(2);
    assertThat(lines.answer(2, A, "9").attemptsLeft()).hasValue(0);
    assertThatThrownBy(() -> extend(List.of("s2"), Extension.until(DUE), false))
        .hasMessageContaining("must be later");
    assertDenied(
        Denied.Kind.NOT_FOUND,
        () -> extend(List.of("s2", "nobody"), new Extension(Optional.empty(), 1), false));
    assertThat(campus.extensions().list(lines.hw()))
        .extracting(granted -> granted.student().id())
        .containsExactly("s1");
  }

  @Test
  void aStaleTabEarnsNothingOnceTheSolutionCanBeSeen() {
    lines.publish(DUE_THEN);
    assertDenied(Denied.Kind.FORBIDDEN, () -> solution(1));
    lines.setRules(DUE_THEN.withRelease(Rules.Marks.AT_ONCE, Rules.Solutions.SHOWN));
    assertDenied(Denied.Kind.CLOSED, () -> lines.answer(2, A, lines.right(2, A)));
    assertThat(solution(1)).contains("cosh");

    lines.setRules(DUE_THEN.withRelease(Rules.Marks.AT_ONCE, Rules.Solutions.HIDDEN));
    assertDenied(Denied.Kind.CLOSED, () -> lines.answer(1, A, lines.right(1, A)));
    lines.answer(2, A, lines.right(2, A));
    assertThat(lines.totals()).containsExactly(0.0, 2.0, 0.0);
  }

  @Test
  void aFinishedProblemShowsItsSolutionAndMoreAttemptsDoNotReopenIt() {
    lines.publish(
        Rules.DEFAULT
            .withAttempts(2)
            .withRelease(Rules.Marks.AT_ONCE, Rules.Solutions.WHEN_FINISHED));
    lines.answer(1, GAMMA, lines.right(1, GAMMA));
    lines.answer(1, A, "8");
    assertDenied(Denied.Kind.FORBIDDEN, () -> solution(1));
    lines.answer(1, A, "9");
    assertThat(
            campus
                .studies()
                .assignment(lines.student(1), "hw")
                .problem("chain")
                .solutionAvailable())
        .isTrue();
    solution(1);
    extend(List.of("s1"), new Extension(Optional.empty(), 1), false);
    assertDenied(Denied.Kind.CLOSED, () -> lines.answer(1, A, lines.right(1, A)));
  }

  @Test
  void solutionsWaitForExtensionsAndOnlyTheInstructorReopensOneThatWasSeen() {
    lines.publish(DUE_THEN);
    extend(List.of("s2"), Extension.until(DUE.plusSeconds(100)), false);
    lines.clock.set(DUE.plusSeconds(100));
    assertDenied(Denied.Kind.FORBIDDEN, () -> solution(1));
    lines.clock.advance(Duration.ofSeconds(1));
    solution(1);

    Extension week = Extension.until(DUE.plus(Duration.ofDays(7)));
    extend(List.of("s1", "s3"), week, false);
    assertThat(campus.extensions().list(lines.hw()))
        .extracting(Extensions.Granted::sawSolutions)
        .containsExactly(true, false, false);
    assertDenied(Denied.Kind.CLOSED, () -> lines.answer(1, A, lines.right(1, A)));
    lines.answer(3, A, lines.right(3, A));
    extend(List.of("s1"), week, true);
    assertDenied(Denied.Kind.FORBIDDEN, () -> solution(1));
    lines.answer(1, A, lines.right(1, A));
    assertThat(lines.totals()).containsExactly(2.0, 0.0, 2.0);
  }

  private String solution(int student) {
    return campus.studies().solution(lines.student(student), "hw", "chain", Language.EN);
  }

  @Test
  void moreAttemptsForEveryoneLeaveOneStudentsExtraTime() {
    lines.publish(DUE_THEN.withAttempts(1));
    extend(List.of("s1"), Extension.until(DUE.plus(Duration.ofDays(7))), false);
    extend(List.of("s1", "s2"), new Extension(Optional.empty(), 1), false);
    extend(List.of("s1"), Extension.until(DUE.plus(Duration.ofDays(8))), false);
    extend(List.of("s1"), new Extension(Optional.empty(), 2), false);
    lines.clock.set(DUE.plus(Duration.ofDays(8)));
    assertThat(lines.answer(1, A, "9").attemptsLeft()).hasValue(2);
    extend(List.of("s1"), Extension.NONE, false);
    assertDenied(Denied.Kind.CLOSED, () -> lines.answer(1, A, "8"));
  }

  @Test
  void aDroppedStudentsExtensionHoldsNoSolutionBack() {
    lines.publish(DUE_THEN);
    extend(List.of("s2"), Extension.until(DUE.plus(Duration.ofDays(7))), false);
    lines.clock.set(DUE.plusSeconds(1));
    assertThatThrownBy(() -> solution(1)).isInstanceOf(Denied.class);
    campus.rosters().drop(lines.course, "s2");
    assertThat(solution(1)).isNotEmpty();
  }

  @Test
  void aPartThatIsRightOnPaperCountsAsFinished() {
    lines.publish(Rules.DEFAULT.withRelease(Rules.Marks.AT_ONCE, Rules.Solutions.WHEN_FINISHED));
    lines.answer(1, GAMMA, lines.right(1, GAMMA));
    assertThatThrownBy(() -> solution(1)).isInstanceOf(Denied.class);
    lines.upload("s1,chain,A," + lines.right(1, A));
    assertThat(solution(1)).isNotEmpty();
  }

  @Test
  void aChangeMadeFromOldSettingsDoesNotUndoANewerOne() {
    Assignment old = lines.publish(Rules.DEFAULT);
    lines.setRules(DUE_THEN);
    assertDenied(
        Denied.Kind.CONFLICT,
        () -> campus.assignments().update(TEACHER, old, old.title(), old.rules().withAttempts(2)));
    campus.regrades().apply(TEACHER, old, new Marking(0.25, true, Map.of()), "");
    assertDenied(
        Denied.Kind.CONFLICT,
        () -> campus.regrades().apply(TEACHER, old, new Marking(0.5, false, Map.of()), ""));
    assertThat(lines.hw().rules().due()).contains(DUE);
    assertThat(lines.hw().marking().carriedCredit()).isEqualTo(0.25);
  }

  private void extend(List<String> students, Extension extension, boolean despiteSolutions) {
    campus.extensions().grant(TEACHER, lines.hw(), students, extension, despiteSolutions);
  }
}
