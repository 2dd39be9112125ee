package org.telegrapher.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  private static final String GOOD = "{\"answer\": \"５\", \"key\": 5}";
  private static final String GOOD_REPLY =
      "{\"verdict\":\"correct\",\"message\":\"Correct.\",\"value\":[5.0,0.0]}\n";

  @TestFactory
  Stream<DynamicTest> referenceCases() throws IOException {
    return Jsonl.cases(
        "answers.jsonl",
        "check",
        "check",
        (reply, expected) -> {
          assertThat(reply.get("verdict")).as("%s", reply).isEqualTo(expected);
          assertThat(reply.get("message").asText()).isNotBlank();
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          check -j50 --key -j50 --unit ohm;                Value: -j50 Ω = 50∠-90° Ω
          check --answer 1.02 --key 1;                     Not correct.
          check 1.02 --key 1 --tolerance 2%;               Correct.
          check 0.4 --key 0 --scale 50;                    Correct.
          check jZ0tanβl --formula Z0tanhγl --lossless;    Correct.
          check jZ0tanβl --formula Z0tanhγl;               Not correct.
          check 1,234 --key 1 --lang ja;                   「1.234」とも「1234」とも読めます。
          """)
  void tellsAPerson(String words, String told) {
    FileRun run = FileRun.of((Object[]) words.split(" ", -1));
    assertThat(run.out()).contains(told);
    assertThat(run.status()).isZero();
  }

  @Test
  void aMisspeltOptionIsNotTakenForTheAnswer() {
    FileRun run = FileRun.of("check", "--losless", "--formula", "Z0");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--losless");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {"answer": "1", "key": 1;                     not valid JSON
          {"answer": "1", "key": [1,;                   not valid JSON
          [1, 2];                                       one JSON object
          {"answer": "1", "key": 1} {};                 one JSON object
          {"answer": "1"};                              either key or formula
          {"answer": null, "key": 1};                   answer is missing
          {"answer": "1", "key": 1, "key": 2};          key is given twice
          {"answer": "1", "key": 1, "tolerence": 1};    "tolerence" is not an input
          {"answer": "1", "key": [1, 2, 3]};            key must be a number
          {"answer": "1", "key": {"re": 1}};            key must be a number
          {"answer": "1", "key": 1e999};                too large
          {"answer": "1", "key": 1, "tolerance": -1};   tolerance must be
          {"answer": "1", "key": 1, "unit": "furlong"}; not a known unit
          {"answer": "1", "formula": "q"};              not a symbol
          """)
  void aBadLineGetsAnErrorAndTheRestGoOn(String bad, String reason) throws IOException {
    FileRun run = Jsonl.run("check", GOOD + "\n" + bad + "\n" + GOOD);
    List<JsonNode> replies = Jsonl.objects(run.out());
    assertThat(replies).hasSize(3);
    assertThat(replies.get(1).get("error").asText()).contains(reason);
    assertThat(run.out()).startsWith(GOOD_REPLY).endsWith(GOOD_REPLY);
    assertThat(run.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsAnyByteOrderMarkAndLineEnding(String encoding) {
    String input = "\uFEFF" + GOOD + "\r\n\r\n" + GOOD + "\r" + GOOD + "\n \n";
    FileRun run = FileRun.withInput(input.getBytes(Charset.forName(encoding)), "check", "--jsonl");
    assertThat(run.out()).isEqualTo(GOOD_REPLY.repeat(3));
    assertThat(run.status()).isZero();
  }

  @Test
  void takesPythonsInfinity() {
    assertThat(Jsonl.run("check", "{\"answer\": \"open\", \"key\": Infinity}").out())
        .contains("\"verdict\":\"correct\"", "\"value\":\"inf\"");
  }

  @Test
  void refusesAnotherEncodingAndAnEndlessLine() {
    byte[] japanese = GOOD.getBytes(Charset.forName("windows-31j"));
    assertThat(FileRun.withInput(japanese, "check", "--jsonl").out()).contains("not in UTF-8");
    assertThat(Jsonl.run("check", "x".repeat(1_000_001) + "\n" + GOOD).out())
        .contains("longer than")
        .endsWith(GOOD_REPLY);
  }

  @ParameterizedTest
  @CsvSource({"solve, en", "solve, ja", "check, en", "check, ja"})
  void helpHasAnExample(String command, String language) {
    assertThat(FileRun.of(command, "--help", "--lang", language).out())
        .contains("| telegrapher " + command + " --jsonl");
  }

  @Test
  void restoresArgumentsThatAnAsciiLocaleGarbled() {
    byte[] commandLine = String.join("\0", "java", "check", "π/3", "", "").getBytes(UTF_8);
    String garbled = new String("π/3".getBytes(UTF_8), US_ASCII);
    assertThat(Arguments.restore(new String[] {"check", garbled, ""}, commandLine))
        .containsExactly("check", "π/3", "");
    assertThat(Arguments.restore(new String[] {"solve", garbled, ""}, commandLine))
        .containsExactly("solve", garbled, "");
  }
}
