package org.telegrapher.web.teach.assignment;

import java.util.List;
import org.telegrapher.course.assignment.Extensions;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Extension;
import org.telegrapher.message.Message;
import org.telegrapher.web.teach.page.FormState;
import org.telegrapher.web.teach.page.Places;
import org.telegrapher.web.teach.page.Visit;

/** More time or more attempts, for one student or many. */
public final class ExtensionPages {
  private final Extensions extensions;

  public record Listing(
      FormState form, List<Extensions.Granted> granted, List<Enrolment> students) {}

  public ExtensionPages(Extensions extensions) {
    this.extensions = extensions;
  }

  public void list(Visit visit) {
    show(visit, new FormState().set("student", visit.query("student")));
  }

  public void grant(Visit visit) {
    Assignment assignment = visit.assignment();
    visit.attempt(
        form -> {
          Extension extension =
              new Extension(
                  RulesForm.deadline(form, assignment.course().zone()),
                  form.whole("extra", Message.of("teach-build.extension.extra")).orElse(0));
          if (extension.equals(Extension.NONE)) {
            throw form.blame("due", Message.of("teach-build.extension.empty"));
          }
          apply(visit, extension);
        },
        form -> show(visit, form));
  }

  public void remove(Visit visit) {
    apply(visit, Extension.NONE);
  }

  private void apply(Visit visit, Extension extension) {
    FormState form = visit.form();
    Assignment assignment = visit.assignment();
    extensions.grant(
        visit.instructor(), assignment, form.all("student"), extension, form.ticked("reopen"));
    visit.redirect(Places.to(assignment) + "/extensions", Message.of("teach.done.saved"));
  }

  private void show(Visit visit, FormState form) {
    visit.show(
        "assignment/extensions",
        new Listing(form, extensions.list(visit.assignment()), visit.students()));
  }
}
