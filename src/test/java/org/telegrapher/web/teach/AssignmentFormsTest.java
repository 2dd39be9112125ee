package org.telegrapher.web.teach;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.telegrapher.bank.Template;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.Rules;
import org.telegrapher.web.Visitor;

class AssignmentFormsTest extends TeachingTest {
  private static final Pattern FIELD =
      Pattern.compile(
          "<input(?=[^>]* name=\"([^\"]+)\")(?:(?=[^>]* value=\"([^\"]*)\")|[^>]* checked)"
              + "|<select[^>]* name=\"([^\"]+)\"(?s:.*?)<option value=\"([^\"]*)\" selected");

  @Test
  void formsSentBackUnchangedChangeNothing() {
    Rules odd =
        assignment("hw").rules().withLate(new Rules.LateWork(Duration.ofHours(7), 0.07, true));
    site.campus()
        .assignments()
        .update(account.instructor(), assignment("hw"), assignment("hw").title(), odd);
    int entries = site.campus().grades().auditTrail(assignment("hw")).size();

    accepted(resubmit(hwPath + "/settings"));
    accepted(resubmit(hwPath + "/marking"));

    assertThat(assignment("hw").rules()).isEqualTo(odd);
    assertThat(site.campus().grades().auditTrail(assignment("hw"))).hasSize(entries);
  }

  @Test
  void everyProblemOfTheBankPreviewsAndKeepsItsOwnMarking() {
    accepted(resubmit(coursePath + "/new-assignment", "set", "all"));
    accepted(resubmit(coursePath + "/assignments/all/marking"));
    assertThat(assignment("all").marking()).isEqualTo(Marking.DEFAULT);
    assertThat(page(coursePath + "/assignments/all/work?student=001")).contains("class=\"math\"");
    for (Template problem : site.campus().bank().problems()) {
      assertThat(page("/teach/bank/" + problem.id())).contains("Worked solution");
    }
  }

  @Test
  void timesAreInTheCoursesZoneAndDigitsMayBeFullWidth() {
    accepted(
        resubmit(
            hwPath + "/settings",
            "opens",
            "2027-04-13T08:59",
            "due",
            "2027-04-20T17:00",
            "attempts",
            "５"));
    Rules rules = assignment("hw").rules();
    assertThat(rules.opens()).contains(Instant.parse("2027-04-12T23:59:00Z"));
    assertThat(rules.due()).contains(Instant.parse("2027-04-20T08:00:00Z"));
    assertThat(rules.attempts()).hasValue(5);
  }

  @Test
  void whatWouldCloseAtOnceIsNotPublished() {
    String form = coursePath + "/new-assignment";
    assertThat(resubmit(form, "set", "core", "due", "2026-04-20T17:00", "publish", "on").body())
        .contains("The due time has passed");
    String draft = accepted(resubmit(form, "set", "core", "due", "2026-04-20T17:00"));
    assertThat(browser.submit(draft + "/publish").body()).contains("The due time has passed");
    assertThat(assignment("core").published()).isFalse();
  }

  @Test
  void idsAreMadeFromTitles() {
    List<String> made = new ArrayList<>();
    for (String title : List.of("Übung 3: Lines", "第３回", "第3回", "伝送線路", "CON", "回路 II")) {
      String path =
          accepted(
              resubmit(
                  coursePath + "/new-assignment", "title", title, "problem", "input-impedance"));
      made.add(path.substring(path.lastIndexOf('/') + 1));
    }
    assertThat(made)
        .containsExactly(
            "ubung-3-lines",
            "assignment-3",
            "assignment-3-2",
            "assignment",
            "assignment-2",
            "assignment-ii");
  }

  @Test
  void draftKeepsItsOrderAndIsFrozenOncePublished() {
    String path = accepted(resubmit(coursePath + "/new-assignment", "set", "core"));
    accepted(browser.submit(path + "/arrange", "problem", "voltage-along-line", "move", "up"));
    accepted(browser.submit(path + "/arrange", "problem", "f-parameters", "move", "out"));
    accepted(
        browser.submit(
            path + "/problems",
            "problem",
            "line-constants",
            "problem",
            "input-impedance",
            "problem",
            "voltage-along-line"));
    accepted(browser.submit(path + "/publish"));
    assertThat(browser.submit(path + "/problems", "problem", "f-parameters").status())
        .isEqualTo(409);
    assertThat(assignment("core").problems())
        .extracting(Template::id)
        .containsExactly("voltage-along-line", "input-impedance", "line-constants");
    accepted(browser.submit(path + "/unpublish"));
    assertThat(assignment("core").published()).isFalse();
  }

  /** Sends a page's fields as the page holds them. The first value of a name is the one read. */
  private Visitor.Reply resubmit(String path, String... changed) {
    List<String> fields = new ArrayList<>(List.of(changed));
    FIELD
        .matcher(
            page(path)
                .replaceAll(
                    "<input type=\"checkbox\"(?![^>]* checked)[^>]*>|<select id=\"set\"", ""))
        .results()
        .forEach(
            found -> {
              boolean input = found.group(1) != null;
              fields.add(found.group(input ? 1 : 3));
              fields.add(input && found.group(2) == null ? "on" : found.group(input ? 2 : 4));
            });
    return browser.submit(path, fields.toArray(String[]::new));
  }
}
