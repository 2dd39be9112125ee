package org.telegrapher.web.student;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.student.Practice;
import org.telegrapher.course.student.Question;
import org.telegrapher.course.student.ShownMark;
import org.telegrapher.course.student.Submission;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;
import org.telegrapher.web.http.Exchange;
import org.telegrapher.web.http.Form;
import org.telegrapher.web.page.Crumb;
import org.telegrapher.web.page.Links;

/** Practice: fresh variants that count for nothing. */
public final class PracticePages {
  private static final String PATH = "/practice";

  private final Practice practice;

  /** The problems on offer, by topic. */
  public record Menu(Map<Words, List<Practice.Offer>> topics) {}

  /** One variant. */
  public record Exercise(
      List<Crumb> crumbs, Question question, AnswerForm form, String another, String solution) {}

  public PracticePages(Practice practice) {
    this.practice = practice;
  }

  public void list(Exchange exchange) {
    exchange.render(
        "student/practice-menu.jte",
        new Menu(
            practice.offers(exchange.student()).stream()
                .collect(
                    Collectors.groupingBy(
                        Practice.Offer::topic, LinkedHashMap::new, Collectors.toList()))));
  }

  public void fresh(Exchange exchange) {
    exchange.redirect(path(practice.fresh(exchange.student(), exchange.path("problem"))));
  }

  public void problem(Exchange exchange) {
    show(exchange, Map.of(), Map.of());
  }

  public void check(Exchange exchange) {
    Map<String, String> answers = AnswerForm.answers(exchange.form());
    show(
        exchange,
        answers,
        practice.check(exchange.student(), ticket(exchange), answers).stream()
            .filter(reply -> answers.containsKey(reply.id()))
            .collect(Collectors.toMap(Submission.PartReply::id, Submission.PartReply::mark)));
  }

  public void preview(Exchange exchange) {
    Form form = exchange.form();
    PartId part = new PartId(exchange.path("problem"), form.text("part"));
    ReadBack.reply(exchange, practice.preview(exchange.student(), part, form.text("text")));
  }

  public void solution(Exchange exchange) {
    Practice.Ticket ticket = ticket(exchange);
    exchange.render(
        "student/solution.jte",
        new SolutionPage(
            crumbs(exchange),
            practice.question(exchange.student(), ticket),
            practice.solution(exchange.student(), ticket, exchange.language()),
            path(ticket)));
  }

  private void show(Exchange exchange, Map<String, String> answers, Map<String, ShownMark> marks) {
    Practice.Ticket ticket = ticket(exchange);
    Question question = practice.question(exchange.student(), ticket);
    List<AnswerForm.Field> fields =
        question.boxes(exchange.language()).stream()
            .map(
                box ->
                    new AnswerForm.Field(
                        box,
                        answers.getOrDefault(box.id(), ""),
                        Optional.ofNullable(marks.get(box.id())),
                        false,
                        Optional.empty()))
            .toList();
    String path = path(ticket);
    AnswerForm form = AnswerForm.of(AnswerForm.Use.PRACTICE, path, path + "/preview", fields);
    String another = PATH + "/" + Links.escape(ticket.problem());
    exchange.render(
        "student/practice.jte",
        new Exercise(crumbs(exchange), question, form, another, path + "/solution"));
  }

  private static Practice.Ticket ticket(Exchange exchange) {
    return new Practice.Ticket(exchange.path("problem"), exchange.path("ticket"));
  }

  private static String path(Practice.Ticket ticket) {
    return PATH + "/" + Links.escape(ticket.problem()) + "/" + ticket.ticket();
  }

  private static List<Crumb> crumbs(Exchange exchange) {
    return List.of(new Crumb(Message.of("web.nav.practice").in(exchange.language()), PATH));
  }
}
