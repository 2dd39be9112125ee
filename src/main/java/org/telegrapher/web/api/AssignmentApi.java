package org.telegrapher.web.api;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.ProblemSet;
import org.telegrapher.bank.Template;
import org.telegrapher.course.Campus;
import org.telegrapher.course.assignment.Assignments;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.Rules;
import org.telegrapher.message.Refusal;
import org.telegrapher.message.Words;
import org.telegrapher.web.http.Exchange;

/** An instructor's assignments and their rules. */
public final class AssignmentApi {
  private static final List<String> CHANGEABLE =
      List.of(
          "title",
          "attempts",
          "counting",
          "opens",
          "due",
          "late_hours",
          "late_penalty",
          "late_per_day",
          "marks",
          "solutions");
  private static final List<String> FIELDS =
      Stream.concat(Stream.of("id", "set", "problems", "seed"), CHANGEABLE.stream()).toList();
  private static final double SECONDS_AN_HOUR = 3600;

  private final Campus campus;

  record AssignmentReply(
      String id,
      String title,
      boolean published,
      String seed,
      List<String> problems,
      BigDecimal maxScore,
      @Nullable Integer attempts,
      String counting,
      @Nullable String opens,
      @Nullable String due,
      BigDecimal lateHours,
      BigDecimal latePenalty,
      boolean latePerDay,
      String marks,
      String solutions) {}

  record AssignmentList(List<AssignmentReply> assignments) {}

  public AssignmentApi(Campus campus) {
    this.campus = campus;
  }

  public void list(Exchange exchange) {
    List<Assignment> all = campus.assignments().list(exchange.course());
    exchange.json(new AssignmentList(all.stream().map(each -> reply(each, exchange)).toList()));
  }

  public void get(Exchange exchange) {
    exchange.json(reply(exchange.assignment(), exchange));
  }

  public void create(Exchange exchange) {
    JsonBody body = JsonBody.of(exchange, FIELDS);
    Course course = exchange.course();
    String id = body.requiredText("id");
    ProblemSet set = problems(body, id);
    Assignments.Plan plan =
        new Assignments.Plan(
            id,
            body.text("title").map(Words::same).orElse(set.title()),
            set.problems(),
            body.text("seed").orElse(""),
            rules(body, Rules.DEFAULT, course.zone()));
    Assignment made = campus.assignments().createPublished(exchange.instructor(), course, plan);
    exchange.header("Location", "/api/v1/courses/" + course.id() + "/assignments/" + id);
    exchange.status(201).json(reply(made, exchange));
  }

  public void update(Exchange exchange) {
    Assignment before = exchange.assignment();
    JsonBody body = JsonBody.of(exchange, CHANGEABLE);
    Words title = body.text("title").map(Words::same).orElse(before.title());
    Rules rules = rules(body, before.rules(), before.course().zone());
    exchange.json(
        reply(campus.assignments().update(exchange.instructor(), before, title, rules), exchange));
  }

  public void extend(Exchange exchange) {
    Assignment assignment = exchange.assignment();
    JsonBody body = JsonBody.of(exchange, List.of("students", "due", "extra_attempts"));
    Extension extension =
        new Extension(
            Wire.deadline(body, exchange.course().zone()),
            body.integer("extra_attempts").orElse(0));
    campus
        .extensions()
        .grant(exchange.instructor(), assignment, body.texts("students"), extension, false);
    exchange.status(204);
  }

  private ProblemSet problems(JsonBody body, String id) {
    Optional<String> set = body.text("set");
    List<String> ids = body.texts("problems");
    if (set.isPresent() != ids.isEmpty()) {
      throw Refusal.of("api.set-or-problems");
    }
    return set.isPresent()
        ? campus.bank().set(set.get())
        : new ProblemSet(id, Words.same(id), ids.stream().map(campus.bank()::problem).toList());
  }

  private static Rules rules(JsonBody body, Rules old, ZoneId zone) {
    return new Rules(
        body.has("attempts")
            ? body.integer("attempts").map(OptionalInt::of).orElse(OptionalInt.empty())
            : old.attempts(),
        body.choice("counting", Rules.Counting.class).orElse(old.counting()),
        body.has("opens") ? Wire.opening(body, zone) : old.opens(),
        body.has("due") ? Wire.deadline(body, zone) : old.due(),
        new Rules.LateWork(
            body.number("late_hours")
                .map(hours -> Duration.ofSeconds(Math.round(hours * SECONDS_AN_HOUR)))
                .orElse(old.late().window()),
            body.number("late_penalty").orElse(old.late().penalty()),
            body.flag("late_per_day").orElse(old.late().perDay())),
        body.choice("marks", Rules.Marks.class).orElse(old.marks()),
        body.choice("solutions", Rules.Solutions.class).orElse(old.solutions()));
  }

  private static AssignmentReply reply(Assignment assignment, Exchange exchange) {
    Rules rules = assignment.rules();
    ZoneId zone = assignment.course().zone();
    return new AssignmentReply(
        assignment.id(),
        assignment.title().in(exchange.language()),
        assignment.published(),
        assignment.seed(),
        assignment.problems().stream().map(Template::id).toList(),
        Wire.number(assignment.maxScore()),
        Wire.count(rules.attempts()),
        Wire.id(rules.counting()),
        Wire.time(rules.opens(), zone),
        Wire.time(rules.due(), zone),
        Wire.number(rules.late().window().toSeconds() / SECONDS_AN_HOUR),
        Wire.number(rules.late().penalty()),
        rules.late().perDay(),
        Wire.id(rules.marks()),
        Wire.id(rules.solutions()));
  }
}
