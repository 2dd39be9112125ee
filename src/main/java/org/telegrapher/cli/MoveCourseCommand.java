package org.telegrapher.cli;

import java.util.Optional;
import org.telegrapher.message.Message;
import org.telegrapher.store.Database;
import org.telegrapher.store.Transfers;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code move-course}: one course into another database. The original stays until it is deleted.
 */
final class MoveCourseCommand extends Command {
  @Parameters(paramLabel = "COURSE")
  String course;

  @Option(names = "--to", paramLabel = "JDBC_URL", required = true)
  String to;

  @Mixin DataOptions data;

  MoveCourseCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() {
    // The variable may already name the new database. Then the course is in the data folder.
    Optional<String> from = data.url(console).filter(url -> !url.equals(to));
    Database.visit(data.folder, from).close();
    // Opened as a server opens it, so that none can go on taking answers that would be left behind.
    try (Database source = Database.open(data.folder, from);
        Database target = Database.open(data.folder, Optional.of(to))) {
      Message copied = Transfers.copyCourse(source, target, course).inWords();
      say(Message.of("store.moved", copied, course, data.folder, Database.name(data.folder, from)));
    }
    return DONE;
  }
}
