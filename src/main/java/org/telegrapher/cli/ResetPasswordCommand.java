package org.telegrapher.cli;

import java.time.Clock;
import java.util.List;
import org.telegrapher.course.account.Accounts;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.store.Database;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code reset-password}: a new random password for an instructor. With no login, lists them. */
final class ResetPasswordCommand extends Command {
  @Parameters(paramLabel = "LOGIN", arity = "0..1")
  String login = "";

  @Mixin DataOptions data;

  ResetPasswordCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() {
    try (Database database = data.visit(console)) {
      Accounts accounts = new Accounts(database, Clock.systemUTC());
      if (login.isEmpty()) {
        List<String> logins =
            accounts.list(Instructor.OPERATOR).stream().map(Instructor::login).toList();
        throw logins.isEmpty()
            ? Refusal.of("store.no-accounts")
            : Refusal.of("store.which-login", logins);
      }
      Accounts.WithPassword reset = accounts.resetPassword(Instructor.OPERATOR, login);
      say(Message.of("store.new-password", reset.instructor().login(), reset.password()));
    }
    return DONE;
  }
}
