package org.telegrapher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private static final String LECTURE = "solve --l 2 --Z0 200 --alpha 0 --beta pi/3";

  @TestFactory
  Stream<DynamicTest> referenceCases() throws IOException {
    return Jsonl.cases("solver.jsonl", "solve", "given", SolveCommandTest::assertSolved);
  }

  @Test
  void showsTheLecturesExampleInExactForm() throws IOException {
    FileRun run = run(LECTURE);
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .contains("A = D = -1/2 ", "B = j100√3 Ω = j173.205 Ω = 173.205∠90° Ω", "C = j√3/400 S");
    assertThat(Files.readString(Path.of("docs/solve-and-check.md")).lines())
        .containsSequence(run.out().lines().toList());
    assertThat(run(LECTURE + " --lang ja").out()).contains("特性インピーダンス");
  }

  @Test
  void flagsTakeUnitsAndTheAnswerNotation() {
    // A lossless 50 Ω line with λ = 2 m, a quarter wave long: Zin = 50²/(30+j40).
    FileRun run = run("solve --rlgc 0,250n,0,100pF/m -f 100MHz -l 50cm --load 30+j40 --v1 -j10");
    assertThat(run.out()).contains("Z0 = 50 Ω", "v = 2e8 m/s", "Zin = 30 - j40 Ω", "VSWR = 3 ");
    assertThat(run("solve --rlgc 0 250n 0 100p -f 1e8 -l 0,5 --load 短絡").out())
        .contains("Zin = ∞ Ω");
  }

  @Test
  void writesRealQuantitiesAsNumbersAndSaysWhatIsTooLarge() throws IOException {
    FileRun run =
        Jsonl.run("solve", "{\"l\":800,\"Z0\":50,\"alpha\":1,\"beta\":2,\"load\":\"matched\"}");
    JsonNode reply = Jsonl.objects(run.out()).get(0);
    assertThat(reply.get("gamma")).hasToString("[1.0,2.0]");
    assertThat(reply.get("VSWR")).hasToString("1.0");
    assertThat(reply.has("A")).isFalse();
    assertThat(run.err()).contains("Line 1", "A, B, C, D");
    assertThat(run.status()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          solve;                              --help
          solve --Z0 50 --beta 1;             alpha is missing
          solve --Z0 50V --alpha 0 --beta 1;  Z0 cannot be read. V is another
          solve --rlgc 1,2,3 --f 50;          rlgc must have 4 values, but has 3
          solve --jsonl --l 2;                l cannot be given here
          """)
  void namesWhatIsWrong(String words, String reason) {
    FileRun run = run(words);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(reason);
    assertThat(run.out()).isEmpty();
  }

  private static FileRun run(String words) {
    return FileRun.of((Object[]) words.split(" ", -1));
  }

  private static void assertSolved(JsonNode reply, JsonNode expected) {
    assertThat(reply.has("error")).as("%s", reply).isEqualTo(expected.isTextual());
    for (Map.Entry<String, JsonNode> field : expected.properties()) {
      JsonNode found = reply.required(field.getKey());
      if (field.getValue().isTextual()) {
        assertThat(found).as(field.getKey()).isEqualTo(field.getValue());
      } else {
        Complex wanted = complex(field.getValue());
        assertThat(found.isTextual()).as(field.getKey()).isFalse();
        assertThat(complex(found).subtract(wanted).abs())
            .as(field.getKey())
            .isLessThanOrEqualTo(wanted.abs() == 0 ? 1e-12 : 1e-11 * wanted.abs());
      }
    }
  }

  private static Complex complex(JsonNode value) {
    return value.isArray()
        ? Complex.ofCartesian(value.get(0).asDouble(), value.get(1).asDouble())
        : Complex.ofCartesian(value.asDouble(), 0);
  }
}
