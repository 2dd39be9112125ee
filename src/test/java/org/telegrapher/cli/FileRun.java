package org.telegrapher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** A run of a command that works on files, and ways to look at what it wrote. */
record FileRun(int status, String out, String err) {
  static FileRun of(Object... arguments) {
    return run(false, Map.of(), new byte[0], arguments);
  }

  static FileRun withInput(byte[] input, Object... arguments) {
    return run(false, Map.of(), input, arguments);
  }

  static FileRun withVariable(String name, String value, Object... arguments) {
    return run(false, Map.of(name, value), new byte[0], arguments);
  }

  static FileRun onTerminal(Object... arguments) {
    return run(true, Map.of(), new byte[0], arguments);
  }

  private static FileRun run(
      boolean terminal, Map<String, String> variables, byte[] input, Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Map<String, String> environment = new HashMap<>(variables);
    environment.put("LANG", "en");
    Console console =
        new Console(
            new ByteArrayInputStream(input),
            new PrintWriter(out),
            new PrintWriter(err),
            environment,
            terminal);
    int status =
        Commands.run(console, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new FileRun(status, out.toString(), err.toString());
  }

  /** These columns of each row, with spaces between. */
  static List<String> columns(Path csv, String... headings) throws IOException {
    String text = Files.readString(csv, UTF_8).replaceFirst("^\uFEFF", "");
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.RFC4180.builder().setHeader().get())) {
      return parser.stream()
          .map(row -> Arrays.stream(headings).map(row::get).collect(Collectors.joining(" ")))
          .toList();
    }
  }

  /** A checksum of every file under a folder. */
  static Map<Path, Integer> snapshot(Path folder) throws IOException {
    Map<Path, Integer> sums = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sums.put(file, Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return sums;
  }
}
