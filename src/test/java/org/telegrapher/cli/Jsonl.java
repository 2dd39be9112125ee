package org.telegrapher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Runs a command with {@code --jsonl}. */
final class Jsonl {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Jsonl() {}

  static FileRun run(String command, String input) {
    return FileRun.withInput(input.getBytes(UTF_8), command, "--jsonl");
  }

  static List<JsonNode> objects(String lines) throws IOException {
    List<JsonNode> objects = new ArrayList<>();
    for (String line : lines.lines().toList()) {
      objects.add(JSON.readTree(line));
    }
    return objects;
  }

  /** Sends a whole file of cases through one run, and checks each reply against its "expect". */
  static Stream<DynamicTest> cases(
      String file, String command, String inputField, BiConsumer<JsonNode, JsonNode> check)
      throws IOException {
    List<JsonNode> cases = objects(Files.readString(Path.of("src/test/resources/cases", file)));
    String input =
        cases.stream().map(each -> each.get(inputField) + "\n").collect(Collectors.joining());
    List<JsonNode> replies = objects(run(command, input).out());
    assertThat(replies).isNotEmpty().hasSameSizeAs(cases);
    return IntStream.range(0, cases.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    "line " + (i + 1) + ": " + cases.get(i).get("note").asText(),
                    () -> check.accept(replies.get(i), cases.get(i).get("expect"))));
  }
}
