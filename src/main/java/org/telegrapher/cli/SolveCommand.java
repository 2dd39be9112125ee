package org.telegrapher.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telegrapher.cli.query.Reply;
import org.telegrapher.cli.query.Request;
import org.telegrapher.cli.query.SolvedLine;
import picocli.CommandLine.Option;

/** {@code solve}: everything that follows from a line and its ends. */
final class SolveCommand extends QueryCommand {
  @Option(
      names = {"--l", "-l"},
      paramLabel = "LENGTH")
  @Nullable String length;

  @Option(
      names = {"--Z0", "--z0"},
      paramLabel = "VALUE")
  @Nullable String z0;

  @Option(names = "--alpha", paramLabel = "VALUE")
  @Nullable String alpha;

  @Option(names = "--beta", paramLabel = "VALUE")
  @Nullable String beta;

  @Option(names = "--rlgc", paramLabel = "R,L,G,C", arity = "1..4", hideParamSyntax = true)
  List<String> rlgc = new ArrayList<>();

  @Option(
      names = {"--f", "-f"},
      paramLabel = "VALUE")
  @Nullable String frequency;

  @Option(names = "--load", paramLabel = "LOAD")
  @Nullable String load;

  @Option(
      names = {"--V1", "--v1"},
      paramLabel = "VALUE")
  @Nullable String v1;

  @Option(
      names = {"--I1", "--i1"},
      paramLabel = "VALUE")
  @Nullable String i1;

  @Option(
      names = {"--V2", "--v2"},
      paramLabel = "VALUE")
  @Nullable String v2;

  @Option(
      names = {"--I2", "--i2"},
      paramLabel = "VALUE")
  @Nullable String i2;

  @Option(
      names = {"--Vg", "--vg"},
      paramLabel = "VALUE")
  @Nullable String vg;

  @Option(
      names = {"--Zg", "--zg"},
      paramLabel = "VALUE")
  @Nullable String zg;

  @Option(
      names = {"--x", "-x"},
      paramLabel = "LENGTH")
  @Nullable String x;

  SolveCommand(Console console) {
    super(console);
  }

  @Override
  Request fromFlags() {
    Request request =
        new Request()
            .with("l", length)
            .with("Z0", z0)
            .with("alpha", alpha)
            .with("beta", beta)
            .with("f", frequency)
            .with("load", load)
            .with("V1", v1)
            .with("I1", i1)
            .with("V2", v2)
            .with("I2", i2)
            .with("Vg", vg)
            .with("Zg", zg)
            .with("x", x);
    if (!rlgc.isEmpty()) {
      // Four separate arguments leave the comma free to be a decimal mark.
      request.with("rlgc", rlgc.size() == 1 ? List.of(rlgc.get(0).split(",", -1)) : rlgc);
    }
    return request;
  }

  @Override
  public Reply apply(Request request) {
    return SolvedLine.of(request);
  }
}
