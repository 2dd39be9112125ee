package org.telegrapher.web.teach;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import com.microsoft.playwright.Dialog;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.notation.Numbers;
import org.telegrapher.web.Chromium;
import org.telegrapher.web.Tab;
import org.telegrapher.web.TestSite;
import org.telegrapher.web.page.Links;

/**
 * A term in a real browser, by clicks alone. It is in Japanese, or with {@code -Djourney=en} in
 * English.
 */
class InstructorJourneyTest {
  private static final Charset CP932 = Charset.forName("windows-31j");
  private static final String PASSWORD = "sample password";

  private final Language language =
      Language.fromTag(System.getProperty("journey", "ja")).orElseThrow();

  private TestSite site;
  private Tab tab;
  private Page page;

  @Test
  void fromTheFirstPageToAnExportedGradebook(@TempDir Path data) throws Exception {
    try (Chromium chromium = Chromium.launch();
        TestSite started = new TestSite(data);
        Tab opened = chromium.open(started.url(), language.tag())) {
      site = started;
      tab = opened;
      page = tab.page();
      page.onDialog(Dialog::accept);
      makeAccountAndCourse();
      enrolAndHandOutCodes();
      buildAndPublish();
      uploadAnswers();
      overrideAndRegrade();
      extendAndLookAround();
      exportAndWithdraw();
      manageAccountsAndDelete();
    }
  }

  private void makeAccountAndCourse() {
    page.navigate(Links.setup(site.url(), site.campus().accounts().newSetupSecret().orElseThrow()));
    page.fill("#login", "teacher");
    page.fill("#password", PASSWORD);
    page.fill("#again", PASSWORD);
    press("signin.setup.submit");
    assertThat(page.locator("#zone")).hasValue("America/Los_Angeles");
    inspect("first-course");
    page.fill("#title", "Sample Lines 2027");
    page.selectOption("#zone", "Asia/Tokyo");
    press("teach.course.create");
    inspect("empty-course");
  }

  private void enrolAndHandOutCodes() throws IOException, ReaderException {
    press("teach-roster.add-many");
    inspect("no-students");
    choose("学籍番号,氏名\n001,見本 髙橋\n002,見本 学生02\n003,見本 学生03\n,番号なし\n");
    assertThat(page.locator("main")).containsText("見本 髙橋");
    assertThat(page.locator("main")).containsText("CP932");
    inspect("roster-preview");
    press("teach-roster.preview.enrol");
    inspect("codes");

    String code = page.locator(".slips .code").first().textContent();
    String link = Links.student(site.url(), code);
    assertThat(site.campus().access().student(code).orElseThrow().id()).isEqualTo("001");
    assertThat(scan(page.locator(".slips svg").first())).isEqualTo(link);
    assertThat(download(() -> press("teach-roster.codes.download")))
        .hasSize(4)
        .contains("001,見本 髙橋,," + code + "," + link);
    follow("teach-roster.codes.next");
  }

  private void buildAndPublish() {
    press("teach-build.new");
    page.selectOption("#set", "core");
    assertThat(page.locator("[name=problem]:checked")).hasCount(3);
    page.click(".offer:has([value=input-impedance]) > details > summary");
    assertThat(page.locator(".sample .statement .katex").first()).isVisible();
    page.fill("#due", "2027-04-19T23:59");
    page.fill("#attempts", "3");
    inspect("builder");
    press("teach-build.save-draft");
    inspect("draft");
    follow("teach.tab.problems");
    page.uncheck("[value=voltage-along-line]");
    press("teach.save");
    press("teach-build.publish");
    assertThat(page.locator(".phase-OPEN")).isVisible();
    inspect("overview");

    assertThat(assignment().parts()).hasSize(5);
    assertThat(assignment().rules().due()).contains(Instant.parse("2027-04-19T14:59:59Z"));
    page.selectOption("#student", "002");
    press("teach-build.view");
    assertThat(page.locator("main")).containsText("見本 学生02");
    page.goBack();
  }

  private void uploadAnswers() {
    Variant second = variant("002");
    String nearly =
        Numbers.text(
            second.key(second.template().parts().get(0)).value().orElseThrow().multiply(1.03), 7);
    Variant first = variant("001");
    String right = first.key(first.template().parts().get(0)).text();
    follow("teach.tab.uploads");
    inspect("uploads");
    choose("学籍番号,解答 1\n001,%s\n002,%s\n003,3+*4\n999,1\n".formatted(right, nearly));
    page.locator("[name=column]").nth(1).selectOption("input-impedance.Zin");
    press("teach.reading.again");
    assertThat(page.locator("td.typed")).hasText(new String[] {"1", "3+*4"});
    inspect("upload-check");
    press("teach-upload.confirm");
    assertThat(page.locator(".upload-APPLIED")).isVisible();
    inspect("upload-outcome");
    press("teach-upload.to-gradebook");
    assertTotals("1", "0", "–");
    inspect("gradebook");
  }

  private void overrideAndRegrade() {
    follow("teach.tab.review");
    inspect("review");
    page.click("a.student");
    Locator part = page.locator(".part-work:target");
    assertThat(part).containsText("3+*4");
    part.locator("summary").click();
    part.locator("[name=score]").fill("0.5");
    part.locator("[name=reason]").fill("Right on paper");
    inspect("work");
    press("teach-grades.override.save");
    assertThat(page.locator(".part-work .notice")).containsText("Right on paper");

    follow("teach.tab.marking");
    page.fill("[name='tolerance:input-impedance.Zin']", "5");
    inspect("marking");
    press("teach-grades.marking.preview");
    assertThat(page.locator("tbody tr")).hasText(new String[] {"002 見本 学生02 0 1 +1"});
    inspect("regrade");
    page.fill("#reason", "Slide rules");
    press("teach-grades.regrade.apply");
    assertThat(page.locator("tbody")).containsText("Slide rules");
    inspect("history");
    follow("teach.tab.gradebook");
    assertTotals("1", "1", "0.5");
  }

  private void extendAndLookAround() {
    follow("teach.tab.extensions");
    page.fill("[type=search]", "学生０");
    page.check("[data-tick-all]");
    page.fill("#due", "2027-04-21T17:00");
    press("teach-build.extension.give");
    assertThat(page.locator(".rows .student")).hasText(new String[] {"002 見本 学生02", "003 見本 学生03"});
    inspect("extensions");
    for (String name : List.of("charts", "copying", "settings")) {
      follow("teach.tab." + name);
      inspect(name);
    }
  }

  private void exportAndWithdraw() throws IOException {
    follow("teach.tab.gradebook");
    assertThat(download(() -> follow("teach-build.export.plain")))
        .contains("003,見本 学生03,0,0.5,0.5,5");
    follow("teach.tab.uploads");
    page.click(".row-link");
    press("teach-upload.withdraw");
    assertThat(page.locator(".upload-WITHDRAWN")).isVisible();
    follow("teach.tab.gradebook");
    assertTotals("–", "–", "0.5");
  }

  private void manageAccountsAndDelete() {
    follow("web.nav.account");
    page.fill("#label", "Sample script");
    press("teach.token.make");
    assertThat(site.withToken(page.textContent("#secret")).get("/api/v1/courses").status())
        .isEqualTo(200);
    inspect("account");
    press("teach.staff.title");
    page.fill("#login", "colleague");
    press("teach.add");
    assertThat(site.campus().accounts().check("colleague", page.textContent("#secret")))
        .isPresent();
    inspect("instructors");

    page.click(".crumbs a");
    inspect("courses");
    page.click(".row-link");
    inspect("course");
    follow("teach.tab.students");
    inspect("students");
    page.click("tbody a");
    press("teach-roster.drop.button");
    inspect("student");
    follow("teach.tab.settings");
    page.getByText(say("teach.course.delete")).click();
    page.fill("#confirm", "sample-lines-2027");
    inspect("course-settings");
    press("teach.delete.button");
    assertThat(page.locator("h2")).hasText(say("teach.course.first"));
  }

  private Assignment assignment() {
    Course course = site.campus().courses().get(Instructor.OPERATOR, "sample-lines-2027");
    return site.campus().assignments().get(course, "core");
  }

  private Variant variant(String student) {
    Assignment assignment = assignment();
    return site.campus()
        .assignments()
        .variants(assignment, site.campus().rosters().get(assignment.course(), student))
        .get(1);
  }

  private void assertTotals(String... totals) {
    assertThat(page.locator(".gradebook td strong")).hasText(totals);
  }

  private void choose(String csv) {
    page.setInputFiles("#file", new FilePayload("sample.csv", "text/csv", csv.getBytes(CP932)));
    press("teach-roster.upload.button");
  }

  private List<String> download(Runnable click) throws IOException {
    return Files.readAllLines(page.waitForDownload(click).path());
  }

  private static String scan(Locator picture) throws IOException, ReaderException {
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.screenshot()));
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    RGBLuminanceSource source = new RGBLuminanceSource(width, image.getHeight(), pixels);
    return new QRCodeReader()
        .decode(
            new BinaryBitmap(new HybridBinarizer(source)), Map.of(DecodeHintType.TRY_HARDER, true))
        .getText();
  }

  private void press(String key) {
    click(AriaRole.BUTTON, key);
  }

  private void follow(String key) {
    click(AriaRole.LINK, key);
  }

  private void click(AriaRole role, String key) {
    page.getByRole(role, new Page.GetByRoleOptions().setName(say(key)).setExact(true)).click();
    page.waitForLoadState();
  }

  private String say(String key) {
    return Message.of(key).in(language);
  }

  private void inspect(String name) {
    tab.inspect("teach-" + name + "-" + language.tag());
  }
}
