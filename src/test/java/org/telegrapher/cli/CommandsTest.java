package org.telegrapher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.telegrapher.bank.AuthoringGuideTest;

class CommandsTest {
  static List<String> names() {
    return Commands.NAMES;
  }

  @ParameterizedTest
  @MethodSource("names")
  void everyCommandHasHelpWithAnExampleInBothLanguages(String name) {
    FileRun english = FileRun.of((Object[]) (name + " --help").split(" "));
    FileRun japanese = FileRun.of((Object[]) (name + " --lang ja -h").split(" "));
    assertThat(english.status() + japanese.status()).isZero();
    assertThat(english.out()).containsSubsequence("Example:", "telegrapher " + name);
    assertThat(japanese.out()).containsSubsequence("使用例:", "telegrapher " + name);
    assertThat(FileRun.of("--help").out()).contains("  " + name + " ");
  }

  @ParameterizedTest
  @CsvSource({
    "grde x,There is no command",
    "bank,Say which: bank list",
    "bank list --colour,does not take --colour",
    "bank list --bank,needs --bank DIR",
    "bank list --lang fr,\"fr\" is not a value for --lang",
    "bank list --bank a --bank b,is given twice",
    "bank list --bank nowhere --lang=ja,問題バンク nowhere が見つかりません",
  })
  void anOrdinaryMistakeIsToldWithoutAStackTrace(String line, String words) {
    FileRun run = FileRun.of((Object[]) line.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(words).doesNotContain("Exception");
  }

  @Test
  void theListHasAnIdAtTheStartOfEachLine() {
    assertThat(FileRun.of("bank", "list").out().lines().map(line -> line.split(" ", 2)[0]))
        .contains("f-parameters", "single-stub")
        .allMatch(id -> id.matches("[a-z0-9-]+"));
  }

  @Test
  void theAuthoringGuidesCommandsRun(@TempDir Path folder) throws IOException {
    Path bank = Files.createDirectory(folder.resolve("my-bank"));
    Files.writeString(bank.resolve("antenna-feeder.yaml"), AuthoringGuideTest.example().get(1));
    List<String> lines = new ArrayList<>(Files.readAllLines(Path.of("docs/authoring.md")));
    lines.removeIf(line -> !line.startsWith("telegrapher "));
    assertThat(lines).hasSize(3);
    for (String line : lines) {
      List<String> words = new ArrayList<>(List.of(line.split(" ")));
      words.replaceAll(
          word -> word.matches("my-bank|quiz") ? folder.resolve(word).toString() : word);
      FileRun run = FileRun.of(words.subList(1, words.size()).toArray());
      assertThat(run.status()).as(line + run.out() + run.err()).isZero();
    }
    assertThat(FileRun.columns(folder.resolve("quiz/answer-key.csv"), "part")).contains("loss");
  }
}
