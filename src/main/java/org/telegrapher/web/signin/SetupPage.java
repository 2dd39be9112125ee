package org.telegrapher.web.signin;

import org.telegrapher.course.account.Accounts;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.web.http.Exchange;
import org.telegrapher.web.http.Form;
import org.telegrapher.web.page.Links;

/** Makes the first account, from the link that the server printed. */
public final class SetupPage {
  private final Accounts accounts;

  /** The form as it is shown, or shown again. */
  public record Typed(String secret, String login, String name, Message error) {}

  public SetupPage(Accounts accounts) {
    this.accounts = accounts;
  }

  public void form(Exchange exchange) {
    if (accounts.anyExists()) {
      // An empty fragment stops the browser from carrying the secret along.
      exchange.redirect("/sign-in/instructor#", Message.of("signin.setup.done"));
    } else {
      exchange.render("signin/setup.jte", new Typed("", "", "", Message.NONE));
    }
  }

  public void create(Exchange exchange) {
    Form form = exchange.form();
    String secret = form.text("secret").strip();
    String login = form.text("login");
    String name = form.text("name");
    try {
      if (!form.text("password").equals(form.text("again"))) {
        throw Refusal.of("signin.setup.passwords-differ");
      }
      exchange
          .sessions()
          .signIn(accounts.createFirst(secret, login, name, form.text("password")), false);
      exchange.redirect(Links.TEACH, Message.of("signin.setup.welcome"));
    } catch (Unavailable away) {
      throw away;
    } catch (Refusal refusal) {
      boolean rightSecret = accounts.isSetupSecret(secret);
      if (!rightSecret) {
        exchange.sessions().countWrongSecret();
      }
      exchange
          .status(rightSecret ? 400 : 403)
          .render(
              "signin/setup.jte",
              new Typed(rightSecret ? secret : "", login, name, refusal.reason()));
    }
  }
}
