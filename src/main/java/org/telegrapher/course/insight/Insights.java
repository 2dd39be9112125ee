package org.telegrapher.course.insight;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.telegrapher.course.assignment.Issuer;
import org.telegrapher.course.gradebook.Grades;
import org.telegrapher.course.gradebook.Scores;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.grading.Verdict;

/** What the instructor alone can learn from a class's answers. Nothing here changes a score. */
public final class Insights {
  private final Storage storage;
  private final Issuer issuer;
  private final Grades grades;

  /**
   * A student whose wrong answers are right for one classmate's problems. It is a reason to ask,
   * and says nothing against the classmate.
   */
  public record Likeness(Enrolment student, Enrolment classmate, List<Match> matches) {}

  /** A wrong answer beside both keys, as a person writes them. */
  public record Match(PartId part, String typed, Instant at, String ownKey, String classmateKey) {}

  public Insights(Storage storage, Issuer issuer, Grades grades) {
    this.storage = storage;
    this.issuer = issuer;
    this.grades = grades;
  }

  public Statistics statistics(Assignment assignment) {
    Scores scores = grades.scores(assignment);
    List<Enrolment> students = scores.lines().stream().map(Scores.Line::student).toList();
    return Statistics.of(scores, wrongAnswers(assignment, students));
  }

  /** Those with the most matching parts first. */
  public List<Likeness> copying(Assignment assignment) {
    List<Enrolment> students =
        storage.read(tables -> tables.students().active(assignment.course()));
    List<Answer> wrong = wrongAnswers(assignment, students);
    return wrong.isEmpty()
        ? List.of()
        : new Copying(assignment, students, issuer.variants(assignment, students)).find(wrong);
  }

  private List<Answer> wrongAnswers(Assignment assignment, List<Enrolment> students) {
    Set<Long> keys = students.stream().map(Enrolment::key).collect(Collectors.toSet());
    return storage.read(
        tables -> {
          List<Answer> wrong = new ArrayList<>();
          tables
              .answers()
              .forEach(
                  assignment,
                  answer -> {
                    Verdict verdict = answer.outcome().verdict();
                    if (verdict.costsAttempt()
                        && verdict != Verdict.CORRECT
                        && keys.contains(answer.student())) {
                      wrong.add(answer);
                    }
                  });
          return wrong;
        });
  }
}
