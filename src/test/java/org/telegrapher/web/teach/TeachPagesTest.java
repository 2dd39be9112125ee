package org.telegrapher.web.teach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.telegrapher.batch.Student;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.student.Submission;
import org.telegrapher.course.upload.FileOptions;
import org.telegrapher.message.Words;
import org.telegrapher.web.Visitor;
import org.telegrapher.web.page.Links;

class TeachPagesTest extends TeachingTest {
  @Test
  void usersTextStaysTextOnEveryPage() {
    String text = "=<b id=x>'&/#?";
    String id = "?student=" + Links.escape(text);
    accepted(
        browser.submit(coursePath + "/settings", "title", text, "zone", "UTC", "language", "EN"));
    site.campus()
        .assignments()
        .update(account.instructor(), assignment("hw"), Words.same(text), Rules.DEFAULT);
    List<String> pages = new ArrayList<>();
    pages.add(browser.submit(coursePath + "/roster/preview", "pasted", "student\n" + text).body());
    pages.add(
        browser
            .submit(coursePath + "/students", "student", text, "name", text, "email", text)
            .body());
    pages.add(browser.submit("/teach/account/tokens", "label", text).body());
    Enrolment odd = site.campus().rosters().get(course, text);
    answer(odd, "f-parameters", "A", text);
    accepted(
        browser.submit(
            hwPath + "/override" + id,
            "problem",
            "f-parameters",
            "part",
            "B",
            "score",
            "1",
            "reason",
            text));
    accepted(browser.submit(hwPath + "/extensions", "student", text, "extra", "1"));
    byte[] file =
        "student,input-impedance.Zin,%s\n%1$s,%1$s,\n<b id=y>,%1$s,\n"
            .formatted(text)
            .getBytes(UTF_8);
    pages.add(page(accepted(browser.upload(hwPath + "/uploads", "<b id=x>.csv", file))));
    pages.add(page("/teach"));
    for (String path :
        List.of(
            "",
            "/students?q=" + Links.escape(text),
            "/student" + id,
            "/settings",
            "/new-assignment")) {
      pages.add(page(coursePath + path));
    }
    for (String path :
        "|/gradebook|/review|/charts|/copying|/uploads|/extensions|/marking|/settings|/history"
            .split("\\|", -1)) {
      pages.add(page(hwPath + path));
    }
    pages.add(page(hwPath + "/work" + id));

    assertThat(pages)
        .allSatisfy(
            html -> assertThat(html).containsPattern("&lt;b id=x").doesNotContain("<b id="));
    assertThat(page(hwPath + "/gradebook")).contains(hwPath + "/work" + id + "#f-parameters.B");
    String code = site.campus().rosters().reissue(course, text).code();
    assertThat(browser.submit(coursePath + "/codes.csv", "code", code).body())
        .contains("\n'" + text);
  }

  @Test
  void rosterIsSavedOnlyWhenConfirmedAndCanDropTheAbsent() {
    byte[] roster = "student,name\n002,Sample Student 02\n".getBytes(UTF_8);
    String content = Base64.getEncoder().encodeToString(roster);
    assertThat(browser.upload(coursePath + "/roster/preview", "r.csv", roster).body())
        .contains("1 to add", content);
    assertThat(site.campus().rosters().list(course)).hasSize(1);

    browser.submit(coursePath + "/roster", "content", content, "dropAbsent", "on");
    assertThat(site.campus().rosters().list(course))
        .extracting(Enrolment::dropped)
        .containsExactly(true, false);

    assertThat(browser.submit(coursePath + "/student?student=001", "name", "").body())
        .contains("1 access code issued");
    Enrolment back = site.campus().rosters().get(course, "001");
    assertThat(back.dropped()).isFalse();
    assertThat(back.name()).isEmpty();
  }

  @Test
  void codeFileHoldsOnlyThisCoursesLiveCodes() {
    String foreign =
        site.enrol(site.addCourse(account.instructor(), "other"), "009", "Other").code();
    assertThat(browser.submit(coursePath + "/codes").body())
        .contains("1 access code issued", "only on this computer");
    assertThat(
            browser
                .submit(coursePath + "/codes.csv", "code", student.code(), "code", foreign)
                .body())
        .hasLineCount(1);
  }

  @Test
  void gradebookIsPagedSearchedAndSorted() {
    site.campus()
        .rosters()
        .enrol(
            course,
            IntStream.rangeClosed(100, 219).mapToObj(n -> new Student("S" + n, "", "")).toList());
    Enrolment best = site.campus().rosters().get(course, "S219");
    answer(
        best, "input-impedance", "Zin", site.key(assignment("hw"), best, "input-impedance", "Zin"));

    assertThat(listed("")).hasSize(100).startsWith("001", "S100");
    assertThat(listed("?page=7")).hasSize(21).endsWith("S219");
    assertThat(listed("?order=highest")).startsWith("S219");
    assertThat(listed("?order=unstarted&q=" + Links.escape("ｓ２１")))
        .hasSize(9)
        .doesNotContain("S219");
  }

  @Test
  void everyDownloadIsAnAttachment() {
    Map.of(
            "sheets.html", "Sample Student 01",
            "solutions.html?in=ja", "有限長線路",
            "answer-key.csv", "001,f-parameters,A,",
            "answers.csv", "001,input-impedance,Zin,,",
            "answers.xlsx", "xl/worksheets",
            "scores.csv", "submitted_at",
            "gradebook-canvas.csv", "SIS User ID",
            "gradebook-moodle.csv", "ID number",
            "gradebook-brightspace.csv", "OrgDefinedId")
        .forEach(
            (file, content) -> {
              Visitor.Reply reply = browser.get(hwPath + "/files/" + file);
              assertThat(reply.header("Content-Disposition")).startsWith("attachment");
              assertThat(reply.body()).as(file).contains(content);
            });
    assertThat(browser.get(hwPath + "/files/seed.txt").status()).isEqualTo(404);
    Visitor.Reply noEmails = browser.get(hwPath + "/files/gradebook-moodle-email.csv");
    assertThat(noEmails.status()).isEqualTo(400);
    assertThat(noEmails.header("Content-Disposition")).isEmpty();
  }

  @Test
  void fileSentTwiceIsSaidToCountOnce() {
    byte[] file = "student,input-impedance.Zin\n001,50\n".getBytes(UTF_8);
    site.campus()
        .uploads()
        .apply(account.instructor(), assignment("hw"), "a.csv", file, FileOptions.DETECT);
    assertThat(page(accepted(browser.upload(hwPath + "/uploads", "b.csv", file))))
        .contains("applied already");
  }

  @Test
  void unwritableScoresFileIsWarnedOf() throws IOException {
    Assignment hw = assignment("hw");
    synchronized (site.campus().mirror()) {
      site.campus().mirror().catchUp();
      assertThat(page(hwPath)).doesNotContain("notice warn");
      Path file = site.campus().mirror().file(hw);
      Files.delete(file);
      Files.createDirectories(file.resolve("in-the-way"));
    }
    answer(student.student(), "input-impedance", "Zin", "50");
    site.campus().mirror().catchUp();
    assertThat(page(hwPath + "/gradebook")).containsPattern("notice warn[^<]*scores.csv");
  }

  @Test
  void replyToAFormOpensAsItsPage() {
    assertThat(accepted(browser.get(hwPath + "/override?student=001")))
        .isEqualTo(hwPath + "/work?student=001");
    assertThat(accepted(browser.get(coursePath + "/roster"))).isEqualTo(coursePath + "/students");
  }

  @Test
  void changingThePasswordKeepsOnlyThisBrowserSignedIn() {
    String old = site.addInstructor("changer").password();
    Visitor here = site.signedIn("changer", old);
    Visitor there = site.signedIn("changer", old);
    accepted(
        here.submit(
            "/teach/account/password",
            "current",
            old,
            "password",
            "sample password",
            "again",
            "sample password"));
    assertThat(here.get("/teach").status()).isEqualTo(200);
    assertThat(accepted(there.get("/teach"))).startsWith("/sign-in");
  }

  private void answer(Enrolment who, String problem, String part, String text) {
    site.campus()
        .submissions()
        .submit(
            who,
            "hw",
            new Submission(problem, Map.of(part, text), "", Answer.Channel.WEB),
            site.campus().clock().instant());
  }

  private List<String> listed(String query) {
    return Pattern.compile("class=\"student\"[^>]*><span>([^<]*)")
        .matcher(page(hwPath + "/gradebook" + query))
        .results()
        .map(found -> found.group(1))
        .toList();
  }
}
