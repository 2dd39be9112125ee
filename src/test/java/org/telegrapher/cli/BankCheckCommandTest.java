package org.telegrapher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.bank.Bank;
import org.telegrapher.bank.Template;

class BankCheckCommandTest {
  private static final String SOUND =
      """
      id: own
      title: {en: Wavelength, ja: 波長}
      given:
        beta: {oneOf: [0.3, 0.4, 0.5, 0.7]}
      define:
        half: {formula: lambda/2, unit: m, symbol: 'h_1', name: {en: Half wave, ja: 半波長}}
      text:
        en: 'Find $h$ when {{beta}}.'
        ja: '{{beta}} のとき $h_1$ を求めよ。'
      parts:
        half: {label: {en: 'Half of $\\lambda$', ja: 半分}}
        long:
          label: {en: Is it long, ja: 長いか}
          options:
            - {text: {en: Long, ja: '長い $l$'}, when: half > 7}
            - {text: '$h \\le 7$', when: always}
      solution: {en: 'Use $2\\pi/\\beta$.', ja: 定義による。}
      """;

  @TempDir Path bank;

  @Test
  void theShippedBankHasNoMistake() {
    FileRun run = FileRun.of("bank", "check");
    assertThat(run.status()).as(run.out()).isZero();
    for (Template problem : Bank.shipped().problems()) {
      assertThat(run.out()).containsPattern("(?m)^" + problem.id() + " +\\d+ of 300 distinct");
    }
  }

  @Test
  void aSoundProblemGetsItsFigures() throws IOException {
    FileRun run = check(SOUND);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.out())
        .contains("4 of 300 distinct; about 4 fair variants; 0% of draws redrawn")
        .contains("Checked 1 problem, and found no mistake.");
  }

  @Test
  void theRedrawRateComesWithItsReason() throws IOException {
    assertThat(check(SOUND + "require: beta > 0.45\n").out())
        .containsPattern("2 of 300 distinct; about 2 fair variants; (4[5-9]|5[0-5])% of draws")
        .contains("The requirement \"beta > 0.45\" does not hold.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          , ja: 波長             | ""                      | title: There is no Japanese text
          en: Is it long,        | ""                      | parts.long.label: There is no English
          , ja: 半波長           | ""                      | define.half.name: There is no Japanese
          {en: Long, ja: '長い $l$'} | Long                | options (a): There is no Japanese text
          en: Wavelength         | en: '$\\lambda$'        | title: A title is plain text
          Find $h$               | Find $h                 | text.en: A $ is never closed
          {{beta}} のとき        | $2{{beta}}$ のとき      | text.ja: In $2{{beta}}$: {{beta}} brings
          of $\\lambda$          | of $\\lamda$            | parts.half.label.en: In $\\lamda$: KaTeX
          長い $l$               | 長い $l}$               | options (a).ja: In $l}$: } closes nothing
          $2\\pi/\\beta$         | $\\frac{2\\pi}{\\beta$  | solution.en: In $\\frac{2\\pi}{\\beta$: }
          'h_1'                  | 'h_1_2'                 | define.half.symbol: In $h_1_2$
          solution:              | "require: beta > 1\\nsolution:" | gave no fair variant
          """)
  void aPlantedMistakeIsFoundAndPlaced(String right, String wrong, String expected)
      throws IOException {
    assertThat(SOUND).containsOnlyOnce(right);
    FileRun run = check(SOUND.replace(right, wrong.replace("\\nsolution", "\nsolution")));
    assertThat(run.out()).as(run.err()).contains(expected);
    assertThat(run.err()).contains("found 1 mistake.");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aKeyThatCannotEarnItsMarksIsAMistake() throws IOException {
    FileRun run =
        check(
            SOUND.replace(
                "parts:\n",
                "parts:\n  f: {formula: (l - l)/(l - l), symbols: [l], label: {en: Formula, ja: 式}}\n"));
    assertThat(run.out()).as(run.err()).contains("parts.f: The printed key", "{\"beta\":");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aSetsTitleIsCheckedWithTheWholeBank() throws IOException {
    Files.writeString(
        bank.resolve("set.yaml"), "{id: quiz, title: Quiz, problems: [f-parameters]}");
    FileRun run = FileRun.of("bank", "check", "--bank", bank, "--variants", 1, "--lang", "ja");
    assertThat(run.out()).containsPattern("quiz +問題セット\\s+【誤り】title: 日本語の文");
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void badArgumentsAreRefused() {
    assertThat(FileRun.of("bank", "check", "no-such").err()).contains("no-such");
    assertThat(FileRun.of("bank", "check", "--variants", 0).err()).contains("must be from 1");
  }

  private FileRun check(String yaml) throws IOException {
    Files.writeString(bank.resolve("own.yaml"), yaml);
    return FileRun.of("bank", "check", "own", "--bank", bank);
  }
}
