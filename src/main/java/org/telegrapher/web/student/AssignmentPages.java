package org.telegrapher.web.student;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.telegrapher.course.Campus;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.Terms;
import org.telegrapher.course.student.AssignmentView;
import org.telegrapher.course.student.Question;
import org.telegrapher.course.student.Studies;
import org.telegrapher.course.student.Submission;
import org.telegrapher.course.student.Submissions;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.web.http.Exchange;
import org.telegrapher.web.http.Form;

/** A student's own assignments. */
public final class AssignmentPages {
  private static final List<Terms.Phase> MOST_PRESSING_FIRST =
      List.of(Terms.Phase.LATE, Terms.Phase.OPEN, Terms.Phase.UPCOMING, Terms.Phase.CLOSED);

  private final Studies studies;
  private final Submissions submissions;

  /** The student's first page. */
  public record Home(Course course, List<AssignmentView> assignments) {}

  /** One assignment, with its list of problems. */
  public record Overview(Seat seat, AssignmentView assignment) {}

  public AssignmentPages(Campus campus) {
    this.studies = campus.studies();
    this.submissions = campus.submissions();
  }

  public void list(Exchange exchange) {
    List<AssignmentView> assignments =
        studies.assignments(exchange.student()).stream()
            .sorted(
                Comparator.comparingInt(
                        (AssignmentView view) -> MOST_PRESSING_FIRST.indexOf(view.phase()))
                    .thenComparing(view -> view.terms().due().orElse(Instant.MAX)))
            .toList();
    exchange.render("student/home.jte", new Home(exchange.student().course(), assignments));
  }

  public void assignment(Exchange exchange) {
    AssignmentView view = studies.assignment(exchange.student(), exchange.path("assignment"));
    exchange.render("student/assignment.jte", new Overview(Seat.own(exchange), view));
  }

  public void problem(Exchange exchange) {
    showProblem(exchange, paper(exchange), Message.NONE);
  }

  public void submit(Exchange exchange) {
    Form form = exchange.form();
    String problem = exchange.path("problem");
    Submission.Receipt receipt =
        submissions.submit(
            exchange.student(),
            exchange.path("assignment"),
            new Submission(
                problem,
                AnswerForm.answers(form),
                AnswerForm.idempotencyKey(form),
                Answer.Channel.WEB),
            exchange.arrived());
    Studies.Paper paper = paper(exchange);
    boolean anythingNew =
        paper.assignment().problem(problem).parts().stream()
            .flatMap(part -> Histories.withoutRepeats(part).stream())
            .anyMatch(answer -> answer.at().equals(receipt.at()));
    long unread =
        receipt.parts().stream().filter(part -> part.mark().verdict() == Verdict.INVALID).count();
    Message sent =
        unread > 0
            ? Message.of("student.sent.unread", unread)
            : anythingNew ? Message.of("student.sent") : Message.of("student.sent.again");
    if (exchange.isFromScript()) {
      showProblem(exchange, paper, sent);
    } else {
      exchange.redirect(Seat.own(exchange).problem(problem), sent);
    }
  }

  public void preview(Exchange exchange) {
    Form form = exchange.form();
    PartId part = new PartId(exchange.path("problem"), form.text("part"));
    ReadBack.reply(
        exchange,
        studies.preview(exchange.student(), exchange.path("assignment"), part, form.text("text")));
  }

  public void solution(Exchange exchange) {
    Seat seat = Seat.own(exchange);
    String problem = exchange.path("problem");
    // Opening a solution is remembered, so neither another site nor a prefetch may do it.
    if (exchange.header("Sec-Fetch-Site").endsWith("-site")
        || !exchange.header("Sec-Purpose").isEmpty()) {
      exchange.redirect(seat.problem(problem));
      return;
    }
    Studies.Paper paper = paper(exchange);
    Question question = paper.question(problem);
    Language language = exchange.language();
    String html =
        studies.solution(exchange.student(), exchange.path("assignment"), problem, language);
    exchange.render(
        "student/solution.jte",
        new SolutionPage(
            seat.crumbs(paper.assignment(), language), question, html, seat.problem(problem)));
  }

  private Studies.Paper paper(Exchange exchange) {
    return studies.paper(exchange.student(), exchange.path("assignment"));
  }

  private static void showProblem(Exchange exchange, Studies.Paper paper, Message sent) {
    exchange.render(
        "student/problem.jte",
        ProblemPage.of(
            Seat.own(exchange), paper, exchange.path("problem"), exchange.language(), sent));
  }
}
