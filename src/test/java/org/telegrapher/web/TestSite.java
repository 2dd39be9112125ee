package org.telegrapher.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Optional;
import org.telegrapher.bank.Bank;
import org.telegrapher.bank.ProblemSet;
import org.telegrapher.bank.Variant;
import org.telegrapher.batch.Student;
import org.telegrapher.course.Campus;
import org.telegrapher.course.TestClock;
import org.telegrapher.course.account.Accounts;
import org.telegrapher.course.assignment.Assignments;
import org.telegrapher.course.enrolment.Rosters;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.message.Language;
import org.telegrapher.store.Database;
import org.telegrapher.web.http.Settings;

/** A real server on a loopback port, over a new database, with a clock that a test can move. */
public final class TestSite implements AutoCloseable {
  public static final String ADMIN_TOKEN = "sample-administrator-token";
  public static final Instant START = Instant.parse("2027-04-12T01:00:00Z");
  public static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");

  private final TestClock clock = new TestClock(START);
  private final Campus campus;
  private final WebApp app;

  public TestSite(Path data) {
    this(data, Settings.at("127.0.0.1", 0));
  }

  public TestSite(Path data, Settings settings) {
    this(Database.open(data, Optional.empty()), Bank.shipped(), data, settings);
  }

  public TestSite(Storage storage, Bank bank, Path data, Settings settings) {
    campus = new Campus(storage, bank, data, clock, Optional.of(ADMIN_TOKEN));
    campus.start();
    app = new WebApp(campus, settings).start();
  }

  public Campus campus() {
    return campus;
  }

  public String url() {
    return app.url();
  }

  public void setTime(Instant time) {
    clock.set(time);
  }

  /** Someone with no token and no cookie. */
  public Visitor visitor() {
    return new Visitor(url());
  }

  public Visitor withToken(String token) {
    return visitor().with("Authorization", "Bearer " + token);
  }

  /** A browser that has signed in with an access code. */
  public Visitor signedIn(String code) {
    Visitor visitor = visitor();
    visitor.get("/sign-in");
    assertThat(visitor.submit("/sign-in", "code", code).status()).isEqualTo(303);
    visitor.get("/help");
    return visitor;
  }

  /** A browser that has signed in with a password. */
  public Visitor signedIn(String login, String password) {
    Visitor visitor = visitor();
    visitor.get("/sign-in/instructor");
    assertThat(visitor.submit("/sign-in/instructor", "login", login, "password", password).status())
        .isEqualTo(303);
    visitor.get("/help");
    return visitor;
  }

  /** An instructor who is no administrator. */
  public Accounts.WithPassword addInstructor(String login) {
    return campus.accounts().add(Instructor.OPERATOR, login, "Sample Instructor", false);
  }

  public Course addCourse(Instructor owner, String id) {
    return campus.courses().create(owner, id, "Sample Course", TOKYO, Language.EN);
  }

  public Rosters.IssuedCode enrol(Course course, String id, String name) {
    return campus.rosters().add(course, new Student(id, name, ""));
  }

  /** Publishes the set {@code core}. */
  public Assignment publish(Course course, String id, String seed, Rules rules) {
    ProblemSet core = campus.bank().set("core");
    Assignments.Plan plan = new Assignments.Plan(id, core.title(), core.problems(), seed, rules);
    return campus.assignments().createPublished(Instructor.OPERATOR, course, plan);
  }

  /** The right answer, as a person writes it. */
  public String key(Assignment assignment, Enrolment student, String problem, String part) {
    Variant variant =
        campus.assignments().variants(assignment, student).stream()
            .filter(each -> each.template().id().equals(problem))
            .findFirst()
            .orElseThrow();
    return variant.key(variant.template().part(part).orElseThrow()).text();
  }

  WebApp app() {
    return app;
  }

  @Override
  public void close() {
    app.close();
    campus.close();
  }
}
