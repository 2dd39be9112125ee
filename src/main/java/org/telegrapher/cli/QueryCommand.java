package org.telegrapher.cli;

import java.io.IOException;
import java.util.function.Function;
import org.telegrapher.cli.query.JsonLines;
import org.telegrapher.cli.query.Reply;
import org.telegrapher.cli.query.Request;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import picocli.CommandLine.Option;

/** A command that answers one request from its flags, or one for each line of JSON. */
abstract class QueryCommand extends Command implements Function<Request, Reply> {
  @Option(names = "--jsonl")
  boolean jsonl;

  QueryCommand(Console console) {
    super(console);
  }

  abstract Request fromFlags();

  @Override
  public final Integer call() throws IOException {
    Request request = fromFlags();
    if (jsonl) {
      if (!request.names().isEmpty()) {
        throw Refusal.of("query.flags-with-jsonl", request.names());
      }
      JsonLines lines = new JsonLines(console.out(), console.err(), language());
      return lines.answer(console.in(), this) ? DONE : ROWS_REJECTED;
    }
    if (request.names().isEmpty()) {
      throw Refusal.of("query.nothing-given");
    }
    Reply reply = apply(request);
    for (String line : reply.lines(language())) {
      console.out().println(line);
    }
    for (Message warning : reply.warnings()) {
      warn(warning);
    }
    return DONE;
  }
}
