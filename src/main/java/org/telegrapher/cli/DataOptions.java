package org.telegrapher.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.telegrapher.store.Database;
import picocli.CommandLine.Option;

/** Where a server's data is. */
final class DataOptions {
  /** Keeps a database's password out of the list of processes. */
  private static final String URL_VARIABLE = "TELEGRAPHER_DB";

  @Option(names = "--data", paramLabel = "DIR")
  Path folder = Path.of("submissions");

  @Option(names = "--db", paramLabel = "JDBC_URL")
  private @Nullable String url;

  Optional<String> url(Console console) {
    return Optional.ofNullable(url != null ? url : console.environment().get(URL_VARIABLE))
        .filter(text -> !text.isBlank());
  }

  /** The variable can point a command elsewhere than its flags suggest, so it says where. */
  String name(Console console) {
    return Database.name(folder, url(console));
  }

  /** The database as it is, even if a server is using it. */
  Database visit(Console console) {
    return Database.visit(folder, url(console));
  }
}
