package org.telegrapher.web.teach;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Marking;
import org.telegrapher.web.Visitor;

/** A mistake comes back with its cause and with what was typed, and changes nothing. */
class FormMistakesTest extends TeachingTest {
  private static final String[] RULES = {
    "titleEn", "Kept title", "counting", "LAST", "marks", "AT_ONCE", "solutions", "HIDDEN"
  };

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id | Not An Id | 400 | “Not An Id”",
        "id | examples | 400 | reserved",
        "id | c1 | 409 | c1",
        "zone | Mars/Olympus | 400 | Time zone",
        "language | FR | 400 | Language"
      })
  void course(String field, String typed, int status, String cause) {
    int before = site.campus().courses().list(account.instructor()).size();
    Visitor.Reply reply =
        browser.submit(
            "/teach", field, typed, "title", "Kept title", "zone", "Asia/Tokyo", "language", "EN");
    assertRefused(reply, status, cause, "Kept title");
    assertThat(site.campus().courses().list(account.instructor())).hasSize(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "attempts | three | “three” is not a whole number",
        "attempts | 2.5 | “2.5” is not a whole number",
        "attempts | 0 | 1000",
        "attempts | 99999999999 | not a whole number",
        "due | next Friday | “next Friday” is not a date and time",
        "due | 2027-02-30T10:00 | not a date and time",
        "due | 1900-01-01T10:00 | 1900",
        "lateDays | -1 | a year",
        "lateDays | NaN | “NaN” is not a number",
        "latePenalty | 101 | 100%"
      })
  void settings(String field, String typed, String cause) {
    Assignment before = assignment("hw");
    assertRefused(
        submit(hwPath + "/settings", RULES, field, typed), 400, cause, "Kept title", typed);
    assertThat(assignment("hw").rules()).isEqualTo(before.rules());
    assertThat(assignment("hw").title()).isEqualTo(before.title());
  }

  @Test
  void newAssignmentKeepsItsTicks() {
    String path = coursePath + "/new-assignment";
    assertRefused(submit(path, RULES, "title", "Kept title"), 400, "at least one", "Kept title");
    Visitor.Reply backwards =
        submit(
            path,
            RULES,
            "problem",
            "input-impedance",
            "opens",
            "2027-05-02T09:00",
            "due",
            "2027-05-01T09:00");
    assertRefused(backwards, 400, "after", "2027-05-02T09:00");
    assertThat(backwards.body()).contains("value=\"input-impedance\" checked", "\"LAST\" selected");
    assertThat(site.campus().assignments().list(course)).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "points:f-parameters.B | 0 | drop",
        "points:f-parameters.B | two | Points for f-parameters.B",
        "tolerance:f-parameters.C | 100 | 100%",
        "carried | 150 | 100%"
      })
  void markingPointsAtTheField(String field, String typed, String cause) {
    Visitor.Reply reply = browser.submit(hwPath + "/marking", field, typed, "carried", "50");
    assertRefused(reply, 400, cause, typed);
    assertThat(reply.body()).containsPattern("name=\"" + field + "\"[^>]*aria-invalid=\"true\"");
    assertThat(assignment("hw").marking()).isEqualTo(Marking.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource({"2, Kept reason, 0 to 1", "half, Kept reason, “half”", "0.5, '', reason"})
  void override(String score, String reason, String cause) {
    String[] part = {"problem", "f-parameters", "part", "B"};
    Visitor.Reply reply =
        submit(hwPath + "/override?student=001", part, "score", score, "reason", reason);
    assertRefused(reply, 400, cause, score);
    assertThat(reply.body()).contains(reason);
    assertThat(site.campus().grades().work(assignment("hw"), student.student()).total()).isZero();
  }

  @Test
  void extension() {
    String path = hwPath + "/extensions";
    assertRefused(browser.submit(path, "extra", "2"), 400, "student", "2");
    assertRefused(browser.submit(path, "student", "001"), 400, "later due time");
    Visitor.Reply earlier = browser.submit(path, "student", "001", "due", "2027-04-13T09:00");
    assertRefused(earlier, 400, "later", "2027-04-13T09:00");
    assertThat(earlier.body()).contains("value=\"001\" checked");
    assertThat(site.campus().extensions().list(assignment("hw"))).isEmpty();
  }

  @Test
  void roster() {
    String path = coursePath + "/roster/preview";
    assertRefused(browser.upload(path, "", new byte[0]), 400, "file");
    assertRefused(browser.upload(path, "empty.csv", new byte[0]), 400, "not empty");
    assertRefused(browser.upload(path, "big.csv", new byte[6 << 20]), 400, "5 MB");
    assertRefused(browser.upload(path, "a.csv", "hue,size\nred,1".getBytes(UTF_8)), 400, "hue");
    Visitor.Reply pasted = browser.submit(path, "pasted", "hue,size\nred,1");
    assertRefused(pasted, 400, "hue");
    assertThat(pasted.body()).contains("hue,size\nred,1</textarea>");
    Visitor.Reply twice =
        browser.submit(coursePath + "/students", "student", "００１", "name", "Twin");
    assertRefused(twice, 409, "001", "Twin");
    assertThat(site.campus().rosters().list(course)).hasSize(1);
  }

  @Test
  void answerFileThatIsNoTableCanBeDiscarded() {
    String upload =
        accepted(browser.upload(hwPath + "/uploads", "a.pdf", "%PDF-1".getBytes(UTF_8)));
    assertRefused(browser.get(upload), 400, "CSV");
    assertRefused(browser.submit(upload + "/confirm"), 400, "CSV");
    accepted(browser.submit(upload + "/withdraw"));
    assertThat(site.campus().uploads().list(assignment("hw"))).isEmpty();
  }

  @Test
  void passwordsAreNeverSentBack() {
    String path = "/teach/account/password";
    String[] next = {"password", "sample password"};
    Visitor.Reply differ = submit(path, next, "current", account.password(), "again", "other");
    assertRefused(differ, 400, "differ");
    assertThat(differ.body()).doesNotContain(account.password(), "sample password");
    assertRefused(
        submit(path, next, "current", "wrong", "again", next[1]), 400, "current password");
  }

  @Test
  void nothingIsDeletedUntilItsNameIsTyped() {
    String erase = coursePath + "/student/delete?student=001";
    for (String path : new String[] {erase, hwPath + "/delete", coursePath + "/delete"}) {
      assertRefused(browser.submit(path, "confirm", "yes"), 400, "Nothing was deleted", "yes");
    }
    accepted(browser.submit(erase, "confirm", "001"));
    assertThat(site.campus().rosters().list(course)).isEmpty();
    accepted(browser.submit(hwPath + "/delete", "confirm", "hw"));
    assertThat(browser.get(hwPath).status()).isEqualTo(404);
    accepted(browser.submit(coursePath + "/delete", "confirm", course.id()));
    assertThat(browser.get(coursePath).status()).isEqualTo(404);
  }

  private Visitor.Reply submit(String path, String[] usual, String... fields) {
    return browser.submit(
        path, Stream.concat(Stream.of(fields), Stream.of(usual)).toArray(String[]::new));
  }

  private static void assertRefused(Visitor.Reply reply, int status, String cause, String... kept) {
    assertThat(reply.status()).as(cause).isEqualTo(status);
    String alert = reply.body().replaceFirst("(?s).*?<p class=\"notice bad\"(.*?)</p>.*", "$1");
    assertThat(alert).startsWith(" role=\"alert\"").containsIgnoringCase(cause);
    for (String typed : kept) {
      assertThat(reply.body()).contains("value=\"" + typed + "\"");
    }
  }
}
