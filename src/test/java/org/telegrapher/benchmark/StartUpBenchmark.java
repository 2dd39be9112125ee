package org.telegrapher.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;

/**
 * Times whole {@code solve} and {@code check} processes from the packaged jar, beside a picocli
 * command that does nothing. They take turns, so that a busy moment falls on all alike.
 */
public final class StartUpBenchmark {
  private static final int RUNS = 21;
  private static final String JAR = Path.of("target", "telegrapher.jar").toString();

  private record Case(String name, List<String> javaArguments, String input) {
    static Case of(String name, String words, String input) {
      return new Case(name, List.of(("-jar " + JAR + " " + words).split(" ", -1)), input);
    }
  }

  /** The baseline. */
  @CommandLine.Command(name = "nothing")
  public static final class Nothing implements Runnable {
    public static void main(String[] arguments) {
      System.exit(new CommandLine(new Nothing()).execute(arguments));
    }

    @Override
    public void run() {}
  }

  private StartUpBenchmark() {}

  public static void main(String[] arguments)
      throws IOException, InterruptedException, URISyntaxException {
    String onlyPicocli = home(CommandLine.class) + File.pathSeparator + home(Nothing.class);
    List<Case> cases =
        List.of(
            new Case("picocli, nothing", List.of("-cp", onlyPicocli, Nothing.class.getName()), ""),
            Case.of("solve", "solve --l 2 --Z0 200 --alpha 0 --beta pi/3 --load 30+j40 --V1 1", ""),
            Case.of(
                "solve --jsonl",
                "solve --jsonl",
                "{\"l\":2,\"Z0\":200,\"alpha\":0,\"beta\":\"pi/3\",\"load\":[30,40],\"V1\":1}"),
            Case.of("check", "check 50<53.13 --key 30+j40 --unit ohm", ""),
            Case.of("check --formula", "check Z0/coth(gamma*l) --formula Z0*tanh(gamma*l)", ""),
            Case.of(
                "check --jsonl",
                "check --jsonl",
                "{\"answer\":\"50∠53.13°\",\"key\":[30,40],\"unit\":\"ohm\"}"));
    double[][] milliseconds = new double[cases.size()][RUNS];
    for (int run = 0; run < RUNS; run++) {
      for (int i = 0; i < cases.size(); i++) {
        milliseconds[i][run] = time(cases.get(i));
      }
    }
    System.out.printf(
        "Median of %d runs, %d cores, Java %s. Target: a ratio of at most 1.5.%n",
        RUNS, Runtime.getRuntime().availableProcessors(), Runtime.version());
    for (int i = 0; i < cases.size(); i++) {
      Arrays.sort(milliseconds[i]);
      double median = milliseconds[i][RUNS / 2];
      System.out.printf(
          Locale.ROOT,
          "%-18s %6.0f ms %6.2f%n",
          cases.get(i).name(),
          median,
          median / milliseconds[0][RUNS / 2]);
    }
  }

  private static double time(Case timed) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(timed.javaArguments());
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    try (OutputStream in = process.getOutputStream()) {
      in.write(timed.input().getBytes(UTF_8));
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException(timed.name() + " failed: " + output);
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private static Path home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
