package org.telegrapher.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.bank.Template;
import org.telegrapher.course.ForwardingStorage;
import org.telegrapher.course.account.Accounts;
import org.telegrapher.course.enrolment.Rosters;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.store.Database;
import org.telegrapher.web.Visitor.Reply;
import org.telegrapher.web.http.Role;
import org.telegrapher.web.http.Settings;
import org.telegrapher.web.page.Links;

/** The rules of submitting, and what a student may learn, as both a script and a page meet them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SubmissionRulesTest {
  private static final String PROBLEM = "input-impedance";
  private static final String SEED = "a-seed-that-stays-here";
  private static final Instant DUE = Instant.parse("2027-04-19T14:59:59Z");

  private TestSite site;
  private Course course;
  private Rosters.IssuedCode me;
  private Visitor script;
  private Visitor browser;
  private Assignment assignment;
  private int published;

  @BeforeAll
  void start(@TempDir Path data) {
    site = new TestSite(data);
    course = site.addCourse(Instructor.OPERATOR, "lines");
    me = site.enrol(course, "s1", "Sample Student 01");
    script = site.withToken(me.code());
    browser = site.signedIn(me.code());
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
  void aWaitForTheDatabaseDoesNotMakeAnAnswerLate(@TempDir Path data) {
    AtomicReference<Runnable> wait = new AtomicReference<>(() -> {});
    Storage slow =
        new ForwardingStorage(Database.open(data, Optional.empty())) {
          @Override
          public <T> T read(Function<Tables, T> work) {
            if (Thread.currentThread().getName().startsWith("Jetty")) {
              wait.get().run();
            }
            return super.read(work);
          }
        };
    try (TestSite busy =
        new TestSite(slow, site.campus().bank(), data, Settings.at("127.0.0.1", 0))) {
      Course lines = busy.addCourse(Instructor.OPERATOR, "lines");
      String code = busy.enrol(lines, "s1", "").code();
      busy.publish(lines, "hw", SEED, Rules.DEFAULT.withDue(DUE));
      Visitor page = busy.signedIn(code);
      wait.set(() -> busy.setTime(DUE.plusSeconds(3)));

      busy.setTime(DUE);
      assertThat(page.submit("/assignments/hw/" + PROBLEM, "answer.Zin", "1").status())
          .isEqualTo(303);
      busy.setTime(DUE);
      String path = "/api/v1/courses/lines/assignments/hw/submissions";
      String body = "{\"problem\":\"input-impedance\",\"answers\":{\"Zin\":\"2\"}}";
      assertThat(busy.withToken(code).post(path, body).status()).isBetween(200, 201);
      assertThat(busy.withToken(code).post(path, body).status()).isGreaterThanOrEqualTo(400);
    }
  }

  @Test
  void retriesWithOneKeyAreOneSubmissionWithOneReply() {
    publish(Rules.DEFAULT.withAttempts(3));
    Visitor retrying = script.with("Idempotency-Key", "first");
    assertThat(atOnce(8, i -> submit(retrying, "1+j2").body()).stream().distinct()).hasSize(1);
    assertThat(storedAnswers()).isEqualTo(1);
    assertThat(submit(retrying, "1+j3").status()).isEqualTo(422);
  }

  @Test
  void aDoubleClickIsOneSubmissionAndAChangedFormIsAnother() {
    publish(Rules.DEFAULT.withAttempts(3));
    assertThat(atOnce(2, i -> browser.submit(page(), "nonce", "n", "answer.Zin", "1+j2").status()))
        .containsOnly(303);
    assertThat(storedAnswers()).isEqualTo(1);
    assertThat(browser.submit(page(), "nonce", "n", "answer.Zin", "1+j3").status()).isEqualTo(303);
    assertThat(storedAnswers()).isEqualTo(2);
  }

  @Test
  void racingRequestsCannotExceedTheAttempts() {
    publish(Rules.DEFAULT.withAttempts(3));
    List<String> verdicts =
        atOnce(16, i -> part(submit(script, (90_000 + 1000 * i) + "+j1"), "verdict"));
    assertThat(verdicts).filteredOn("incorrect"::equals).hasSize(3);
    assertThat(verdicts).filteredOn("no-attempts"::equals).hasSize(13);
  }

  @Test
  void anUnreadableOrRepeatedAnswerCostsNoAttempt() {
    publish(Rules.DEFAULT.withAttempts(2));
    assertThat(
            Stream.of("3+(", "5 V", "1+j2", "1 + 2i")
                .map(text -> part(submit(script, text), "attempts_left")))
        .containsExactly("2", "2", "1", "1");
  }

  @Test
  void whileMarksAreWithheldARightAnswerLooksJustLikeAWrongOne() {
    Rules hidden =
        Rules.DEFAULT
            .withAttempts(2)
            .withRelease(Rules.Marks.HIDDEN, Rules.Solutions.WHEN_FINISHED);
    List<String> seen = new ArrayList<>();
    for (boolean right : List.of(true, false)) {
      publish(hidden);
      String text = right ? key() : "98765+j1";
      Reply reply = submit(script, text);
      assertThat(part(reply, "verdict")).isEqualTo("withheld");
      assertThat(reply.json().at("/parts/0/score").isNull()).isTrue();
      String again = browser.with("HX-Request", "true").submit(page(), "answer.Zin", text).body();
      String standing =
          script
              .get("/api/v1/courses/lines/progress")
              .json()
              .get("assignments")
              .get(published - 1)
              .toString();
      seen.add(
          (reply.json().get("parts") + again + standing + receivedForThisAssignment())
              .replace(text, "TYPED")
              .replace(assignment.id(), "ID")
              .replaceAll("name=\"nonce\" value=\"\\w+\"", ""));
    }
    assertThat(seen.get(0)).isEqualTo(seen.get(1));
  }

  @Test
  void nothingThatAStudentReceivesHoldsAKeyTheSeedOrAClassmate() {
    Rosters.IssuedCode classmate = site.enrol(course, "classmate-77", "Sample Classmate");
    publish(Rules.DEFAULT.withAttempts(2).withDue(DUE));
    submit(site.withToken(classmate.code()), "13579+j2468");
    List<String> keyDigits =
        site.campus().assignments().variants(assignment, me.student()).stream()
            .flatMap(variant -> variant.template().parts().stream().map(variant::key))
            .flatMap(key -> Pattern.compile("[\\d.]{5,}").matcher(key.text()).results())
            .map(found -> found.group())
            .toList();

    String received =
        submit(script, "1+j2").body()
            + submit(script, "2+j1").body()
            + receivedForThisAssignment()
            + browser.get("/assignments").body();

    assertThat(keyDigits).hasSizeGreaterThan(5);
    assertThat(received)
        .contains("2+j1", "Sample Student 01")
        .doesNotContain(keyDigits)
        .doesNotContain(SEED, "classmate-77", "Sample Classmate", "13579");
  }

  @Test
  void thePreviewIsTheSameForEveryKey() {
    publish(Rules.DEFAULT);
    Visitor other = site.signedIn(site.enrol(course, "s2", "").code());
    String mine = browser.submit(page() + "/preview", "part", "Zin", "text", key()).body();
    assertThat(mine)
        .contains("Read as")
        .isEqualTo(other.submit(page() + "/preview", "part", "Zin", "text", key()).body());
    assertThat(storedAnswers()).isZero();
  }

  @Test
  void aStaleTabEarnsNothingOnceTheSolutionCanBeSeen() {
    publish(Rules.DEFAULT);
    assertThat(browser.get(page() + "/solution").status()).isEqualTo(403);
    site.campus()
        .assignments()
        .update(
            Instructor.OPERATOR,
            assignment,
            assignment.title(),
            Rules.DEFAULT.withRelease(Rules.Marks.AT_ONCE, Rules.Solutions.SHOWN));
    assertThat(browser.get(page() + "/solution").status()).isEqualTo(200);
    assertThat(browser.submit(page(), "answer.Zin", key()).status()).isEqualTo(403);
    assertThat(submit(script, key()).json().get("code").asText()).isEqualTo("closed");
    assertThat(storedAnswers()).isZero();
  }

  @Test
  void aSolutionIsNotOpenedByAnotherSiteOrByAnInstructorsLook() {
    publish(Rules.DEFAULT.withDue(DUE));
    Accounts.WithPassword chief =
        site.campus().accounts().add(Instructor.OPERATOR, "chief", "", true);
    site.setTime(DUE.plusSeconds(1));
    assertThat(browser.with("Sec-Fetch-Site", "cross-site").get(page() + "/solution").status())
        .isEqualTo(303);
    String look =
        Links.teachAssignment("lines", assignment.id())
            + "/view-as/"
            + PROBLEM
            + "/solution?student=s1";
    assertThat(site.signedIn("chief", chief.password()).get(look).status()).isEqualTo(200);
    site.campus()
        .extensions()
        .grant(
            Instructor.OPERATOR,
            assignment,
            List.of("s1"),
            Extension.until(DUE.plusSeconds(60)),
            false);
    assertThat(part(submit(script, key()), "verdict")).isEqualTo("correct");
  }

  @Test
  void aDeadlineInTokyoIsThatInstant() {
    publish(Rules.DEFAULT.withDue(DUE));
    assertThat(browser.get(page()).body()).contains("Mon 19 Apr 2027, 23:59:59 JST");
    site.setTime(DUE);
    assertThat(submit(script, "1+j2").status()).isEqualTo(200);
    site.setTime(DUE.plusSeconds(1));
    assertThat(submit(script, "1+j3").status()).isEqualTo(403);
  }

  @Test
  void beforeTheOpeningNoProblemIsShown() {
    publish(Rules.DEFAULT.withOpens(DUE));
    assertThat(script.get(api() + "/problems").status()).isEqualTo(403);
    assertThat(browser.get(page()).status()).isEqualTo(403);
    assertThat(browser.get("/assignments/" + assignment.id()).body())
        .contains("Not open yet")
        .doesNotContain(PROBLEM);
  }

  private void publish(Rules rules) {
    assignment = site.publish(course, "work-" + (char) ('a' + published++), SEED, rules);
  }

  /** Every page and document that is the student's, refusals included. */
  private String receivedForThisAssignment() {
    StringBuilder all = new StringBuilder();
    for (Route route : Route.allOf(site.app().javalin())) {
      if (route.role() == Role.STUDENT
          && route.method().equals("GET")
          && route.pattern().contains("{assignment}")) {
        for (Template problem : assignment.problems()) {
          String path =
              route.path(
                  Map.of(
                      "course", "lines", "assignment", assignment.id(), "problem", problem.id()));
          all.append((route.isApi() ? script : browser).get(path).body());
        }
      }
    }
    return all.append(script.post(api() + "/problems/" + PROBLEM + "/solution", "").body())
        .toString();
  }

  private String key() {
    return site.key(assignment, me.student(), PROBLEM, "Zin");
  }

  private String api() {
    return "/api/v1/courses/lines/assignments/" + assignment.id();
  }

  private String page() {
    return "/assignments/" + assignment.id() + "/" + PROBLEM;
  }

  private Reply submit(Visitor visitor, String text) {
    return visitor.post(
        api() + "/submissions",
        "{\"problem\":\"" + PROBLEM + "\",\"answers\":{\"Zin\":\"" + text + "\"}}");
  }

  private long storedAnswers() {
    return site.withToken(TestSite.ADMIN_TOKEN).get(api() + "/scores.csv").body().lines().count()
        - 1;
  }

  private static String part(Reply reply, String field) {
    return reply.json().at("/parts/0/" + field).asText();
  }

  private static <T> List<T> atOnce(int count, IntFunction<T> request) {
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try {
      return IntStream.range(0, count)
          .mapToObj(i -> CompletableFuture.supplyAsync(() -> request.apply(i), threads))
          .toList()
          .stream()
          .map(CompletableFuture::join)
          .toList();
    } finally {
      threads.shutdown();
    }
  }
}
