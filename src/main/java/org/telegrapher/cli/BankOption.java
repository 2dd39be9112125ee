package org.telegrapher.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.Bank;
import picocli.CommandLine.Option;

/** {@code --bank DIR}, for every command that reads the problem bank. */
final class BankOption {
  @Option(names = "--bank", paramLabel = "DIR")
  private @Nullable Path folder;

  Bank open() {
    return folder == null ? Bank.shipped() : Bank.withFolder(folder);
  }
}
