package org.telegrapher.web.teach.grades;

import java.util.List;
import org.telegrapher.course.gradebook.Regrades;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Marking;
import org.telegrapher.message.Message;
import org.telegrapher.web.teach.page.FormState;
import org.telegrapher.web.teach.page.Places;
import org.telegrapher.web.teach.page.Visit;

/** Points and tolerances. Once published, a change shows who gains and loses before it applies. */
public final class MarkingPages {
  private final Regrades regrades;

  /**
   * @param fields those of the form that the confirmation must send again
   */
  public record Proposal(FormState form, List<String> fields, Regrades.Effect effect) {}

  public MarkingPages(Regrades regrades) {
    this.regrades = regrades;
  }

  public void marking(Visit visit) {
    showForm(visit, MarkingForm.of(visit.assignment()));
  }

  /** Back from the preview, with what was typed. */
  public void amend(Visit visit) {
    showForm(visit, visit.form());
  }

  public void preview(Visit visit) {
    Assignment assignment = visit.assignment();
    visit.attempt(
        form -> {
          Regrades.Effect effect = regrades.preview(assignment, MarkingForm.read(form, assignment));
          visit.show("grades/regrade", new Proposal(form, MarkingForm.fields(assignment), effect));
        },
        form -> showForm(visit, form));
  }

  public void apply(Visit visit) {
    Assignment assignment = visit.assignment();
    visit.attempt(
        form -> {
          Marking marking = MarkingForm.read(form, assignment);
          Regrades.Effect effect =
              regrades.apply(visit.instructor(), assignment, marking, form.text("reason"));
          if (assignment.published()) {
            Message done =
                Message.of(
                    effect.changesNothing() ? "teach.done.unchanged" : "teach.done.regraded");
            visit.redirect(Places.to(assignment) + "/history", done);
          } else {
            visit.redirect(Places.to(assignment), Message.of("teach.done.saved"));
          }
        },
        form -> showForm(visit, form));
  }

  private static void showForm(Visit visit, FormState form) {
    visit.show("grades/marking", form);
  }
}
