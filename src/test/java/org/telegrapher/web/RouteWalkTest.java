package org.telegrapher.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.javalin.Javalin;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.telegrapher.course.account.Accounts;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Rules;
import org.telegrapher.web.Visitor.Reply;
import org.telegrapher.web.http.Role;

/** Walks every route that the server has, as each person who should be kept out of it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RouteWalkTest {
  private static final String NAME = "Sample Student Kept Private";
  private static final String SEED = "seed-kept-private";
  private static final String TYPED = "4321.5+j8765";
  private static final Map<String, String> VALUES =
      Map.of(
          "course",
          "private-course",
          "assignment",
          "week-1",
          "problem",
          "input-impedance",
          "student",
          "s1",
          "name",
          "site.css");
  private static final List<String> OPEN_TO_ANYONE =
      List.of(
          "/",
          "/healthz",
          "/help",
          "/setup",
          "/sign-in",
          "/sign-in/instructor",
          "/sign-out",
          "/assets/<name>",
          "/favicon.ico",
          "/openapi.json",
          "/api/v1/openapi.json");

  private TestSite site;
  private Person owner;
  private Person student;
  private Person outsider;
  private Person otherInstructor;

  private record Person(Visitor browser, Visitor script) {
    Reply walk(Route route) {
      String path = route.path(VALUES) + "?student=s1";
      return route.isApi()
          ? script.send(route.method(), path, route.changes() ? "{}" : "")
          : browser.with("X-CSRF-Token", browser.csrf()).send(route.method(), path, "");
    }
  }

  @BeforeAll
  void start(@TempDir Path data) {
    site = new TestSite(data);
    Accounts.WithPassword first = site.addInstructor("owner");
    Accounts.WithPassword second = site.addInstructor("other");
    Course course = site.addCourse(first.instructor(), "private-course");
    String code = site.enrol(course, "s1", NAME).code();
    site.publish(course, "week-1", SEED, Rules.DEFAULT);
    String otherCode =
        site.enrol(site.addCourse(second.instructor(), "elsewhere"), "s1", "").code();
    owner = instructor(first);
    otherInstructor = instructor(second);
    student = new Person(site.signedIn(code), site.withToken(code));
    outsider = new Person(site.signedIn(otherCode), site.withToken(otherCode));
    assertThat(
            student
                .browser()
                .submit("/assignments/week-1/input-impedance", "answer.Zin", TYPED)
                .status())
        .isEqualTo(303);
  }

  @AfterAll
  void stop() {
    site.close();
  }

  Stream<Route> guarded() {
    return Route.allOf(site.app().javalin()).stream().filter(route -> route.role() != Role.ANYONE);
  }

  @Test
  void aRouteWithNoRoleFailsTheWalk() {
    Javalin careless = Javalin.create(config -> config.routes.get("/forgotten", context -> {}));
    assertThatThrownBy(() -> Route.allOf(careless))
        .hasMessageContaining("the role of GET /forgotten");
  }

  @Test
  void onlyTheseRoutesAreOpenToAnyone() {
    assertThat(Route.allOf(site.app().javalin()))
        .filteredOn(route -> route.role() == Role.ANYONE)
        .extracting(Route::pattern)
        .hasSameElementsAs(OPEN_TO_ANYONE);
  }

  @Test
  void allUnderTeachIsForInstructors() {
    assertThat(guarded().filter(route -> route.pattern().startsWith("/teach")).map(Route::role))
        .isNotEmpty()
        .isSubsetOf(Role.INSTRUCTOR, Role.ADMINISTRATOR);
  }

  @ParameterizedTest
  @MethodSource("guarded")
  void keepsOutWhoeverItIsNotFor(Route route) {
    boolean forStaff = route.role() == Role.INSTRUCTOR || route.role() == Role.ADMINISTRATOR;
    boolean namesOurs = route.pattern().matches(".*\\{(course|assignment)}.*");
    Reply toNobody = new Person(site.visitor(), site.visitor()).walk(route);
    Reply toStudent = student.walk(route);
    Reply toOutsider = outsider.walk(route);
    Reply toOtherInstructor = otherInstructor.walk(route);

    assertRefused(route, toNobody, 401);
    if (forStaff) {
      assertRefused(route, toStudent, route.isApi() ? 403 : 401);
      assertRefused(route, toOutsider, route.isApi() ? 403 : 401);
    } else {
      assertThat(toStudent.status()).isLessThan(500).isNotEqualTo(401);
      assertThat(toStudent.header("Location")).doesNotStartWith("/sign-in");
      assertThat(toStudent.body()).doesNotContain(SEED);
      if (namesOurs) {
        assertThat(toOutsider.status())
            .isIn(route.changes() && !route.isApi() ? List.of(400, 404) : List.of(404));
      }
    }
    if (route.role() == Role.STUDENT) {
      assertRefused(route, toOtherInstructor, route.isApi() ? 403 : 401);
    } else if (route.role() == Role.ADMINISTRATOR) {
      assertRefused(route, toOtherInstructor, 403);
    } else if (namesOurs) {
      assertRefused(route, toOtherInstructor, 404);
    }
    for (Reply reply : List.of(toNobody, toOutsider, toOtherInstructor)) {
      assertThat(reply.status()).isLessThan(500);
      assertThat(reply.body()).doesNotContain(NAME, SEED, TYPED);
    }
  }

  /** Otherwise the refusals above might come only from a wrong address. */
  @Test
  void theOwnerReadsWhatTheOthersCouldNot() {
    String all =
        guarded()
            .filter(route -> route.role() == Role.INSTRUCTOR && route.method().equals("GET"))
            .map(
                route -> {
                  Reply reply = owner.walk(route);
                  assertThat(reply.status()).as("%s", route).isLessThan(500).isNotIn(401, 403);
                  return reply.body();
                })
            .collect(Collectors.joining());
    assertThat(all).contains(NAME, SEED, TYPED);
  }

  @Test
  void noPageTakesAChangeWithoutItsCsrfToken() {
    List<Route> changes =
        Route.allOf(site.app().javalin()).stream()
            .filter(route -> route.changes() && !route.isApi())
            .toList();
    assertThat(changes)
        .isNotEmpty()
        .allSatisfy(
            route -> {
              Visitor browser = (route.role() == Role.STUDENT ? student : owner).browser();
              assertThat(browser.send(route.method(), route.path(VALUES), "").status())
                  .isEqualTo(403);
            });
  }

  @Test
  void theApiTakesNoCookieAndPagesTakeNoToken() {
    assertThat(owner.browser().get("/api/v1/courses").status()).isEqualTo(401);
    assertThat(student.script().get("/assignments").header("Location")).startsWith("/sign-in");
  }

  /** A page asks for a sign-in where the API says 401. */
  private static void assertRefused(Route route, Reply reply, int status) {
    if (status == 401 && !route.isApi()) {
      assertThat(reply.status()).isEqualTo(303);
      assertThat(reply.header("Location")).startsWith("/sign-in");
    } else {
      assertThat(reply.status()).isEqualTo(status);
      assertThat(reply.header("Content-Type"))
          .startsWith(route.isApi() ? "application/problem+json" : "text/html");
    }
  }

  private Person instructor(Accounts.WithPassword account) {
    return new Person(
        site.signedIn(account.instructor().login(), account.password()),
        site.withToken(site.campus().access().createToken(account.instructor(), "walk").secret()));
  }
}
