package org.telegrapher.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Bank;
import org.telegrapher.course.TestCampus;
import org.telegrapher.notation.Numbers;
import org.telegrapher.process.SampleClass;
import org.telegrapher.process.Server;

/** A sample class's answers, made from its key. Three in ten are wrong. */
final class ClassAnswers {
  private final Random random = new Random(1);
  private final Map<String, Map<String, List<Map<String, String>>>> keys = new LinkedHashMap<>();

  ClassAnswers(Server server, SampleClass sample) throws IOException {
    for (Map<String, String> row : TestCampus.rows(sample.download(server, "answer-key.csv"))) {
      keys.computeIfAbsent(row.get("student"), id -> new LinkedHashMap<>())
          .computeIfAbsent(row.get("problem"), id -> new ArrayList<>())
          .add(row);
    }
  }

  /** A new empty folder, on the disk that the project is on. */
  static Path workFolder() throws IOException {
    return Files.createTempDirectory(Path.of("target"), "server-benchmark");
  }

  /** Starts a server as an operator would, with any options in the property {@code server.java}. */
  static Server serve(Path work, String... options) throws IOException {
    System.out.printf(
        "%d cores, shared with the clients; Java %s%n",
        Runtime.getRuntime().availableProcessors(), Runtime.version());
    List<String> java =
        Pattern.compile(" ")
            .splitAsStream(System.getProperty("server.java", ""))
            .filter(option -> !option.isEmpty())
            .toList();
    return Server.serve(java, work.resolve("data"), options);
  }

  /** Writes a bank with the set {@code wide}: copies p0, p1… of the four F-parameters. */
  static String wideBank(Path work, int problems) throws IOException {
    Path bank = Files.createDirectories(work.resolve("bank"));
    String source = Bank.shipped().problem("f-parameters").source();
    List<String> ids = IntStream.range(0, problems).mapToObj(i -> "p" + i).toList();
    for (String id : ids) {
      Files.writeString(
          bank.resolve(id + ".yaml"), source.replace("id: f-parameters", "id: " + id));
    }
    Files.writeString(
        bank.resolve("wide.yaml"), "id: wide\ntitle: {en: Wide, ja: 多数}\nproblems: " + ids);
    return bank.toString();
  }

  /** Every part of a problem, as members of a JSON object. */
  String members(int student, String problem) {
    return keys.get("s" + student).get(problem).stream()
        .map(key -> "\"" + key.get("part") + "\":\"" + typed(key) + "\"")
        .collect(Collectors.joining(","));
  }

  /** An answer file, with so many rows for each student. */
  String file(int rowsEach) {
    StringBuilder file = new StringBuilder("student,problem,part,answer\n");
    keys.values().stream()
        .flatMap(problems -> problems.values().stream().flatMap(List::stream).limit(rowsEach))
        .forEach(
            key ->
                file.append(
                        String.join(
                            ",",
                            key.get("student"),
                            key.get("problem"),
                            key.get("part"),
                            typed(key)))
                    .append('\n'));
    return file.toString();
  }

  private String typed(Map<String, String> key) {
    Complex value =
        Complex.ofCartesian(Double.parseDouble(key.get("re")), Double.parseDouble(key.get("im")));
    double draw = random.nextDouble();
    Complex answer = draw < 0.1 ? value.conj() : draw < 0.3 ? value.multiply(1.1 + draw) : value;
    return Numbers.text(answer.multiply(1 + random.nextDouble() / 500), 5);
  }
}
