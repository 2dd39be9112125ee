package org.telegrapher.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.Rules;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.web.Visitor.Reply;
import org.telegrapher.web.http.Download;
import org.telegrapher.web.http.Settings;
import org.telegrapher.web.page.Links;

/** Sign-ins, cookies, headers and limits, on a server behind an HTTPS proxy. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SecurityTest {
  private static final String PUBLIC = "https://grader.example.com";
  private static final String PROBLEM = "/assignments/week-1/input-impedance";
  private static final String MARKUP = "<i a=\"b\">'";

  private TestSite site;
  private Course course;
  private int students;

  @BeforeAll
  void start(@TempDir Path data) {
    site =
        new TestSite(
            data,
            new Settings("127.0.0.1", 0, Optional.of(URI.create(PUBLIC + "/")), 3, Message.NONE));
    course =
        site.campus()
            .courses()
            .create(Instructor.OPERATOR, "lines", MARKUP, TestSite.TOKYO, Language.JA);
    site.publish(course, "week-1", "", Rules.DEFAULT);
  }

  @AfterAll
  void stop() {
    site.close();
  }

  @Test
  void cookiesAreOutOfReachOfScriptsOtherSitesAndPlainHttp() {
    Visitor visitor = site.visitor();
    List<String> cookies =
        new ArrayList<>(visitor.get("/sign-in?lang=ja").headers().allValues("Set-Cookie"));
    String code = newCode();
    Reply signedIn = visitor.submit("/sign-in", "code", code.toLowerCase(Locale.ROOT));
    cookies.addAll(signedIn.headers().allValues("Set-Cookie"));
    assertThat(cookies)
        .hasSize(3)
        .allSatisfy(
            cookie ->
                assertThat(cookie)
                    .startsWith("__Host-")
                    .contains("; HttpOnly", "; SameSite=Lax", "; Secure")
                    .doesNotContain(code));
    assertThat(signedIn.header("Set-Cookie")).doesNotContain("Max-Age");
    assertThat(visitor.submit("/sign-in", "code", code, "remember", "on").header("Set-Cookie"))
        .contains("Max-Age=2592000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/sign-in", "/nothing-here"})
  void pagesCarryAStrictPolicyAndAreNotCached(String path) {
    Reply page = site.visitor().get(path);
    assertThat(page.header("Content-Security-Policy"))
        .contains("default-src 'none'", "frame-ancestors 'none'")
        .doesNotContain("unsafe", "*", "http");
    assertThat(page.header("Cache-Control")).isEqualTo("no-store");
    assertThat(page.header("Referrer-Policy")).isEqualTo("same-origin");
    assertThat(page.header("Strict-Transport-Security")).startsWith("max-age=");
    assertThat(page.header("Content-Type")).startsWith("text/html");
  }

  @Test
  void assetsAreCachedByVersionAndNothingElseInTheJarIsServed() {
    Matcher link =
        Pattern.compile("/assets/site\\.css\\?v=\\w+").matcher(site.visitor().get("/").body());
    assertThat(link.find()).isTrue();
    Reply css = site.visitor().get(link.group());
    assertThat(css.header("Cache-Control")).contains("immutable");
    assertThat(site.visitor().with("If-None-Match", css.header("ETag")).get(link.group()).status())
        .isEqualTo(304);
    assertThat(
            site.visitor()
                .with("Accept-Encoding", "gzip")
                .get(link.group())
                .header("Content-Encoding"))
        .isEqualTo("gzip");
    assertThat(site.visitor().get("/assets/..%2Fapi%2Fopenapi.yaml").status()).isIn(400, 404);
  }

  @Test
  void aChangeFromAnotherSiteOrAnotherBrowserIsRefused() {
    String code = newCode();
    Visitor browser = site.signedIn(code);
    assertThat(answer(browser.with("Sec-Fetch-Site", "same-site"))).isEqualTo(403);
    assertThat(answer(browser.with("Origin", PUBLIC + ".example.org"))).isEqualTo(403);
    assertThat(answer(browser.with("X-CSRF-Token", site.signedIn(code).csrf()))).isEqualTo(403);
    assertThat(answer(browser.with("Origin", PUBLIC))).isEqualTo(303);
  }

  @Test
  void anOpenTabWorksAgainForItsOwnerButNeverForTheNextStudent() {
    String code = newCode();
    Visitor browser = site.signedIn(code);
    Visitor openTab = browser.with("HX-Request", "true");
    browser.submit("/sign-out");
    assertThat(answer(openTab)).isEqualTo(401);
    browser.submit("/sign-in", "code", newCode());
    assertThat(answer(openTab)).isEqualTo(403);
    browser.submit("/sign-in", "code", code);
    assertThat(answer(openTab)).isEqualTo(200);
  }

  @Test
  void signingOutEndsTheSessionOnTheServer() {
    Visitor browser = site.visitor();
    browser.get("/");
    String cookie = browser.submit("/sign-in", "code", newCode()).header("Set-Cookie");
    Visitor copy = site.visitor().with("Cookie", cookie.substring(0, cookie.indexOf(';')));
    assertThat(copy.get("/assignments").status()).isEqualTo(200);
    browser.submit("/sign-out");
    assertThat(copy.get("/assignments").status()).isEqualTo(303);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://example.org/",
        "//example.org",
        "/\\example.org",
        "/\t/example.org",
        "/a\r\nX: y"
      })
  void signingInLeadsOnlyToThisSite(String next) {
    Visitor browser = site.visitor();
    browser.get("/");
    assertThat(browser.submit("/sign-in", "code", newCode(), "next", next).header("Location"))
        .isEqualTo("/assignments");
  }

  @Test
  void peoplesTextStaysText() {
    Visitor browser = site.signedIn(site.enrol(course, "markup", MARKUP).code());
    browser.submit(PROBLEM, "answer.Zin", MARKUP);
    for (Reply reply :
        List.of(
            browser.get("/assignments"),
            browser.get(PROBLEM),
            browser.get("/assignments/" + Links.escape(MARKUP)),
            browser.submit("/sign-in", "code", MARKUP, "next", MARKUP))) {
      assertThat(reply.body()).contains("&lt;i a=").doesNotContain("<i a=\"", "a=\"b\">'\"");
    }
    assertThat(
            browser
                .submit(PROBLEM + "/preview", "part", "Zin", "text", "\\href{x}{" + MARKUP + "}")
                .body())
        .contains("unreadable")
        .doesNotContain("<i ", "class=\"math");
    assertThat(Download.disposition("成績\r\n\"../a.csv"))
        .isEqualTo(
            "attachment; filename=\"_____.._a.csv\"; filename*=UTF-8''%E6%88%90%E7%B8%BE___.._a.csv");
  }

  @Test
  void theLanguageIsTheSwitchsThenTheBrowsersThenTheCourses() {
    Visitor browser = site.signedIn(newCode());
    assertThat(browser.get("/assignments").body()).contains("<html lang=\"ja\"");
    Visitor english = browser.with("Accept-Language", "en-GB,ja;q=0.3");
    assertThat(english.get("/assignments").body())
        .contains("<html lang=\"en\"", "href=\"/assignments?lang=ja\"");
    assertThat(english.get("/?lang=ja").status()).isEqualTo(303);
    assertThat(english.get("/assignments").body()).contains("<html lang=\"ja\"");
  }

  @Test
  void aLargeBodyIsRefusedClearlyWhetherOrNotItsLengthIsDeclared() {
    Visitor student = site.withToken(newCode()).with("Accept-Language", "en");
    String path = "/api/v1/courses/lines/assignments/week-1/submissions";
    byte[] large = new byte[8 << 20];
    for (Reply reply :
        List.of(
            student.send("POST", path, BodyPublishers.ofByteArray(large)),
            student.send(
                "POST",
                path,
                BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large))))) {
      assertThat(reply.status()).isEqualTo(413);
      assertThat(reply.json().get("detail").asText()).contains("1 MB");
    }
  }

  @Test
  void aFloodSlowsOnlyItsSenderEvenBehindOneAddress() {
    Visitor campus = site.visitor().with("X-Forwarded-For", "192.0.2.1");
    Reply flooded = untilRefused(campus.with("Authorization", "Bearer " + newCode()));
    assertThat(Integer.parseInt(flooded.header("Retry-After"))).isPositive();
    untilRefused(campus.with("Authorization", "Bearer mistyped"));

    assertThat(campus.with("Authorization", "Bearer " + newCode()).get("/api/v1/me").status())
        .isEqualTo(200);
    campus.get("/");
    assertThat(campus.submit("/sign-in", "code", newCode()).status()).isEqualTo(303);
  }

  @Test
  void wrongPasswordsLockOutOnlyTheAddressThatTheProxySaw() {
    String password = site.addInstructor("sample").password();
    Visitor browser = site.visitor();
    browser.get("/");
    assertThat(
            IntStream.range(0, 40)
                .map(
                    i ->
                        browser
                            .with("X-Forwarded-For", "198.51.100." + i + ", 192.0.2.2")
                            .submit(
                                "/sign-in/instructor",
                                "login",
                                " ".repeat(i) + "Sample",
                                "password",
                                "mistyped")
                            .status())
                .anyMatch(status -> status == 429))
        .isTrue();
    Visitor elsewhere = browser.with("X-Forwarded-For", "192.0.2.3");
    assertThat(
            elsewhere
                .submit("/sign-in/instructor", "login", "sample", "password", password)
                .header("Location"))
        .isEqualTo("/teach");
  }

  private String newCode() {
    return site.enrol(course, "s" + students++, "").code();
  }

  private static int answer(Visitor browser) {
    return browser.submit(PROBLEM, "answer.Zin", "1+j2").status();
  }

  private static Reply untilRefused(Visitor visitor) {
    return Stream.generate(() -> visitor.get("/api/v1/me"))
        .limit(1000)
        .filter(reply -> reply.status() == 429)
        .findFirst()
        .orElseThrow();
  }
}
