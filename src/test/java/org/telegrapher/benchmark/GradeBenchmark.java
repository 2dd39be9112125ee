package org.telegrapher.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.cli.Main;
import org.telegrapher.notation.Numbers;

/**
 * Times the whole {@code grade} process beside one in which Commons CSV only copies the same rows.
 * The set is {@code core}, and 30% of the answers are wrong. The arguments are numbers of answers.
 */
public final class GradeBenchmark {
  private static final Path WORK = Path.of("target", "grade-benchmark");
  private static final int PARTS = 7;
  private static final int RUNS = 3;

  private GradeBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    System.out.printf(
        "Median of %d runs, -Xmx512m, %d cores, Java %s%n",
        RUNS, Runtime.getRuntime().availableProcessors(), Runtime.version());
    System.out.printf(
        "%9s  %-10s %11s %8s %7s %13s%n",
        "answers", "order", "baseline s", "grade s", "ratio", "us an answer");
    for (String size : arguments.length == 0 ? List.of("100000", "1000000") : List.of(arguments)) {
      int answers = Integer.parseInt(size);
      Path folder = prepare(answers);
      for (String order : List.of("by-student", "shuffled")) {
        Path file = folder.resolve(order + ".csv");
        double[] baseline = new double[RUNS];
        double[] grade = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
          baseline[run] = seconds("512m", Copy.class, file, folder.resolve("copy.csv"));
          grade[run] = seconds("512m", Main.class, "grade", folder.resolve("set"), file);
        }
        requireAboutThirtyPercentWrong(folder.resolve("set/scores.csv"), answers);
        System.out.printf(
            Locale.ROOT,
            "%9d  %-10s %11.2f %8.2f %7.2f %13.1f%n",
            answers,
            order,
            median(baseline),
            median(grade),
            median(grade) / median(baseline),
            median(grade) / answers * 1e6);
      }
    }
  }

  /** The baseline. */
  public static final class Copy {
    private Copy() {}

    public static void main(String[] files) throws IOException {
      try (CSVParser in = CSVParser.parse(Path.of(files[0]), UTF_8, CSVFormat.RFC4180);
          CSVPrinter out = CSVFormat.RFC4180.print(Path.of(files[1]), UTF_8)) {
        for (CSVRecord row : in) {
          out.printRecord((Object[]) row.values());
        }
      }
    }
  }

  /** The files are kept for the next run, as issuing them takes longer than marking them. */
  private static Path prepare(int answers) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(WORK.resolve(Integer.toString(answers)));
    if (Files.exists(folder.resolve("shuffled.csv"))) {
      return folder;
    }
    Stream<String> ids =
        IntStream.range(0, (answers + PARTS - 1) / PARTS).mapToObj("s%07d"::formatted);
    Path roster =
        Files.write(
            folder.resolve("roster.csv"), Stream.concat(Stream.of("student"), ids).toList());
    Path set = folder.resolve("set");
    seconds(
        "1g",
        Main.class,
        "generate",
        "core",
        "--roster",
        roster,
        "--out",
        set,
        "--seed",
        "benchmark",
        "--no-sheets");
    Random random = new Random(1);
    List<String> rows = new ArrayList<>(List.of("student,problem,part,answer"));
    try (CSVParser key = CSVParser.parse(set.resolve("answer-key.csv"), UTF_8, CSVFormat.RFC4180)) {
      key.stream().skip(1).limit(answers).forEach(row -> rows.add(answer(row, random)));
    }
    Files.write(folder.resolve("by-student.csv"), rows);
    Collections.shuffle(rows.subList(1, rows.size()), random);
    Files.write(folder.resolve("shuffled.csv"), rows);
    return folder;
  }

  /** Half of the wrong answers have a slip behind them, and half are merely wrong. */
  private static String answer(CSVRecord key, Random random) {
    String start = String.join(",", key.get(0), key.get(1), key.get(2), "");
    boolean wrong = random.nextDouble() < 0.3;
    if (key.get(5).equals("inf")) {
      return start + (wrong ? "0" : "inf");
    }
    Complex value =
        Complex.ofCartesian(Double.parseDouble(key.get(5)), Double.parseDouble(key.get(6)));
    if (wrong && value.abs() == 0) {
      value = Complex.ofCartesian(30, 40);
    } else if (wrong && random.nextBoolean()) {
      value =
          value.multiply(Complex.ofPolar(0.5 + random.nextDouble(), 0.1 + 6 * random.nextDouble()));
    } else if (wrong) {
      value =
          random.nextBoolean() && Math.abs(value.imag()) > 0.1 * value.abs()
              ? value.conj()
              : value.negate();
    }
    return start + Numbers.text(value, 4);
  }

  private static void requireAboutThirtyPercentWrong(Path scores, int answers) throws IOException {
    try (Stream<String> lines = Files.lines(scores)) {
      double right = lines.filter(line -> line.contains(",correct,")).count() / (double) answers;
      if (Math.abs(right - 0.7) > 0.02) {
        throw new IllegalStateException("The share marked correct is " + right);
      }
    }
  }

  private static double seconds(String heap, Class<?> main, Object... arguments)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java, "-Xmx" + heap, "-cp", System.getProperty("java.class.path"), main.getName()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    if (process.waitFor() != 0) {
      throw new IllegalStateException(main.getName() + " exited with " + process.exitValue());
    }
    return (System.nanoTime() - start) / 1e9;
  }

  private static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }
}
