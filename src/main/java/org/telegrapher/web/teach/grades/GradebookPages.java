package org.telegrapher.web.teach.grades;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telegrapher.course.gradebook.Grades;
import org.telegrapher.course.gradebook.Scores;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.AuditEntry;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.PartId;
import org.telegrapher.message.Message;
import org.telegrapher.web.teach.page.FormState;
import org.telegrapher.web.teach.page.Paging;
import org.telegrapher.web.teach.page.Places;
import org.telegrapher.web.teach.page.Search;
import org.telegrapher.web.teach.page.Visit;

/** The gradebook, one student's answers, overrides, and the audit trail. */
public final class GradebookPages {
  private final Grades grades;

  public record Book(Scores scores, Paging<Scores.Line> page) {}

  /**
   * @param form a refused override, or an empty form
   */
  public record Script(
      Grades.Work work, FormState form, Optional<Enrolment> previous, Optional<Enrolment> next) {}

  public record Trail(Paging<AuditEntry> page) {}

  public GradebookPages(Grades grades) {
    this.grades = grades;
  }

  public void gradebook(Visit visit) {
    Scores scores = grades.scores(visit.assignment());
    Search search = new Search(visit.query("q"));
    Stream<Scores.Line> found = scores.lines().stream().filter(line -> search.test(line.student()));
    Comparator<Scores.Line> byTotal = Comparator.comparingDouble(Scores.Line::total);
    Stream<Scores.Line> lines =
        switch (visit.query("order")) {
          case "lowest" -> found.sorted(byTotal);
          case "highest" -> found.sorted(byTotal.reversed());
          case "unstarted" -> found.filter(line -> !line.started());
          default -> found;
        };
    visit.show("grades/gradebook", new Book(scores, visit.paged(lines.toList())));
  }

  public void work(Visit visit) {
    showWork(visit, new FormState());
  }

  public void override(Visit visit) {
    Assignment assignment = visit.assignment();
    Enrolment student = visit.student();
    PartId part = assignment.part(part(visit.form())).id();
    visit.attempt(
        form -> {
          double score = form.requiredNumber("score", Message.of("teach-grades.score"));
          grades.override(
              visit.instructor(), assignment, student, part, score, form.text("reason"));
          visit.redirect(Places.work(assignment, student.id(), part));
        },
        form -> showWork(visit, form));
  }

  public void removeOverride(Visit visit) {
    PartId part = part(visit.form());
    grades.removeOverride(visit.instructor(), visit.assignment(), visit.student(), part);
    visit.redirect(Places.work(visit.assignment(), visit.student().id(), part));
  }

  public void trail(Visit visit) {
    visit.show("grades/trail", new Trail(visit.paged(grades.auditTrail(visit.assignment()))));
  }

  private void showWork(Visit visit, FormState form) {
    Enrolment student = visit.student();
    List<Enrolment> all = visit.students();
    int place = all.indexOf(student);
    visit.show(
        "grades/work",
        new Script(
            grades.work(visit.assignment(), student),
            form,
            place > 0 ? Optional.of(all.get(place - 1)) : Optional.empty(),
            all.stream().skip(place + 1L).findFirst()));
  }

  private static PartId part(FormState form) {
    return new PartId(form.text("problem"), form.text("part"));
  }
}
