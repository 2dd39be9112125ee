package org.telegrapher.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.telegrapher.message.Message;
import org.telegrapher.store.Database;
import org.telegrapher.store.Transfers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code restore}: a backup into SQLite or PostgreSQL. */
final class RestoreCommand extends Command {
  @Parameters(paramLabel = "FILE")
  Path file;

  @Mixin DataOptions data;

  @Option(names = "--replace")
  boolean replace;

  RestoreCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws IOException {
    Transfers.Contents restored =
        Transfers.restore(file, () -> Database.open(data.folder, data.url(console)), replace);
    say(Message.of("store.restored", restored.inWords(), data.name(console)));
    return DONE;
  }
}
