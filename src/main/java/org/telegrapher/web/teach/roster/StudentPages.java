package org.telegrapher.web.teach.roster;

import java.util.List;
import org.telegrapher.batch.Student;
import org.telegrapher.course.Campus;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.message.Message;
import org.telegrapher.web.teach.page.FormState;
import org.telegrapher.web.teach.page.Places;
import org.telegrapher.web.teach.page.Visit;

/** One student: their scores, their access code and their enrolment. */
public final class StudentPages {
  private final Campus campus;

  public record Card(Enrolment student, List<Result> results, FormState form) {}

  public record Result(Assignment assignment, double total) {}

  public StudentPages(Campus campus) {
    this.campus = campus;
  }

  public void student(Visit visit) {
    show(visit, new FormState());
  }

  /** Saves the name and email. A dropped student comes back by it, with a new code. */
  public void save(Visit visit) {
    Enrolment student = visit.student();
    visit.attempt(
        form -> {
          Student changed = new Student(student.id(), form.text("name"), form.text("email"));
          campus.rosters().correct(student.course(), changed);
          if (student.dropped()) {
            CodeSheet.show(visit, List.of(campus.rosters().add(student.course(), changed)));
          } else {
            visit.redirect(Places.to(student), Message.of("teach.done.saved"));
          }
        },
        form -> show(visit, form));
  }

  public void reissue(Visit visit) {
    CodeSheet.show(visit, List.of(campus.rosters().reissue(visit.course(), visit.student().id())));
  }

  public void drop(Visit visit) {
    Enrolment student = visit.student();
    campus.rosters().drop(student.course(), student.id());
    visit.redirect(Places.to(student), Message.of("teach.done.dropped"));
  }

  public void delete(Visit visit) {
    Enrolment student = visit.student();
    visit.attempt(
        form -> {
          form.requireConfirmation(student.id());
          campus.erasure().deleteStudent(student.course(), student.id());
          visit.redirect(
              Places.to(student.course()) + "/students", Message.of("teach.done.deleted"));
        },
        form -> show(visit, form));
  }

  private void show(Visit visit, FormState typed) {
    Enrolment student = visit.student();
    List<Result> results =
        campus.assignments().list(student.course()).stream()
            .filter(Assignment::published)
            .map(each -> new Result(each, campus.grades().work(each, student).total()))
            .toList();
    FormState form =
        new FormState()
            .set("name", student.name())
            .set("email", student.email())
            .overlaidWith(typed);
    visit.show("roster/student", new Card(student, results, form));
  }
}
