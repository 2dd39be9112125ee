package org.telegrapher.web.student;

import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.Campus;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.student.Question;
import org.telegrapher.course.student.Studies;
import org.telegrapher.grading.Marker;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.render.ProblemView;
import org.telegrapher.web.http.Exchange;
import org.telegrapher.web.http.Form;

/** A student's pages as their instructor looks at them. Nothing is sent or remembered. */
public final class ViewAsPages {
  private final Campus campus;

  private record Look(Assignment assignment, Seat seat, Studies.Paper paper) {}

  public ViewAsPages(Campus campus) {
    this.campus = campus;
  }

  public void assignment(Exchange exchange) {
    Look look = look(exchange);
    exchange.render(
        "student/assignment.jte",
        new AssignmentPages.Overview(look.seat(), look.paper().assignment()));
  }

  public void problem(Exchange exchange) {
    Look look = look(exchange);
    exchange.render(
        "student/problem.jte",
        ProblemPage.of(
            look.seat(),
            look.paper(),
            exchange.path("problem"),
            exchange.language(),
            Message.NONE));
  }

  public void preview(Exchange exchange) {
    Form form = exchange.form();
    Part part =
        exchange.assignment().part(new PartId(exchange.path("problem"), form.text("part"))).part();
    ReadBack.reply(exchange, Marker.preview(part, TypedAnswer.of(form.text("text"))));
  }

  public void solution(Exchange exchange) {
    Look look = look(exchange);
    Question question = look.paper().question(exchange.path("problem"));
    Variant variant = Variant.of(look.assignment().problem(question.id()), question.givens());
    Language language = exchange.language();
    exchange.render(
        "student/solution.jte",
        new SolutionPage(
            look.seat().crumbs(look.paper().assignment(), language),
            question,
            ProblemView.of(variant, language).solutionHtml(),
            look.seat().problem(question.id())));
  }

  private Look look(Exchange exchange) {
    Assignment assignment = exchange.assignment();
    Enrolment student = campus.rosters().get(exchange.course(), exchange.query("student"));
    return new Look(
        assignment,
        Seat.borrowed(assignment, student, exchange.language()),
        campus.studies().viewAs(assignment, student));
  }
}
