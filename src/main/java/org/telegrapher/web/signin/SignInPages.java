package org.telegrapher.web.signin;

import java.time.Duration;
import java.util.Optional;
import org.telegrapher.course.Campus;
import org.telegrapher.course.account.Accounts;
import org.telegrapher.course.model.Actor;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.message.Message;
import org.telegrapher.web.http.Exchange;
import org.telegrapher.web.http.Form;
import org.telegrapher.web.http.RateLimit;
import org.telegrapher.web.page.Links;

/** Signing in and out. */
public final class SignInPages {
  private static final int LONGEST_LOGIN = 200;

  private final Campus campus;
  private final RateLimit<String> triesAtLogin =
      new RateLimit<>(10, Duration.ofSeconds(20), System::nanoTime);
  private final RateLimit<String> triesFromAddress =
      new RateLimit<>(100, Duration.ofSeconds(1), System::nanoTime);

  public SignInPages(Campus campus) {
    this.campus = campus;
  }

  public void home(Exchange exchange) {
    if (exchange.sessions().instructor().isPresent()) {
      exchange.redirect(Links.TEACH);
    } else if (exchange.sessions().student().isPresent()) {
      exchange.redirect(Links.ASSIGNMENTS);
    } else {
      studentForm(exchange);
    }
  }

  public void studentForm(Exchange exchange) {
    exchange.render("signin/student.jte", form(exchange.query("next"), "", Message.NONE));
  }

  public void student(Exchange exchange) {
    Form form = exchange.form();
    Optional<Enrolment> student = campus.access().student(form.text("code"));
    if (student.isPresent()) {
      enter(exchange, student.get(), Links.ASSIGNMENTS);
      return;
    }
    exchange.sessions().countWrongSecret();
    Message why = Message.of("signin.wrong-code");
    exchange
        .status(400)
        .render("signin/student.jte", form(form.text("next"), form.text("code"), why));
  }

  public void instructorForm(Exchange exchange) {
    exchange.render("signin/instructor.jte", form(exchange.query("next"), "", Message.NONE));
  }

  public void instructor(Exchange exchange) {
    Form form = exchange.form();
    String login = form.text("login");
    Optional<Instructor> instructor =
        login.length() > LONGEST_LOGIN
            ? Optional.empty()
            : check(exchange.client().address(), login, form.text("password"));
    if (instructor.isPresent()) {
      enter(exchange, instructor.get(), Links.TEACH);
      return;
    }
    Message why = Message.of("signin.wrong-password");
    exchange.status(400).render("signin/instructor.jte", form(form.text("next"), login, why));
  }

  public void signOut(Exchange exchange) {
    boolean teaching = exchange.sessions().instructor().isPresent();
    exchange.sessions().signOut();
    exchange.redirect(
        teaching ? "/sign-in/instructor" : "/sign-in", Message.of("signin.signed-out"));
  }

  /** Counted for each address apart, so that a stranger cannot lock an instructor out. */
  private Optional<Instructor> check(String address, String login, String password) {
    String who = address + " " + Accounts.normalised(login);
    triesAtLogin.take(who);
    triesFromAddress.take(address);
    Optional<Instructor> instructor = campus.accounts().check(login, password);
    if (instructor.isPresent()) {
      triesAtLogin.refund(who);
      triesFromAddress.refund(address);
    }
    return instructor;
  }

  private static void enter(Exchange exchange, Actor actor, String home) {
    exchange.sessions().signIn(actor, exchange.form().has("remember"));
    String next = Links.local(exchange.form().text("next"));
    exchange.redirect(next.equals("/") ? home : next);
  }

  private SignInForm form(String next, String typed, Message error) {
    // A server that is run by script has courses, and may never have an account.
    boolean untouched =
        !campus.accounts().anyExists() && campus.courses().list(Instructor.OPERATOR).isEmpty();
    return new SignInForm(next, typed, error, untouched);
  }
}
