package org.telegrapher.cli;

import org.jspecify.annotations.Nullable;
import org.telegrapher.cli.query.CheckedAnswer;
import org.telegrapher.cli.query.Reply;
import org.telegrapher.cli.query.Request;
import org.telegrapher.message.Refusal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code check}: marks one answer against a value or a formula. */
final class CheckCommand extends QueryCommand {
  @Parameters(paramLabel = "ANSWER", arity = "0..1")
  @Nullable String answer;

  @Option(names = "--answer", paramLabel = "ANSWER")
  @Nullable String namedAnswer;

  @Option(names = "--key", paramLabel = "VALUE")
  @Nullable String key;

  @Option(names = "--unit", paramLabel = "UNIT")
  @Nullable String unit;

  @Option(names = "--tolerance", paramLabel = "SHARE")
  @Nullable String tolerance;

  @Option(names = "--scale", paramLabel = "VALUE")
  @Nullable String scale;

  @Option(names = "--formula", paramLabel = "FORMULA")
  @Nullable String formula;

  @Option(names = "--lossless")
  boolean lossless;

  CheckCommand(Console console) {
    super(console);
  }

  /** An answer such as -j50 is not an option. */
  @Spec
  void allowNegativeAnswers(CommandSpec command) {
    command.parser().unmatchedOptionsArePositionalParams(true);
  }

  @Override
  Request fromFlags() {
    if (answer != null && (namedAnswer != null || answer.startsWith("--"))) {
      throw Refusal.of("cli.unknown-argument", answer);
    }
    return new Request()
        .with("answer", answer == null ? namedAnswer : answer)
        .with("key", key)
        .with("unit", unit)
        .with("tolerance", tolerance)
        .with("scale", scale)
        .with("formula", formula)
        .with("lossless", lossless ? "true" : null);
  }

  @Override
  public Reply apply(Request request) {
    return CheckedAnswer.of(request);
  }
}
