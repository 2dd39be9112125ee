package org.telegrapher.course.assignment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telegrapher.bank.Givens;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.storage.IssueTable.Issue;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.StudentTable;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.generator.Generator;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/**
 * Gives each student their variants. In a published assignment they are stored before anyone sees
 * them, and are read back from then on.
 */
public final class Issuer {
  private static final Logger LOG = LoggerFactory.getLogger(Issuer.class);
  private static final int ROWS_A_TRANSACTION = 500;

  private final Storage storage;

  public Issuer(Storage storage) {
    this.storage = storage;
  }

  /** The student's variant of one problem, within a write transaction. */
  public static Issue issue(
      Tables tables, Assignment assignment, Enrolment student, Template problem) {
    Optional<Issue> found = tables.issues().find(assignment, student.key(), problem.id());
    if (found.isPresent()) {
      return found.get();
    }
    tables.issues().add(assignment, List.of(draw(assignment, student, problem)), Generator.VERSION);
    return tables
        .issues()
        .find(assignment, student.key(), problem.id())
        .orElseThrow(() -> StudentTable.noStudent(student.id()));
  }

  /** In the order of the problems. For a draft they are what publishing it would issue. */
  public List<Variant> variants(Assignment assignment, Enrolment student) {
    return requireNonNull(variants(assignment, List.of(student)).get(student.key()));
  }

  /** By the key of the student. */
  public Map<Long, List<Variant>> variants(Assignment assignment, List<Enrolment> students) {
    Map<Long, Map<String, Givens>> issued = stored(assignment, students);
    List<Issue> missing = drawMissing(assignment, students, issued);
    if (assignment.published() && !missing.isEmpty()) {
      store(assignment, missing);
      // Another server may have been first.
      issued = stored(assignment, students);
    }
    index(missing, issued);
    Map<Long, List<Variant>> variants = new HashMap<>();
    for (Enrolment student : students) {
      Map<String, Givens> own = issued.getOrDefault(student.key(), Map.of());
      variants.put(
          student.key(),
          assignment.problems().stream()
              .map(problem -> Variant.of(problem, requireNonNull(own.get(problem.id()))))
              .toList());
    }
    return variants;
  }

  /** Never fails, so that new access codes are not lost: what is missed is issued on first use. */
  public void issueToLateComers(Course course, List<Enrolment> students) {
    try {
      for (Assignment assignment : storage.read(tables -> tables.assignments().all(course))) {
        if (assignment.published()) {
          store(assignment, drawMissing(assignment, students, stored(assignment, students)));
        }
      }
    } catch (Refusal refusal) {
      LOG.warn(
          "Problems for new students of {} will be issued later: {}",
          course.id(),
          refusal.getMessage());
    }
  }

  static List<Issue> drawMissing(
      Assignment assignment, List<Enrolment> students, Map<Long, Map<String, Givens>> issued) {
    List<Issue> missing = new ArrayList<>();
    for (Enrolment student : students) {
      for (Template problem : assignment.problems()) {
        if (!issued.getOrDefault(student.key(), Map.of()).containsKey(problem.id())) {
          missing.add(draw(assignment, student, problem));
        }
      }
    }
    return missing;
  }

  void store(Assignment assignment, List<Issue> issues) {
    for (int from = 0; from < issues.size(); from += ROWS_A_TRANSACTION) {
      List<Issue> some = issues.subList(from, Math.min(issues.size(), from + ROWS_A_TRANSACTION));
      storage.change(
          tables -> {
            tables.share(assignment.key());
            Assignment now = tables.current(assignment);
            if (!now.published() || !now.drawsAs(assignment)) {
              throw Denied.Kind.CONFLICT.because(Message.of("course.changed-meanwhile"));
            }
            tables.issues().add(assignment, some, Generator.VERSION);
          });
    }
  }

  private Map<Long, Map<String, Givens>> stored(Assignment assignment, List<Enrolment> students) {
    Map<Long, Map<String, Givens>> issued = new HashMap<>();
    index(
        storage.read(
            tables ->
                students.size() == 1
                    ? tables.issues().of(assignment, students.get(0).key())
                    : tables.issues().all(assignment)),
        issued);
    return issued;
  }

  private static void index(List<Issue> issues, Map<Long, Map<String, Givens>> into) {
    for (Issue issue : issues) {
      into.computeIfAbsent(issue.student(), key -> new HashMap<>())
          .putIfAbsent(issue.problem(), issue.givens());
    }
  }

  private static Issue draw(Assignment assignment, Enrolment student, Template problem) {
    Givens givens = Generator.draw(problem, assignment.seed(), student.id()).givens();
    return new Issue(student.key(), problem.id(), givens, false);
  }
}
