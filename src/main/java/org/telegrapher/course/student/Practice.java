package org.telegrapher.course.student;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.telegrapher.bank.Bank;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.account.Secrets;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.model.Terms;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.generator.Generator;
import org.telegrapher.grading.Mark;
import org.telegrapher.grading.Marker;
import org.telegrapher.grading.Policy;
import org.telegrapher.grading.Preview;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;
import org.telegrapher.render.ProblemView;

/**
 * Fresh variants without end, which count for nothing. Nothing is stored: a variant is named by a
 * ticket, and drawn again from it on each request.
 */
public final class Practice {
  private static final int TICKET_LENGTH = 10;
  private static final int MOST_DRAWS = 300;
  private static final Pattern TICKET = Pattern.compile("[0-9A-Z]{" + TICKET_LENGTH + "}");

  private final Storage storage;
  private final Clock clock;
  private List<Template> shipped = List.of();

  /** A problem that can be practised. */
  public record Offer(String id, Words topic, Words title) {}

  /** Names one practice variant. The ticket is safe in an address. */
  public record Ticket(String problem, String ticket) {}

  public Practice(Storage storage, Clock clock) {
    this.storage = storage;
    this.clock = clock;
  }

  /** The bank's problems and those of the assignments that have opened; none if practice is off. */
  public List<Offer> offers(Enrolment student) {
    // An assignment's copy of a template has left its topic's folder behind.
    Map<String, Words> topics =
        shipped().stream().collect(Collectors.toMap(Template::id, Template::topicTitle));
    return templates(student.course()).values().stream()
        .map(
            problem ->
                new Offer(
                    problem.id(),
                    topics.getOrDefault(problem.id(), problem.topicTitle()),
                    problem.title()))
        .toList();
  }

  /** Refused if every variant that it finds is in an assignment that is still to close. */
  public Ticket fresh(Enrolment student, String problemId) {
    Template problem = template(student, problemId);
    Set<Long> open = unclosedAssignments(student.course());
    for (int draws = 0; draws < MOST_DRAWS; draws++) {
      String ticket = Secrets.random(TICKET_LENGTH);
      if (!inUse(draw(problem, student, ticket), open)) {
        return new Ticket(problemId, ticket);
      }
    }
    throw Denied.Kind.CONFLICT.because(Message.of("course.practice-exhausted"));
  }

  public Question question(Enrolment student, Ticket ticket) {
    Variant variant = variant(student, ticket);
    Template problem = variant.template();
    return new Question(
        variant,
        problem.parts().stream()
            .map(part -> new ScoredPart(new PartId(problem.id(), part.id()), problem, part, false))
            .toList());
  }

  public Preview preview(Enrolment student, PartId id, String text) {
    Template problem = template(student, id.problem());
    return Marker.preview(ScoredPart.named(problem, id.part()), TypedAnswer.of(text));
  }

  /** Marks with full hints. The answers are the typed text by part id. */
  public List<Submission.PartReply> check(
      Enrolment student, Ticket ticket, Map<String, String> answers) {
    Variant variant = variant(student, ticket);
    answers.keySet().forEach(part -> ScoredPart.named(variant.template(), part));
    Map<String, TypedAnswer> earlier = new HashMap<>();
    List<Submission.PartReply> replies = new ArrayList<>();
    for (Part part : variant.template().parts()) {
      TypedAnswer typed = TypedAnswer.of(answers.getOrDefault(part.id(), ""));
      Mark mark = Marker.mark(variant, part, typed, earlier, Policy.DEFAULT);
      if (mark.verdict().costsAttempt()) {
        earlier.put(part.id(), typed);
      }
      ShownMark shown =
          new ShownMark(
              mark.verdict(),
              OptionalDouble.of(mark.score()),
              mark.maxScore(),
              0,
              Words.of(mark.feedback()));
      replies.add(new Submission.PartReply(part.id(), shown, OptionalInt.empty()));
    }
    return replies;
  }

  /** The worked solution, as HTML. */
  public String solution(Enrolment student, Ticket ticket, Language language) {
    return ProblemView.of(variant(student, ticket), language).solutionHtml();
  }

  /** Checked on every use, since a ticket can be made up, or be older than an assignment. */
  private Variant variant(Enrolment student, Ticket ticket) {
    Template problem = template(student, ticket.problem());
    if (TICKET.matcher(ticket.ticket()).matches()) {
      Variant variant = draw(problem, student, ticket.ticket());
      if (!inUse(variant, unclosedAssignments(student.course()))) {
        return variant;
      }
    }
    throw Denied.Kind.NOT_FOUND.because(Message.of("course.practice-gone"));
  }

  private static Variant draw(Template problem, Enrolment student, String ticket) {
    return Generator.draw(problem, "practice " + ticket, student.id());
  }

  private boolean inUse(Variant variant, Set<Long> assignments) {
    return !assignments.isEmpty()
        && !Collections.disjoint(
            assignments, storage.read(tables -> tables.issues().assignmentsWith(variant.givens())));
  }

  private Set<Long> unclosedAssignments(Course course) {
    Instant now = clock.instant();
    return storage.read(
        tables ->
            tables.assignments().all(course).stream()
                .filter(Assignment::published)
                .filter(
                    each ->
                        tables.assignments().longestTerms(each).phase(now) != Terms.Phase.CLOSED)
                .map(Assignment::key)
                .collect(Collectors.toSet()));
  }

  private Template template(Enrolment student, String problemId) {
    if (!student.course().practice()) {
      throw Denied.Kind.FORBIDDEN.because(Message.of("course.practice-off"));
    }
    Template problem = templates(student.course()).get(problemId);
    if (problem == null) {
      throw Denied.Kind.NOT_FOUND.because(Message.of("course.unknown-problem", problemId));
    }
    return problem;
  }

  private Map<String, Template> templates(Course course) {
    Map<String, Template> byId = new LinkedHashMap<>();
    if (!course.practice()) {
      return byId;
    }
    shipped().forEach(problem -> byId.put(problem.id(), problem));
    Instant now = clock.instant();
    for (Assignment assignment : storage.read(tables -> tables.assignments().all(course))) {
      if (assignment.published() && assignment.rules().opens().filter(now::isBefore).isEmpty()) {
        assignment.problems().forEach(problem -> byId.put(problem.id(), problem));
      }
    }
    return byId;
  }

  /** Not the server's whole bank: an instructor's own problems may be next week's exam. */
  private synchronized List<Template> shipped() {
    if (shipped.isEmpty()) {
      shipped = Bank.shipped().problems();
    }
    return shipped;
  }
}
