package org.telegrapher.cli;

import java.time.Clock;
import java.util.Optional;
import org.telegrapher.bank.Bank;
import org.telegrapher.course.Campus;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.message.Message;
import org.telegrapher.store.Database;
import org.telegrapher.web.WebApp;
import org.telegrapher.web.http.Settings;
import org.telegrapher.web.page.Links;
import picocli.CommandLine.Mixin;

/** {@code serve}: the real server. */
final class ServeCommand extends Command {
  private static final String TOKEN_VARIABLE = "TELEGRAPHER_ADMIN_TOKEN";
  private static final int SHORTEST_SOUND_TOKEN = 20;

  @Mixin ServerOptions server;
  @Mixin DataOptions data;
  @Mixin BankOption bankOption;

  ServeCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws InterruptedException {
    // Both can be refused, and should be before a database is made.
    Settings settings = server.settings();
    Bank bank = bankOption.open();
    Optional<String> token =
        Optional.ofNullable(console.environment().get(TOKEN_VARIABLE))
            .filter(text -> !text.isBlank());
    if (token.filter(text -> text.length() < SHORTEST_SOUND_TOKEN).isPresent()) {
      warn(Message.of("serve.short-token", TOKEN_VARIABLE, SHORTEST_SOUND_TOKEN));
    }
    Database database = Database.open(data.folder, data.url(console));
    Campus campus = new Campus(database, bank, data.folder, Clock.systemUTC(), token);
    ServerOptions.serve(campus, settings, app -> announce(app, settings, campus), () -> {});
    return DONE;
  }

  private void announce(WebApp app, Settings settings, Campus campus) {
    Optional<String> setupSecret = setupSecret(campus);
    say(Message.of("serve.listening", app.url()));
    settings.publicUrl().ifPresent(url -> say(Message.of("serve.public", url)));
    say(Message.of("serve.data", data.folder.toAbsolutePath().normalize()));
    setupSecret.ifPresent(
        secret -> say(Message.of("serve.setup", Links.setup(app.publicUrl(), secret))));
    if (settings.publicUrl().isEmpty()
        && !settings.host().matches("localhost|127\\..*|\\[?::1]?")) {
      warn(Message.of("serve.no-https"));
    }
  }

  /** A server that starts on a full disk should stay up, to recover by itself. */
  private Optional<String> setupSecret(Campus campus) {
    try {
      return campus.accounts().newSetupSecret();
    } catch (Unavailable away) {
      warn(away.reason());
      return Optional.empty();
    }
  }
}
