package org.telegrapher.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.telegrapher.table.ReadOptions;
import org.telegrapher.table.TableFile;
import picocli.CommandLine.Option;

/** The options that overrule what is detected of a roster or an answer file. */
final class TableOptions {
  @Option(names = "--encoding", paramLabel = "NAME")
  String encoding = "";

  @Option(names = "--separator", paramLabel = "NAME")
  String separator = "";

  @Option(names = "--sheet", paramLabel = "NAME")
  String sheet = "";

  TableFile open(Path file) throws IOException {
    return TableFile.of(file, ReadOptions.of(encoding, separator, sheet));
  }
}
