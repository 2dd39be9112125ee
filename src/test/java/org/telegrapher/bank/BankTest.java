package org.telegrapher.bank;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.message.Refusal;

class BankTest {
  private static final String OWN =
      """
      id: own
      title: {en: Mine, ja: 自作の問題}
      given: {Z0: 50, load: [100, 150]}
      text: 受電端は{{load}}されている。
      parts: {VSWR: {}}
      """;

  @TempDir Path folder;

  @Test
  void anOwnFolderAddsProblemsAndSetsAndMayReplaceShippedOnes() throws IOException {
    write("quiz/own.yml", OWN);
    write("replaced.yaml", OWN.replace("id: own", "id: f-parameters"));
    write("sets/quiz.yaml", "{id: quiz, title: Quiz, problems: [own, input-impedance]}");
    write("quiz/._own.yml", "\0\5\26\7");
    Bank bank = Bank.withFolder(folder);
    assertThat(bank.set("quiz").problems())
        .extracting(Template::id)
        .containsExactly("own", "input-impedance");
    assertThat(bank.problem("own").topic()).isEqualTo("quiz");
    assertThat(bank.set("core").problems().get(0).title().en()).isEqualTo("Mine");
    assertThat(bank.set("all").problems()).contains(bank.problem("own"));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-31j,false"})
  void aFileIsReadAsAnEditorOnWindowsSavesIt(String encoding, boolean isMarked) throws IOException {
    String saved = (isMarked ? "\uFEFF" : "") + OWN.replace("\n", "\r\n");
    Files.write(folder.resolve("own.yaml"), saved.getBytes(Charset.forName(encoding)));
    assertThat(Bank.withFolder(folder).problem("own").title().ja()).isEqualTo("自作の問題");
  }

  @Test
  void anOddSpaceAfterAKeyIsASpace() throws IOException {
    write("own.yaml", OWN.replace("id: ", "id:\u00A0").replace("ja: ", "ja:\u3000"));
    assertThat(Bank.withFolder(folder).problem("own").title().ja()).isEqualTo("自作の問題");
  }

  @Test
  void aCodePageThatWouldBeGarbledIsRefused() throws IOException {
    String chinese = "# A comment\n# 角冯朵疙角冯朵疙角\n" + OWN.replaceAll("\\P{ASCII}+", "x");
    Files.write(folder.resolve("own.yaml"), chinese.getBytes(Charset.forName("GBK")));
    assertThatThrownBy(() -> Bank.withFolder(folder))
        .hasMessageContainingAll("own.yaml:2", "UTF-8");
  }

  @Test
  void everyBrokenFileIsReportedAtOnce() throws IOException {
    write("a.yaml", OWN);
    write("b.yaml", OWN);
    write("c.yaml", "");
    assertThatThrownBy(() -> Bank.withFolder(folder))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("b.yaml:1: The id \"own\" is also used by")
        .hasMessageContaining("c.yaml:1: The file is empty");
  }

  @Test
  void aSetThatNamesNoProblemIsPointedAt() throws IOException {
    write("set.yaml", "id: quiz\ntitle: Quiz\nproblems:\n  - f-parameters\n  - nothing\n");
    assertThatThrownBy(() -> Bank.withFolder(folder))
        .hasMessageContaining("set.yaml:5: There is no problem \"nothing\"");
  }

  @Test
  void anUnknownSetOrFolderIsNamed() {
    assertThatThrownBy(() -> Examples.BANK.set("cor")).hasMessageContainingAll("\"cor\"", "core");
    assertThatThrownBy(() -> Bank.withFolder(folder.resolve("gone"))).hasMessageContaining("gone");
  }

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text, UTF_8);
  }
}
