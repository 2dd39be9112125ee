package org.telegrapher.web.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.course.account.Accounts;
import org.telegrapher.course.enrolment.Rosters;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Rules;
import org.telegrapher.web.TestSite;
import org.telegrapher.web.Visitor;

/** A signed-in instructor. Each test gets a course of its own, with a student and {@code hw}. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class TeachingTest {
  static final Instant DUE = Instant.parse("2027-04-19T14:59:30Z");

  private final AtomicInteger courses = new AtomicInteger();
  TestSite site;
  Accounts.WithPassword account;
  Visitor browser;
  Course course;
  Rosters.IssuedCode student;
  String coursePath;
  String hwPath;

  @BeforeAll
  void startAndSignIn(@TempDir Path data) {
    site = new TestSite(data);
    account = site.addInstructor("teacher");
    browser = site.signedIn("teacher", account.password());
  }

  @BeforeEach
  void makeCourse() {
    course = site.addCourse(account.instructor(), "c" + courses.incrementAndGet());
    student = site.enrol(course, "001", "Sample Student 01");
    site.publish(course, "hw", "sample", Rules.DEFAULT.withAttempts(3).withDue(DUE));
    coursePath = "/teach/courses/" + course.id();
    hwPath = coursePath + "/assignments/hw";
  }

  @AfterAll
  void stop() {
    site.close();
  }

  Assignment assignment(String id) {
    return site.campus().assignments().get(course, id);
  }

  /** Returns where the form leads. */
  static String accepted(Visitor.Reply reply) {
    assertThat(reply.status()).as(reply.body()).isEqualTo(303);
    return reply.header("Location");
  }

  String page(String path) {
    Visitor.Reply reply = browser.get(path);
    assertThat(reply.status()).as(path).isEqualTo(200);
    return reply.body();
  }
}
