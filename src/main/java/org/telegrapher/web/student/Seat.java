package org.telegrapher.web.student;

import java.time.ZoneId;
import java.util.List;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.student.AssignmentView;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.web.http.Exchange;
import org.telegrapher.web.page.Crumb;
import org.telegrapher.web.page.Links;

/**
 * Whose assignment is shown, and at which addresses.
 *
 * @param own false when an instructor is looking through the student's eyes
 * @param above the page that leads here
 */
public record Seat(Enrolment student, boolean own, Crumb above, String path, String query) {
  static Seat own(Exchange exchange) {
    return new Seat(
        exchange.student(),
        true,
        new Crumb(Message.of("web.nav.assignments").in(exchange.language()), Links.ASSIGNMENTS),
        Links.ASSIGNMENTS + "/" + Links.escape(exchange.path("assignment")),
        "");
  }

  static Seat borrowed(Assignment assignment, Enrolment student, Language language) {
    String page = Links.teachAssignment(assignment.course().id(), assignment.id());
    return new Seat(
        student,
        false,
        new Crumb(Message.of("student.view-as.back").in(language), page),
        page + "/view-as",
        "?student=" + Links.escape(student.id()));
  }

  public ZoneId zone() {
    return student.course().zone();
  }

  public String assignment() {
    return path + query;
  }

  public String problem(String id) {
    return below(id, "");
  }

  public String solution(String id) {
    return below(id, "/solution");
  }

  String preview(String id) {
    return below(id, "/preview");
  }

  List<Crumb> crumbs(AssignmentView view, Language language) {
    return List.of(above, new Crumb(view.title().in(language), assignment()));
  }

  private String below(String problem, String rest) {
    return path + "/" + Links.escape(problem) + rest + query;
  }
}
