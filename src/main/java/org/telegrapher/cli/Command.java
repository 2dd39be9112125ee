package org.telegrapher.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import picocli.CommandLine.Option;

/** What all commands share. Their help is in bundles: see {@link Help}. */
abstract class Command implements Callable<Integer> {
  static final int DONE = 0;
  static final int ROWS_REJECTED = 1;
  static final int NOTHING_DONE = 2;

  final Console console;

  @Option(names = "--lang", paramLabel = "en|ja")
  private @Nullable Language language;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true)
  boolean help;

  Command(Console console) {
    this.console = console;
  }

  /** Returns the exit status. A refusal or an I/O failure is shown as a message, with status 2. */
  @Override
  public abstract Integer call() throws IOException, InterruptedException;

  final Language language() {
    return language == null ? console.language() : language;
  }

  /** The language, if it was asked for. */
  final Optional<Language> chosenLanguage() {
    return Optional.ofNullable(language);
  }

  final void say(Message message) {
    console.out().println(printable(message));
  }

  final void warn(Message message) {
    console.err().println(printable(message));
  }

  /** A message may quote a student's cell, which must not be able to drive the terminal. */
  private String printable(Message message) {
    return message.in(language()).replaceAll("[\\p{Cc}&&[^\\n\\t]]", " ");
  }
}
