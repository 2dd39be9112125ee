package org.telegrapher.web.teach.account;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.telegrapher.course.Campus;
import org.telegrapher.course.account.Access;
import org.telegrapher.message.Message;
import org.telegrapher.web.page.Links;
import org.telegrapher.web.teach.page.FormState;
import org.telegrapher.web.teach.page.Visit;

/** An instructor's own password and API tokens. */
public final class AccountPages {
  private static final String PAGE = Links.TEACH + "/account";
  private final Campus campus;

  public record Account(
      FormState form, List<Access.Token> tokens, Optional<Access.NewToken> made, ZoneId zone) {}

  public AccountPages(Campus campus) {
    this.campus = campus;
  }

  public void account(Visit visit) {
    show(visit, new FormState(), Optional.empty());
  }

  public void changePassword(Visit visit) {
    visit.attempt(
        form -> {
          if (!form.text("password").equals(form.text("again"))) {
            throw form.blame("again", Message.of("teach.account.differ"));
          }
          campus
              .accounts()
              .changePassword(visit.instructor(), form.text("current"), form.text("password"));
          visit.exchange().sessions().signIn(visit.instructor(), false);
          visit.redirect(PAGE, Message.of("teach.done.saved"));
        },
        form -> show(visit, form, Optional.empty()));
  }

  public void makeToken(Visit visit) {
    visit.attempt(
        form -> {
          Access.NewToken token =
              form.check(
                  "label",
                  () -> campus.access().createToken(visit.instructor(), form.text("label")));
          show(visit, new FormState(), Optional.of(token));
        },
        form -> show(visit, form, Optional.empty()));
  }

  public void revokeToken(Visit visit) {
    campus.access().revokeToken(visit.instructor(), visit.exchange().pathNumber("token"));
    visit.redirect(PAGE, Message.of("teach.done.revoked"));
  }

  private void show(Visit visit, FormState form, Optional<Access.NewToken> made) {
    visit.show(
        "account/account",
        new Account(
            form, campus.access().tokens(visit.instructor()), made, ZoneId.systemDefault()));
  }
}
