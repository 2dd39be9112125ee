package org.telegrapher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BankPreviewCommandTest {
  @TempDir Path folder;

  @Test
  void withAnIssuedSetsSeedItShowsThatStudentsKey() throws IOException {
    Path roster = Files.writeString(folder.resolve("roster.csv"), "student\ns7\n");
    Path set = folder.resolve("set");
    FileRun.of("generate", "input-impedance", "--roster", roster, "--out", set, "--seed", "t");
    List<String> keys = FileRun.columns(set.resolve("answer-key.csv"), "answer");
    FileRun run =
        FileRun.of("bank", "preview", "input-impedance", "--seed", "t", "--student", "s7");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Zin: Input impedance [Ω]", "Solution", keys.get(0));
    assertThat(FileRun.of("bank", "preview", "input-impedance").out()).doesNotContain(keys.get(0));
  }

  @Test
  void aPageHoldsTheSheetAndItsSolution() throws IOException {
    Path page = folder.resolve("new/preview.html");
    FileRun run = FileRun.of("bank", "preview", "f-parameters", "--out", page, "--lang", "ja");
    assertThat(run.out()).contains("preview.html を作成しました");
    assertThat(Files.readString(page)).contains("f-parameters.B", "計算欄", "答え", "<svg");
  }

  @Test
  void aProblemsOwnFileIsNeverReplacedByAPage() throws IOException {
    Path yaml = Files.writeString(folder.resolve("mine.yaml"), "id: mine");
    FileRun run = FileRun.of("bank", "preview", "f-parameters", "--out", yaml);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("ends in .html");
    assertThat(yaml).hasContent("id: mine");
  }
}
