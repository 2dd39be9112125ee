package org.telegrapher.course.assignment;

import java.time.Clock;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.account.Secrets;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Checks;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.storage.IssueTable;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.message.Words;

/** Building and publishing assignments. Points and tolerances are changed by a regrade. */
public final class Assignments {
  private final Storage storage;
  private final Clock clock;
  private final Issuer issuer;

  /**
   * A new assignment.
   *
   * @param problems from a set of the bank, or chosen one by one; a draft may have none yet
   * @param seed empty for a random one
   */
  public record Plan(String id, Words title, List<Template> problems, String seed, Rules rules) {}

  public Assignments(Storage storage, Clock clock, Issuer issuer) {
    this.storage = storage;
    this.clock = clock;
    this.issuer = issuer;
  }

  /** In the order of making, drafts included. */
  public List<Assignment> list(Course course) {
    return storage.read(tables -> tables.assignments().all(course));
  }

  public Assignment get(Course course, String id) {
    return storage
        .read(tables -> tables.assignments().find(course.key(), id))
        .orElseThrow(() -> Tables.noAssignment(id));
  }

  /** Makes a draft, which students do not see. */
  public Assignment create(Course course, Plan plan) {
    Checks.id(plan.id());
    String seed = plan.seed().isEmpty() ? Secrets.random(26) : seed(plan.seed());
    return storage.write(
        tables -> {
          tables.lock(course.key());
          Assignment draft =
              new Assignment(
                  tables.newKey(),
                  0,
                  course,
                  plan.id(),
                  title(plan.title()),
                  seed,
                  false,
                  plan.rules(),
                  Marking.DEFAULT,
                  distinct(plan.problems()));
          if (!tables.assignments().add(draft)) {
            throw Denied.Kind.CONFLICT.because(Message.of("course.assignment-taken", plan.id()));
          }
          return tables.current(draft);
        });
  }

  /** Makes and publishes an assignment, or does neither. */
  public Assignment createPublished(Instructor by, Course course, Plan plan) {
    Assignment draft = create(course, plan);
    try {
      return publish(by, draft);
    } catch (Refusal refusal) {
      storage.change(
          tables -> {
            if (!tables.locked(draft).published()) {
              tables.assignments().remove(draft);
            }
          });
      throw refusal;
    }
  }

  /** Replaces a draft's problems. Those that stay keep their points and tolerances. */
  public Assignment setProblems(Assignment draft, List<Template> problems) {
    return edit(
        draft,
        (tables, now) -> {
          Assignment next = requireDraft(now).withProblems(distinct(problems), now.seed());
          Marking marking = now.marking();
          Map<PartId, Marking.Change> kept = new HashMap<>(marking.changes());
          kept.keySet().retainAll(next.parts().stream().map(ScoredPart::id).toList());
          return next.withMarking(new Marking(marking.carriedCredit(), marking.hints(), kept));
        });
  }

  public Assignment setSeed(Assignment draft, String seed) {
    return edit(draft, (tables, now) -> requireDraft(now).withProblems(now.problems(), seed(seed)));
  }

  public Assignment update(Instructor by, Assignment assignment, Words title, Rules rules) {
    return edit(
        assignment,
        (tables, now) -> {
          if (!now.rules().equals(assignment.rules()) && !now.rules().equals(rules)) {
            // These rules were made from older ones, and would undo someone else's change.
            throw Denied.Kind.CONFLICT.because(Message.of("course.changed-meanwhile"));
          }
          if (now.published() && !now.rules().equals(rules)) {
            Message what = RuleChanges.between(now.rules(), rules, now.course().zone());
            tables.audit().note(now, by, clock.instant(), what);
          }
          return now.with(title(title), rules);
        });
  }

  /** Issues every student's problems, and lets them in from the opening time. */
  public Assignment publish(Instructor by, Assignment assignment) {
    Assignment draft = storage.read(tables -> tables.current(assignment));
    if (draft.published()) {
      return draft;
    }
    if (draft.problems().isEmpty()) {
      throw Refusal.of("course.no-problems");
    }
    // Drawn first, so that a template with no fair variant leaves it a draft.
    List<Enrolment> students = storage.read(tables -> tables.students().active(draft.course()));
    List<IssueTable.Issue> issues = Issuer.drawMissing(draft, students, Map.of());
    Assignment published =
        edit(
            draft,
            (tables, now) -> {
              if (!now.drawsAs(draft)) {
                throw Denied.Kind.CONFLICT.because(Message.of("course.changed-meanwhile"));
              }
              if (!now.published()) {
                tables.audit().note(now, by, clock.instant(), Message.of("course.audit.published"));
              }
              return now.withPublished(true);
            });
    issuer.store(published, issues);
    return published;
  }

  /** Makes it a draft again, as long as nobody has answered. */
  public Assignment unpublish(Instructor by, Assignment assignment) {
    return edit(
        assignment,
        (tables, now) -> {
          if (tables.answers().lastId(now) > 0 || !tables.answers().overrides(now).isEmpty()) {
            throw Denied.Kind.CONFLICT.because(Message.of("course.has-answers"));
          }
          if (now.published()) {
            tables.audit().note(now, by, clock.instant(), Message.of("course.audit.unpublished"));
          }
          tables.issues().removeAll(now);
          return now.withPublished(false);
        });
  }

  /** A student's problems with their keys, for the instructor. */
  public List<Variant> variants(Assignment assignment, Enrolment student) {
    return issuer.variants(assignment, student);
  }

  private Assignment edit(
      Assignment assignment, BiFunction<Tables, Assignment, Assignment> change) {
    return storage.write(
        tables -> {
          tables.assignments().update(change.apply(tables, tables.locked(assignment)));
          return tables.current(assignment);
        });
  }

  private static Assignment requireDraft(Assignment assignment) {
    if (assignment.published()) {
      throw Denied.Kind.CONFLICT.because(Message.of("course.frozen"));
    }
    return assignment;
  }

  private static List<Template> distinct(List<Template> problems) {
    Map<String, Template> byId = new LinkedHashMap<>();
    problems.forEach(problem -> byId.putIfAbsent(problem.id(), problem));
    return List.copyOf(byId.values());
  }

  /** Kept to the letter, since it must draw as it does on the command line. */
  private static String seed(String seed) {
    Checks.requiredLine(seed, Message.of("course.field.seed"), 1000);
    return Checks.storable(seed);
  }

  private static Words title(Words title) {
    Message field = Message.of("course.field.title");
    return new Words(
        Checks.requiredLine(title.in(Language.EN), field, 200),
        Checks.requiredLine(title.in(Language.JA), field, 200));
  }
}
