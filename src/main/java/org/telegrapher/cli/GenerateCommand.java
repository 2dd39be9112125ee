package org.telegrapher.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.telegrapher.batch.RosterFile;
import org.telegrapher.batch.issue.Issuer;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Issues a set to a roster. */
final class GenerateCommand extends Command {
  @Parameters(paramLabel = "SET")
  String set;

  @Option(names = "--roster", paramLabel = "FILE", required = true)
  Path roster;

  @Option(names = "--out", paramLabel = "DIR", required = true)
  Path folder;

  @Option(names = "--seed", paramLabel = "TEXT")
  @Nullable String seed;

  @Mixin BankOption bank;

  @Option(names = "--no-sheets")
  boolean noSheets;

  @Mixin TableOptions table;

  GenerateCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws IOException {
    if (seed != null && seed.isBlank()) {
      throw Refusal.of("issue.blank-seed");
    }
    RosterFile file = RosterFile.read(table.open(roster));
    Issuer issuer =
        new Issuer(
            folder,
            set,
            bank::open,
            Optional.ofNullable(seed),
            chosenLanguage(),
            language(),
            !noSheets);
    List<Message> report;
    try (TerminalProgress progress = new TerminalProgress(console, language())) {
      report = issuer.issue(file.roster(), progress);
    }
    say(file.format().inWords());
    file.notes().forEach(this::say);
    file.rejected().forEach(row -> warn(Message.of("grade.rejected", row.inWords())));
    report.forEach(this::say);
    return file.rejected().isEmpty() ? DONE : ROWS_REJECTED;
  }
}
