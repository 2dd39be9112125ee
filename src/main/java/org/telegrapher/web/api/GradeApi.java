package org.telegrapher.web.api;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.telegrapher.batch.export.Gradebook;
import org.telegrapher.batch.export.GradebookFormat;
import org.telegrapher.course.Campus;
import org.telegrapher.course.gradebook.Regrades;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.PartId;
import org.telegrapher.web.http.Download;
import org.telegrapher.web.http.Exchange;

/** Changing scores, and the files that hold them. */
public final class GradeApi {
  private static final List<String> PART_FIELDS =
      List.of("problem", "part", "points", "tolerance", "dropped");

  private final Campus campus;

  record Shift(String student, BigDecimal before, BigDecimal after) {}

  record Regraded(
      boolean applied, List<String> settings, int answersChanged, List<Shift> students) {}

  public GradeApi(Campus campus) {
    this.campus = campus;
  }

  public void override(Exchange exchange) {
    Assignment assignment = exchange.assignment();
    JsonBody body = JsonBody.of(exchange, List.of("student", "problem", "part", "score", "reason"));
    Enrolment student = campus.rosters().get(exchange.course(), body.requiredText("student"));
    PartId part = part(body, assignment);
    if (!body.has("score")) {
      throw JsonBody.missing("score");
    }
    Optional<Double> score = body.number("score");
    if (score.isPresent()) {
      campus
          .grades()
          .override(
              exchange.instructor(),
              assignment,
              student,
              part,
              score.get(),
              body.requiredText("reason"));
    } else {
      campus.grades().removeOverride(exchange.instructor(), assignment, student, part);
    }
    exchange.status(204);
  }

  public void regrade(Exchange exchange) {
    Assignment assignment = exchange.assignment();
    JsonBody body =
        JsonBody.of(exchange, List.of("parts", "carried_credit", "hints", "apply", "reason"));
    Marking marking = marking(body, assignment);
    boolean apply = body.flag("apply").orElse(false);
    Regrades.Effect effect =
        apply
            ? campus
                .regrades()
                .apply(exchange.instructor(), assignment, marking, body.text("reason").orElse(""))
            : campus.regrades().preview(assignment, marking);
    exchange.json(
        new Regraded(
            apply,
            effect.settings().stream().map(setting -> setting.in(exchange.language())).toList(),
            effect.answersChanged(),
            effect.shifts().stream()
                .map(
                    each ->
                        new Shift(
                            each.student().id(),
                            Wire.number(each.before()),
                            Wire.number(each.after())))
                .toList()));
  }

  public void scores(Exchange exchange) throws IOException {
    Assignment assignment = exchange.assignment();
    exchange.download(
        "scores.csv", Download.CSV, out -> campus.exports().writeScores(assignment, out));
  }

  public void gradebook(Exchange exchange) throws IOException {
    String id = exchange.query("format");
    GradebookFormat format =
        id.isEmpty() ? GradebookFormat.PLAIN : Wire.choice("format", id, GradebookFormat.class);
    Gradebook gradebook = campus.exports().gradebook(exchange.assignment());
    exchange.download(format.fileName(), Download.CSV, out -> gradebook.write(format, out));
  }

  public void answerKey(Exchange exchange) throws IOException {
    Assignment assignment = exchange.assignment();
    exchange.download(
        "answer-key.csv", Download.CSV, out -> campus.exports().writeAnswerKey(assignment, out));
  }

  public void blankAnswers(Exchange exchange) throws IOException {
    exchange.download(
        "answers.csv",
        Download.CSV,
        campus.exports().blankAnswers(exchange.assignment())::writeCsv);
  }

  private static Marking marking(JsonBody body, Assignment assignment) {
    Marking old = assignment.marking();
    Marking marking =
        new Marking(
            body.number("carried_credit").orElse(old.carriedCredit()),
            body.flag("hints").orElse(old.hints()),
            old.changes());
    for (JsonBody each : body.objects("parts", PART_FIELDS)) {
      PartId part = part(each, assignment);
      Marking.Change was = marking.of(part);
      marking =
          marking.with(
              part,
              new Marking.Change(
                  changed(each, "points", was.points()),
                  changed(each, "tolerance", was.tolerance()),
                  each.flag("dropped").orElse(was.dropped())));
    }
    return marking;
  }

  private static OptionalDouble changed(JsonBody body, String name, OptionalDouble was) {
    return body.has(name)
        ? body.number(name).map(OptionalDouble::of).orElse(OptionalDouble.empty())
        : was;
  }

  private static PartId part(JsonBody body, Assignment assignment) {
    return assignment
        .part(new PartId(body.requiredText("problem"), body.requiredText("part")))
        .id();
  }
}
