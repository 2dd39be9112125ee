package org.telegrapher.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.telegrapher.message.Message;
import org.telegrapher.store.Database;
import org.telegrapher.store.Transfers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code backup}: the whole database in one file, while the server runs. */
final class BackupCommand extends Command {
  @Parameters(paramLabel = "FILE")
  Path file;

  @Mixin DataOptions data;

  BackupCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws IOException {
    try (Database database = data.visit(console)) {
      say(Message.of("store.backed-up", file, Transfers.backUp(database, file).inWords()));
    }
    return DONE;
  }
}
