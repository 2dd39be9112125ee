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
    data.visit(console).close();
    // Opened as a server opens it, so that none can go on taking answers that would be left behind.
    try (Database source = Database.open(data.folder, data.url(console));
        Database target = Database.open(data.folder, Optional.of(to))) {
      say(
          Message.of(
              "store.moved", Transfers.copyCourse(source, target, course).inWords(), course));
    }
    return DONE;
  }
}
