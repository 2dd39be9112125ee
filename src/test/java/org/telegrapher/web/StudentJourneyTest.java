package org.telegrapher.web;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Template;
import org.telegrapher.course.enrolment.Rosters;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.Rules;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.web.page.Links;

/** A student's whole journey, in a real browser. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StudentJourneyTest {
  private static final Instant DUE = Instant.parse("2027-04-19T14:59:59Z");
  private static final String PROBLEM = "/assignments/week-1/input-impedance";

  private Chromium chromium;
  private TestSite site;
  private Course course;
  private Assignment week;
  private String setupSecret;

  @BeforeAll
  void start(@TempDir Path data) {
    chromium = Chromium.launch();
    site = new TestSite(data);
    setupSecret = site.campus().accounts().newSetupSecret().orElseThrow();
    course = site.addCourse(Instructor.OPERATOR, "lines");
    Rules.LateWork late = new Rules.LateWork(Duration.ofDays(2), 0.2, false);
    week =
        site.publish(
            course,
            "week-1",
            "journey",
            Rules.DEFAULT
                .withAttempts(3)
                .withDue(DUE)
                .withLate(late)
                .withRelease(Rules.Marks.AT_ONCE, Rules.Solutions.WHEN_FINISHED));
    site.publish(course, "week-2", "", Rules.DEFAULT.withOpens(DUE));
  }

  @AfterAll
  void stop() {
    if (chromium != null) {
      chromium.close();
      site.close();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "en, en-GB, Sample Student 01, 'Mon 19 Apr 2027, 23:59:59 JST'",
    "ja, ja-JP, 見本 学生01, 2027年4月19日(月) 23:59:59 JST"
  })
  void fromTheAccessCodeToTheSolution(String tag, String locale, String name, String deadline) {
    Language language = Language.fromTag(tag).orElseThrow();
    Rosters.IssuedCode me = site.enrol(course, tag, name);
    try (Tab tab = chromium.open(site.url(), locale)) {
      Page page = tab.page();
      page.navigate("/");
      tab.inspect("sign-in-" + tag);
      page.fill("#code", me.code());
      page.press("#code", "Enter");
      assertThat(page.locator("main")).containsText(deadline);
      tab.inspect("assignments-" + tag);

      page.click("a[href='/assignments/week-1']");
      page.click("a[href$='/f-parameters']");
      assertThat(page.locator(".statement .katex").first()).isVisible();
      assertThat(page.locator(".statement svg.diagram")).isVisible();
      page.fill("#answer-A", site.key(week, me.student(), "f-parameters", "A"));
      page.fill("#answer-C", "3+(");
      page.fill("#answer-B", "50");
      page.click("#part-B [data-insert='∠']");
      page.keyboard().type("53.1301");
      page.click("#part-B [data-insert='°']");
      assertThat(page.locator("#answer-B")).hasValue("50∠53.1301°");
      assertThat(page.locator("#part-B .preview")).containsText("30+j40");
      assertThat(page.locator("#part-C .unreadable")).isVisible();
      page.dblclick("#send");
      assertThat(page.locator("#part-A .result .verdict-correct")).isVisible();
      assertThat(page.locator("#part-B .result .verdict-incorrect")).isVisible();
      assertThat(page.locator("#standing-B"))
          .containsText(Message.of("student.attempts.left", 2).in(language));
      assertThat(page.locator("#standing-C"))
          .containsText(Message.of("student.attempts.left", 3).in(language));
      assertStored(me, 3);
      page.click("#part-B summary");
      assertThat(page.locator("#part-B .history")).containsText("50∠53.1301°");
      tab.inspect("problem-" + tag);
      page.fill("#answer-C", "j1");
      page.click("#send");
      assertThat(page.locator("#part-C .result .verdict-incorrect")).isVisible();
      assertStored(me, 4);

      page.click(".onward");
      page.fill("#answer-Zin", site.key(week, me.student(), "input-impedance", "Zin"));
      page.press("#answer-Zin", "Enter");
      assertThat(page.locator("#answer-Zin")).not().isEditable();
      page.click("a[href$='/solution']");
      assertThat(page.locator(".worked .katex").first()).isVisible();
      tab.inspect("solution-" + tag);
      page.click(".crumbs a[href='/assignments/week-1']");
      assertThat(page.locator(".facts")).containsText("2 / 7");
      tab.inspect("assignment-" + tag);

      page.click(".site-nav a[href='/practice']");
      tab.inspect("practice-" + tag);
      page.click("a[href='/practice/f-parameters']");
      page.fill("#answer-A", "99");
      page.click("#send");
      assertThat(page.locator("#part-A .result .verdict-incorrect")).isVisible();
      assertStored(me, 5);
      page.click(".site-nav a[href='/help']");
      assertThat(page.locator("table").first()).containsText("50∠53.13°");
      tab.inspect("help-" + tag);
    }
  }

  @Test
  void whatWasTypedSurvivesAReloadAnExpiredSignInAndADroppedConnection() {
    Rosters.IssuedCode me = site.enrol(course, "drafts", "Sample Student 02");
    try (Tab tab = signedIn(me)) {
      Page page = tab.page();
      Locator box = page.locator("#answer-Zin");
      box.fill("12+j34");
      page.reload();
      assertThat(box).hasValue("12+j34");

      page.context().clearCookies();
      page.click("#send");
      page.click("#signed-out a");
      page.fill("#code", me.code());
      page.press("#code", "Enter");
      assertThat(box).hasValue("12+j34");
      assertStored(me, 0);

      // The worst case: the answer arrives, and it is the reply that is lost.
      page.route(
          "**" + PROBLEM,
          route -> {
            route.fetch();
            route.abort();
          },
          new Page.RouteOptions().setTimes(1));
      page.click("#send");
      assertThat(page.locator(".result .verdict-incorrect")).isVisible();
      assertStored(me, 1);

      page.context().setOffline(true);
      box.fill("56+j78");
      page.click("#send");
      assertThat(page.locator("#send-status")).containsText("not confirmed yet");
      page.context().setOffline(false);
      assertThat(page.locator("#standing-Zin")).containsText("1 attempt left");
      assertStored(me, 2);
      tab.forgetFailedRequests();
    }
  }

  @Test
  void aStaleTabTakesUpAnAnswerGivenElsewhere() {
    Rosters.IssuedCode me = site.enrol(course, "tabs", "");
    try (Tab laptop = signedIn(me);
        Tab phone = signedIn(me)) {
      for (Tab tab : List.of(laptop, phone)) {
        tab.page().navigate("/assignments/week-1/f-parameters");
      }
      send(laptop.page(), "A", "11", 2);
      send(phone.page(), "A", "22", 1);
      send(laptop.page(), "B", "33", 2);
      assertThat(laptop.page().locator("#answer-A")).hasValue("22");
      send(laptop.page(), "C", "44", 2);
      assertStored(me, 4);
    }
  }

  private static void send(Page page, String part, String text, int attemptsLeft) {
    page.fill("#answer-" + part, text);
    page.click("#send");
    assertThat(page.locator("#standing-" + part)).containsText(attemptsLeft + " attempt");
  }

  @Test
  void aDraftIsNotShownToTheNextStudentAndGoesWithSigningOut() {
    Rosters.IssuedCode first = site.enrol(course, "first", "");
    try (Tab tab = signedIn(first)) {
      Page page = tab.page();
      page.fill("#answer-Zin", "12+j34");
      follow(page, site.enrol(course, "next", ""));
      assertThat(page.locator("#answer-Zin")).hasValue("");
      follow(page, first);
      assertThat(page.locator("#answer-Zin")).hasValue("12+j34");
      page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Sign out")).click();
      assertThat(page.locator("main")).containsText("You have signed out");
      assertThat((Integer) page.evaluate("localStorage.length")).isZero();
    }
  }

  @Test
  void enterDuringJapaneseConversionDoesNotSubmit() {
    Rosters.IssuedCode me = site.enrol(course, "ime", "");
    try (Tab tab = signedIn(me)) {
      Page page = tab.page();
      Locator box = page.locator("#answer-Zin");
      box.fill("３０");
      box.dispatchEvent("compositionstart");
      box.press("Enter");
      box.dispatchEvent("compositionend");
      // Safari's order: the Enter comes after the end of the conversion.
      box.dispatchEvent("keydown", Map.of("key", "Enter", "keyCode", 229));
      assertThat(page.locator("#send-status")).isEmpty();
      box.fill("３０＋ｊ４０");
      box.press("Enter");
      assertThat(page.locator(".result .verdict-incorrect")).isVisible();
      assertStored(me, 1);
    }
  }

  @Test
  void aChoiceAndAFormulaAreAnsweredWithoutTyping() {
    Template formula = firstWith(Ask.Derivation.class);
    Template choice = firstWith(Ask.Choice.class);
    try (Tab tab = signedIn(site.enrol(course, "kinds", "Sample Student 03"))) {
      Page page = tab.page();
      page.navigate("/practice/" + formula.id());
      Locator part = page.locator(".part:has([data-insert='tanh()'])").first();
      part.locator("input").focus();
      part.locator("[data-insert='tanh()']").click();
      part.locator("[data-insert]").first().click();
      assertThat(part.locator("input")).hasValue(Pattern.compile("^tanh\\(.+\\)$"));
      assertThat(part.locator(".preview .katex")).isVisible();
      tab.inspect("formula-en");

      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
      page.navigate("/practice/" + choice.id() + "?lang=ja");
      page.locator("[type=radio]").first().check();
      page.reload();
      assertThat(page.locator("[type=radio]").first()).isChecked();
      page.click("#send");
      assertThat(page.locator(".result :is(.verdict-correct, .verdict-incorrect)")).isVisible();
      tab.inspect("choice-dark-ja");
    }
  }

  @Test
  void theFirstAccountIsMadeFromItsLinkAndCanLookAsAStudent() {
    site.enrol(course, "seen", "Sample Student 04");
    try (Tab tab = chromium.open(site.url(), "ja-JP")) {
      Page page = tab.page();
      page.navigate(Links.setup(site.url(), setupSecret));
      tab.inspect("setup-ja");
      page.click("[data-keep-fragment]");
      page.getByLabel("Login").fill("sample");
      assertThat(page.locator("#secret")).isHidden();
      tab.inspect("setup-en");
      page.fill("#password", "a sample password");
      page.fill("#again", "a sample password");
      page.press("#again", "Enter");
      page.waitForURL("**/teach");

      page.navigate(Links.viewAs("lines", "week-1", "seen"));
      page.click(".row-link[href*='input-impedance']");
      page.fill("#answer-Zin", "1.5k");
      assertThat(page.locator(".preview")).containsText("1500");
      assertThat(page.locator("#send")).hasCount(0);
      String viewed = page.url();
      for (String tag : List.of("en", "ja")) {
        page.navigate(viewed + "&lang=" + tag);
        tab.inspect("view-as-" + tag);
        page.navigate("/sign-in/instructor");
        tab.inspect("instructor-sign-in-" + tag);
        page.navigate("/nothing-here");
        tab.forgetFailedRequests();
        tab.inspect("error-" + tag);
      }
    }
  }

  private Tab signedIn(Rosters.IssuedCode student) {
    Tab tab = chromium.open(site.url(), "en-GB");
    follow(tab.page(), student);
    return tab;
  }

  /** Signs in by the link, which must leave the code in no address and no Referer. */
  private void follow(Page page, Rosters.IssuedCode student) {
    List<String> told = new ArrayList<>();
    page.onRequest(request -> told.add(request.url() + " " + request.headers()));
    page.navigate(Links.student(site.url(), student.code()));
    page.waitForURL("**/assignments");
    assertThat(told).isNotEmpty().noneMatch(request -> request.contains(student.code()));
    page.navigate(PROBLEM);
  }

  private Template firstWith(Class<? extends Ask> kind) {
    return site.campus().bank().problems().stream()
        .filter(problem -> problem.parts().stream().map(Part::ask).anyMatch(kind::isInstance))
        .findFirst()
        .orElseThrow();
  }

  private void assertStored(Rosters.IssuedCode student, int answers) {
    String history = "/api/v1/courses/lines/assignments/week-1/submissions";
    assertThat(site.withToken(student.code()).get(history).json().get("answers")).hasSize(answers);
  }
}
