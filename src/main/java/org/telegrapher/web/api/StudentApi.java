package org.telegrapher.web.api;

import java.util.List;
import org.telegrapher.course.Campus;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.student.AssignmentView;
import org.telegrapher.course.student.Studies;
import org.telegrapher.course.student.Submission;
import org.telegrapher.course.student.Submissions;
import org.telegrapher.grading.Preview;
import org.telegrapher.web.http.Exchange;

/** What a student does by script. */
public final class StudentApi {
  private final Studies studies;
  private final Submissions submissions;

  public StudentApi(Campus campus) {
    this.studies = campus.studies();
    this.submissions = campus.submissions();
  }

  public void progress(Exchange exchange) {
    exchange.json(
        new StudentReplies.Progress(
            studies.assignments(exchange.student()).stream()
                .map(
                    view ->
                        StudentReplies.Standing.of(
                            view, exchange.course().zone(), exchange.language()))
                .toList()));
  }

  public void problems(Exchange exchange) {
    Studies.Paper paper = studies.paper(exchange.student(), exchange.path("assignment"));
    exchange.json(
        new StudentReplies.Problems(
            paper.assignment().problems().stream()
                .map(
                    state ->
                        StudentReplies.Posed.of(
                            paper.question(state.id()), state, exchange.language()))
                .toList()));
  }

  public void preview(Exchange exchange) {
    JsonBody body = JsonBody.of(exchange, List.of("problem", "part", "answer"));
    PartId part = new PartId(body.requiredText("problem"), body.requiredText("part"));
    Preview preview =
        studies.preview(
            exchange.student(), exchange.path("assignment"), part, body.requiredText("answer"));
    exchange.json(StudentReplies.Read.of(preview, exchange.language()));
  }

  public void submit(Exchange exchange) {
    JsonBody body = JsonBody.of(exchange, List.of("problem", "answers"));
    Submission submission =
        new Submission(
            body.requiredText("problem"),
            body.textsByName("answers"),
            exchange.header("Idempotency-Key"),
            Answer.Channel.API);
    Submission.Receipt receipt =
        submissions.submit(
            exchange.student(), exchange.path("assignment"), submission, exchange.arrived());
    exchange.json(
        StudentReplies.Receipt.of(receipt, exchange.course().zone(), exchange.language()));
  }

  public void history(Exchange exchange) {
    AssignmentView view = studies.assignment(exchange.student(), exchange.path("assignment"));
    exchange.json(StudentReplies.History.of(view, exchange.course().zone(), exchange.language()));
  }

  public void solution(Exchange exchange) {
    exchange.json(
        new StudentReplies.Solution(
            studies.solution(
                exchange.student(),
                exchange.path("assignment"),
                exchange.path("problem"),
                exchange.language())));
  }
}
