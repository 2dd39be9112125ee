package org.telegrapher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telegrapher.cli.FileRun.columns;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example answers were worked out apart from the solver, each to earn a chosen verdict. */
class ExamplesTest {
  @Test
  void theExampleAnswersFitTheExampleSeed(@TempDir Path set) throws IOException {
    assertThat(
            FileRun.of(
                    "generate",
                    "core",
                    "--roster",
                    "submissions/examples/roster.csv",
                    "--out",
                    set,
                    "--seed",
                    "example",
                    "--no-sheets")
                .status())
        .isZero();
    assertThat(FileRun.of("grade", set, "submissions/examples/answers.csv").status()).isZero();

    assertThat(String.join(" ", columns(set.resolve("scores.csv"), "verdict")))
        .isEqualTo(
            """
            correct correct correct correct correct correct correct \
            correct incorrect incorrect correct incorrect incorrect blank \
            correct correct correct correct incorrect correct invalid \
            incorrect correct correct invalid invalid correct invalid\
            """);
    List<String> diagnoses = columns(set.resolve("scores.csv"), "student", "part", "diagnosis");
    assertThat(diagnoses)
        .contains(
            "00102 B b-c-swapped",
            "00102 Zin conjugate",
            "00102 Vx wrong-end",
            "00103 Zin magnitude-only");
    assertThat(columns(set.resolve("gradebook.csv"), "total", "max_total"))
        .containsExactly("7 7", "2 7", "5 7", "3 7");
  }
}
