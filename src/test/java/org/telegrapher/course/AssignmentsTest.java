package org.telegrapher.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.telegrapher.course.TestCampus.A;
import static org.telegrapher.course.TestCampus.TEACHER;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.bank.Bank;
import org.telegrapher.bank.Givens;
import org.telegrapher.bank.Template;
import org.telegrapher.batch.Student;
import org.telegrapher.course.assignment.Assignments;
import org.telegrapher.course.enrolment.Rosters;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.student.Practice;
import org.telegrapher.course.student.Submission;
import org.telegrapher.generator.Generator;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Language;
import org.telegrapher.message.Refusal;
import org.telegrapher.store.Database;

class AssignmentsTest extends OnBothDatabases {
  @Test
  void anIdMustMakeAFolderAndBeNew() {
    for (String id :
        List.of(
            "", "Lines", "../x", "a b", "-a", "a\n", "x".repeat(41), "examples", "con", "lpt1")) {
      assertThatThrownBy(
              () -> campus.courses().create(TEACHER, id, "T", TestCampus.TOKYO, Language.EN))
          .as(id)
          .isExactlyInstanceOf(Refusal.class);
    }
    assertDenied(
        Denied.Kind.CONFLICT,
        () -> campus.courses().create(TEACHER, "lines", "T", TestCampus.TOKYO, Language.EN));
    lines.publish(Rules.DEFAULT);
    assertDenied(Denied.Kind.CONFLICT, () -> lines.publish(Rules.DEFAULT));
  }

  @Test
  void aLongerRosterAddsStudentsAndLeavesTheOthersAlone() {
    lines.publish(Rules.DEFAULT);
    List<Student> list =
        List.of(
            new Student("s1", "", ""),
            new Student("s2", "見本 学生02", ""),
            new Student("s4", "New", ""));
    Rosters.Preview preview = campus.rosters().preview(lines.course, list);
    assertThat(List.of(preview.unchanged(), preview.changed(), preview.added()))
        .containsExactly(list.subList(0, 1), list.subList(1, 2), list.subList(2, 3));
    assertThat(preview.absent()).containsExactly(lines.student(3));

    List<Rosters.IssuedCode> codes = campus.rosters().enrol(lines.course, list);
    assertThat(codes).extracting(code -> code.student().id()).containsExactly("s4");
    assertThat(campus.rosters().list(lines.course))
        .extracting(Enrolment::name)
        .containsExactly("Sample Student 1", "見本 学生02", "Sample Student 3", "New");
    assertThat(campus.access().student(lines.codes.get(0).code())).isPresent();
    assertThat(campus.studies().paper(codes.get(0).student(), "hw").question("chain").givens())
        .isEqualTo(Generator.draw(lines.hw().problem("chain"), "a fixed seed", "s4").givens());
  }

  @Test
  void aDroppedStudentKeepsTheirAnswersForWhenTheyReturn() {
    lines.publish(Rules.DEFAULT);
    lines.answer(1, A, lines.right(1, A));
    String session = campus.access().signIn(lines.student(1)).secret();
    campus.rosters().drop(lines.course, "s1");
    assertThat(campus.access().student(lines.codes.get(0).code())).isEmpty();
    assertThat(campus.access().session(session)).isEmpty();
    assertThat(lines.totals()).containsExactly(0.0, 0.0);
    campus.rosters().add(lines.course, new Student("s1", "", ""));
    assertThat(lines.totals()).containsExactly(2.0, 0.0, 0.0);
    assertDenied(
        Denied.Kind.CONFLICT, () -> campus.rosters().add(lines.course, new Student("s1", "", "")));
  }

  @Test
  void aDraftIsHiddenAndOnlyADraftChangesItsProblems() {
    Assignments assignments = campus.assignments();
    Assignment draft =
        assignments.create(lines.course, TestCampus.plan("hw", List.of(), Rules.DEFAULT));
    assertThatThrownBy(() -> assignments.publish(TEACHER, draft))
        .hasMessageContaining("at least one problem");
    assignments.setProblems(draft, TestCampus.BANK.set("core").problems());
    assertThat(campus.studies().assignments(lines.student(1))).isEmpty();
    assertDenied(
        Denied.Kind.NOT_FOUND, () -> lines.submit(1, "f-parameters", Map.of("A", "1"), ""));

    assignments.publish(TEACHER, draft);
    assertDenied(Denied.Kind.CONFLICT, () -> assignments.setProblems(draft, List.of()));
    assignments.publish(
        TEACHER, assignments.setSeed(assignments.unpublish(TEACHER, draft), "another"));
    assertThat(campus.studies().paper(lines.student(1), "hw").question("f-parameters").givens())
        .isEqualTo(
            Generator.draw(TestCampus.BANK.problem("f-parameters"), "another", "s1").givens());
    lines.submit(1, "f-parameters", Map.of("A", "1"), "");
    assertDenied(Denied.Kind.CONFLICT, () -> assignments.unpublish(TEACHER, draft));
  }

  @Test
  void editingTheBankNeverChangesAPublishedAssignment(@TempDir Path ownBank) throws IOException {
    Path file = Files.writeString(ownBank.resolve("chain.yaml"), TestCampus.CHAIN);
    lines.publish(List.of(Bank.withFolder(ownBank).problem("chain")), Rules.DEFAULT);
    String statement =
        campus.studies().paper(lines.student(1), "hw").question("chain").statementText(Language.EN);
    String right = lines.right(1, A);
    lines.close();

    Files.writeString(
        file,
        TestCampus.CHAIN
            .replace("A line", "A cable")
            .replace("50, 75, 100", "600")
            .replace("points: 2", "points: 9"));
    try (Campus restarted =
        new Campus(
            Database.open(lines.folder, lines.url),
            Bank.withFolder(ownBank),
            lines.folder,
            lines.clock,
            Optional.empty())) {
      assertThat(
              restarted
                  .studies()
                  .paper(lines.student(1), "hw")
                  .question("chain")
                  .statementText(Language.EN))
          .isEqualTo(statement);
      Submission submission = new Submission("chain", Map.of("A", right), "", Answer.Channel.WEB);
      assertThat(
              restarted
                  .submissions()
                  .submit(lines.student(1), "hw", submission, lines.clock.instant())
                  .parts()
                  .get(0)
                  .mark()
                  .score())
          .hasValue(2);
      Enrolment late = restarted.rosters().add(lines.course, new Student("s9", "", "")).student();
      assertThat(restarted.studies().paper(late, "hw").question("chain").statementText(Language.EN))
          .startsWith("A line");
    }
  }

  @Test
  void everyRuleIsStoredAndAChangeIsAudited() {
    lines.publish(Rules.DEFAULT);
    Rules rules =
        new Rules(
            OptionalInt.of(4),
            Rules.Counting.LAST,
            Optional.of(TestCampus.START),
            Optional.of(DUE),
            new Rules.LateWork(Duration.ofHours(36), 0.15, true),
            Rules.Marks.HIDDEN,
            Rules.Solutions.AFTER_CLOSE);
    lines.setRules(rules);
    assertThat(lines.hw().rules()).isEqualTo(rules);
    assertThat(campus.grades().auditTrail(lines.hw()).get(0).what().en())
        .contains(
            "“unlimited attempts” to “4 attempts”",
            "2026-10-08 23:59:59 +09:00",
            "36 h at 15% off a day");
  }

  @Test
  void practiceNeverServesTheGivensOfAnOpenAssignment() throws IOException {
    // Five variants, of which the class holds up to three.
    String few =
        TestCampus.CHAIN.replaceAll(
            "(?s)given:.*?text:",
            "given: {l: {oneOf: [1, 1.5, 2, 2.5, 3]}, Z0: {oneOf: [50]}, alpha: {oneOf: [0.2]}, beta: {oneOf: [0.9]}}\ntext:");
    lines.publish(List.of(Template.parse("chain.yaml", few)), Rules.DEFAULT.withDue(DUE));
    Enrolment student = lines.student(1);
    Practice practice = campus.practice();
    List<Givens> issued =
        lines.codes.stream()
            .map(code -> campus.studies().paper(code.student(), "hw").question("chain").givens())
            .toList();
    for (int i = 0; i < 15; i++) {
      assertThat(practice.question(student, practice.fresh(student, "chain")).givens())
          .isNotIn(issued);
    }

    lines.clock.set(DUE.plusSeconds(1));
    Practice.Ticket own =
        Stream.generate(() -> practice.fresh(student, "chain"))
            .limit(300)
            .filter(ticket -> practice.question(student, ticket).givens().equals(issued.get(0)))
            .findFirst()
            .orElseThrow();
    assertThat(practice.check(student, own, Map.of("A", lines.right(1, A))))
        .extracting(reply -> reply.mark().verdict())
        .containsExactly(Verdict.BLANK, Verdict.CORRECT);
    assertThat(TestCampus.rows(lines.scoresCsv())).isEmpty();
    campus
        .extensions()
        .grant(TEACHER, lines.hw(), List.of("s1"), Extension.until(DUE.plusSeconds(9)), false);
    assertDenied(Denied.Kind.NOT_FOUND, () -> practice.solution(student, own, Language.EN));
  }

  @Test
  void anAssignedProblemStaysUnderItsTopicInPractice() {
    lines.publish(List.of(TestCampus.BANK.problem("f-parameters")), Rules.DEFAULT);
    assertThat(campus.practice().offers(lines.student(1)))
        .filteredOn(offer -> offer.id().equals("f-parameters"))
        .extracting(offer -> offer.topic().en())
        .containsExactly("The F-matrix");
  }

  @Test
  void practiceOffersNoOwnProblemBeforeItOpensAndCanBeTurnedOff() {
    lines.publish(Rules.DEFAULT.withOpens(DUE));
    assertThat(campus.practice().offers(lines.student(1)))
        .extracting(Practice.Offer::id)
        .contains("f-parameters")
        .doesNotContain("chain");
    campus.courses().update(lines.course, "T", TestCampus.TOKYO, Language.EN, false);
    Enrolment student = campus.access().student(lines.codes.get(0).code()).orElseThrow();
    assertDenied(Denied.Kind.FORBIDDEN, () -> campus.practice().fresh(student, "f-parameters"));
  }
}
