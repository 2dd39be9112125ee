package org.telegrapher.web.teach.account;

import java.util.List;
import java.util.Optional;
import org.telegrapher.course.account.Accounts;
import org.telegrapher.course.account.Accounts.WithPassword;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.message.Message;
import org.telegrapher.web.page.Links;
import org.telegrapher.web.teach.page.FormState;
import org.telegrapher.web.teach.page.Visit;

/** The administrator's list of instructors. */
public final class InstructorPages {
  private final Accounts accounts;

  public record Staff(
      FormState form, List<Instructor> instructors, Optional<WithPassword> issued) {}

  public InstructorPages(Accounts accounts) {
    this.accounts = accounts;
  }

  public void list(Visit visit) {
    show(visit, new FormState(), Optional.empty());
  }

  public void add(Visit visit) {
    visit.attempt(
        form -> {
          WithPassword added =
              accounts.add(
                  visit.instructor(),
                  form.text("login"),
                  form.text("name"),
                  form.ticked("administrator"));
          show(visit, new FormState(), Optional.of(added));
        },
        form -> show(visit, form, Optional.empty()));
  }

  public void resetPassword(Visit visit) {
    WithPassword reset = accounts.resetPassword(visit.instructor(), visit.form().text("login"));
    show(visit, new FormState(), Optional.of(reset));
  }

  public void remove(Visit visit) {
    accounts.remove(visit.instructor(), visit.form().text("login"));
    visit.redirect(Links.TEACH + "/instructors", Message.of("teach.done.deleted"));
  }

  private void show(Visit visit, FormState form, Optional<WithPassword> issued) {
    visit.show("account/instructors", new Staff(form, accounts.list(visit.instructor()), issued));
  }
}
