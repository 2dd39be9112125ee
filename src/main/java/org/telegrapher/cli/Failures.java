package org.telegrapher.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.telegrapher.message.Message;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Puts the failures of the argument parser and the file system into our own words. */
final class Failures {
  private Failures() {}

  static Message describe(ParameterException failure) {
    if (failure instanceof UnmatchedArgumentException unmatched) {
      return Message.of("cli.unknown-argument", unmatched.getUnmatched());
    }
    if (failure instanceof MissingParameterException missing) {
      return Message.of(
          "cli.missing-argument", missing.getMissing().stream().map(Failures::name).toList());
    }
    if (failure instanceof OverwrittenOptionException repeated) {
      return Message.of("cli.repeated-argument", name(repeated.getOverwritten()));
    }
    if (failure.getArgSpec() != null && failure.getValue() != null) {
      return Message.of("cli.bad-value", name(failure.getArgSpec()), failure.getValue());
    }
    return Message.of("cli.bad-arguments", String.valueOf(failure.getMessage()));
  }

  static Message describe(IOException failure) {
    String detail = String.valueOf(failure.getMessage());
    if (failure instanceof NoSuchFileException) {
      return Message.of("cli.no-such-file", detail);
    }
    if (failure instanceof AccessDeniedException) {
      return Message.of("cli.access-denied", detail);
    }
    if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
      return Message.of("cli.in-the-way", detail);
    }
    return Message.of("cli.io-failure", detail);
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? option.longestName() + " " + option.paramLabel()
        : argument.paramLabel();
  }
}
