package org.telegrapher.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.assignment.Assignments;
import org.telegrapher.course.enrolment.Rosters;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.Rules;
import org.telegrapher.message.Words;

/** What the student's pages say in the states that the browser's journey does not pass through. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StudentPagesTest {
  private static final Instant DUE = TestSite.START.plus(Duration.ofHours(5));

  private TestSite site;

  @BeforeAll
  void start(@TempDir Path data) {
    site = new TestSite(data);
  }

  @AfterEach
  void turnBackTheClock() {
    site.setTime(TestSite.START);
  }

  @AfterAll
  void stop() {
    site.close();
  }

  @Test
  void everyProblemOfTheBankCanBeAnsweredOnItsPage() {
    List<Template> problems = site.campus().bank().problems();
    Assignments.Plan plan =
        new Assignments.Plan("whole-bank", Words.same("All"), problems, "pages", Rules.DEFAULT);
    Course other = site.addCourse(Instructor.OPERATOR, "survey");
    Rosters.IssuedCode student = site.enrol(other, "s1", "");
    Assignment all = site.campus().assignments().createPublished(Instructor.OPERATOR, other, plan);
    Visitor tab = site.signedIn(student.code()).with("HX-Request", "true");
    for (Variant variant : site.campus().assignments().variants(all, student.student())) {
      List<Part> parts = variant.template().parts();
      String[] fields =
          parts.stream()
              .flatMap(
                  part ->
                      Stream.of(
                          "answer." + part.id(),
                          variant.key(part).text() + " " + part.unit().symbol()))
              .toArray(String[]::new);
      String page = tab.submit("/assignments/whole-bank/" + variant.template().id(), fields).body();
      assertThat(Pattern.compile("notice verdict-correct").matcher(page).results())
          .as(variant.template().id())
          .hasSameSizeAs(parts);
    }
  }

  @Test
  void aLateAnswerShowsItsPenaltyAndAClosedProblemItsSolution() {
    Course course = site.addCourse(Instructor.OPERATOR, "late");
    Rosters.IssuedCode me = site.enrol(course, "s1", "");
    Rules.LateWork late = new Rules.LateWork(Duration.ofDays(1), 0.2, false);
    Assignment week =
        site.publish(course, "week", "pages", Rules.DEFAULT.withDue(DUE).withLate(late));
    Visitor browser = site.signedIn(me.code());
    String page = "/assignments/week/input-impedance";
    assertThat(browser.get("/assignments").body()).contains("5 hours left");

    site.setTime(DUE.plusSeconds(1));
    browser.submit(page, "answer.Zin", site.key(week, me.student(), "input-impedance", "Zin"));
    assertThat(browser.get(page).body())
        .contains(
            "Submitted and saved",
            "taken until Tue 13 Apr 2027, 15:00 JST, and lose 20%",
            "Late penalty: −0.2",
            "<b>0.8</b> / 1")
        .doesNotContain("/solution", "readonly");

    site.setTime(DUE.plus(Duration.ofDays(2)));
    assertThat(browser.get(page).body())
        .contains(page + "/solution", "readonly", "id=\"send\" hidden");
  }

  @Test
  void aRepeatIsToldAndAddsNoLineToTheHistory() {
    Course course = site.addCourse(Instructor.OPERATOR, "repeats");
    site.publish(course, "week", "pages", Rules.DEFAULT.withAttempts(2));
    Visitor tab = site.signedIn(site.enrol(course, "s1", "").code()).with("HX-Request", "true");
    String page = "/assignments/week/input-impedance";
    tab.submit(page, "answer.Zin", "1+j2");
    site.setTime(TestSite.START.plusSeconds(60));
    assertThat(tab.submit(page, "answer.Zin", "1+j2").body())
        .contains("no attempt was used", "History (1)", "1 attempt left");
    assertThat(tab.submit(page, "answer.Zin", " ").json().get("detail").asText())
        .contains("at least one part");
  }

  @Test
  void practiceThatIsTurnedOffIsNeitherOfferedNorServed() {
    Course course = site.addCourse(Instructor.OPERATOR, "no-practice");
    Visitor browser = site.signedIn(site.enrol(course, "s1", "").code());
    String variant = browser.get("/practice/f-parameters").header("Location");
    assertThat(browser.get(variant + "/solution").body()).contains("class=\"worked");
    site.campus().courses().update(course, course.title(), course.zone(), course.language(), false);
    assertThat(browser.get("/assignments").body()).doesNotContain("href=\"/practice");
    assertThat(browser.get(variant).status()).isEqualTo(403);
  }
}
