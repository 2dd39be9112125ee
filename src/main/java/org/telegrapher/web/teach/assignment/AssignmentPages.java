package org.telegrapher.web.teach.assignment;

import java.nio.file.Path;
import java.util.List;
import org.telegrapher.course.Campus;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Rules;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;
import org.telegrapher.web.teach.page.FormState;
import org.telegrapher.web.teach.page.Places;
import org.telegrapher.web.teach.page.Visit;

/** An assignment's front page and settings; publishing and deleting it. */
public final class AssignmentPages {
  private final Campus campus;

  public record Overview(FormState form, List<Enrolment> students, Path scoresFile) {}

  public AssignmentPages(Campus campus) {
    this.campus = campus;
  }

  public void overview(Visit visit) {
    showOverview(visit, new FormState());
  }

  public void publish(Visit visit) {
    Assignment draft = visit.assignment();
    visit.attempt(
        form -> {
          RulesForm.requireStillToClose(form, draft.rules(), campus.clock().instant());
          campus.assignments().publish(visit.instructor(), draft);
          visit.redirect(Places.to(draft), Message.of("teach.done.published"));
        },
        form -> showOverview(visit, form));
  }

  public void unpublish(Visit visit) {
    Assignment assignment = visit.assignment();
    visit.attempt(
        form -> {
          campus.assignments().unpublish(visit.instructor(), assignment);
          visit.redirect(Places.to(assignment), Message.of("teach.done.unpublished"));
        },
        form -> showSettings(visit, form));
  }

  public void settings(Visit visit) {
    showSettings(visit, new FormState());
  }

  public void save(Visit visit) {
    Assignment assignment = visit.assignment();
    visit.attempt(
        form -> {
          Rules rules = RulesForm.read(form, assignment.rules(), assignment.course().zone());
          Words title = new Words(form.text("titleEn").strip(), form.text("titleJa").strip());
          campus.assignments().update(visit.instructor(), assignment, title, rules);
          if (!assignment.published() && form.ticked("seed")) {
            campus.assignments().setSeed(assignment, form.text("seed"));
          }
          visit.redirect(Places.to(assignment), Message.of("teach.done.saved"));
        },
        form -> showSettings(visit, form.set("latePerDay", form.ticked("latePerDay"))));
  }

  public void delete(Visit visit) {
    Assignment assignment = visit.assignment();
    visit.attempt(
        form -> {
          form.requireConfirmation(assignment.id());
          campus.erasure().deleteAssignment(assignment);
          visit.redirect(Places.to(assignment.course()), Message.of("teach.done.deleted"));
        },
        form -> showSettings(visit, form));
  }

  private void showOverview(Visit visit, FormState form) {
    Path file = campus.mirror().file(visit.assignment()).toAbsolutePath();
    visit.show("assignment/overview", new Overview(form, visit.students(), file));
  }

  private static void showSettings(Visit visit, FormState typed) {
    Assignment assignment = visit.assignment();
    FormState form =
        RulesForm.of(assignment.rules(), assignment.course().zone())
            .set("titleEn", assignment.title().en())
            .set("titleJa", assignment.title().ja())
            .set("seed", assignment.seed());
    visit.show("assignment/settings", form.overlaidWith(typed));
  }
}
