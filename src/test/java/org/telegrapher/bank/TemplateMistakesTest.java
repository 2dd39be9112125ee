package org.telegrapher.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.generator.Generator;
import org.telegrapher.message.Language;
import org.telegrapher.message.Refusal;

class TemplateMistakesTest {
  private static final String SOUND =
      """
      id: sample
      title: {en: Sample, ja: 見本}
      given:
        l: {from: 1, to: 4, step: 0.5}
        Z0: [50, 75]
        alpha: 0.1
        beta: pi/3
        load: [short, 120]
      text:
        en: A line {{l}} {{Z0}} {{alpha}} {{beta}} is {{load}}.
        ja: 線路 {{l}} {{Z0}} {{alpha}} {{beta}} は{{load}}されている。
      parts:
        Zin: {points: 2}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id: sample    | id: My Sample                  | 1  | lower-case letters
          id: sample    | name: sample                   | 1  | "name" does not belong here
          ja: 見本      | jp: 見本                       | 2  | "jp" does not belong here
          , step: 0.5   | ``                             | 4  | "step" is missing from "l"
          step: 0.5     | step: 0                        | 4  | No value lies from 1 to 4
          to: 4         | to: Z0                         | 4  | only the givens above it
          step: 0.5     | step: 0.5, unit: V             | 4  | "V" is not a unit of l
          step: 0.5     | step: 0.5, unit: parsec        | 4  | parsec
          [50, 75]      | [50, 75                        | 6  | not valid YAML
          [50, 75]      | []                             | 5  | "Z0" needs a value
          alpha: 0.1    | alhpa: 0.1                     | 6  | Did you mean "alpha"?
          alpha: 0.1    | Z0: 0.1                        | 6  | "Z0" stands here twice
          alpha: 0.1    | C: {value: 30, unit: pF/m}     | 6  | The capacitance is named Cap
          beta: pi/3    | beta: pi/                      | 7  | In "beta"
          beta: pi/3    | beta: 1/0                      | 7  | not a finite number
          short, 120    | shorted, 120                   | 8  | In "load"
          line {{l}}    | line {{len}}                   | 10 | {{len}} is not a given
          線路 {{l}}    | 線路                           | 11 | never shows {{l}}
          en: A line    | en:                            | 10 | not valid YAML
          en: A line    | en: {{l}} #                    | 10 | where a key should be
          Zin: {        | Vx: {                          | 13 | Vx does not follow from what is given
          Zin: {        | Zn: {                          | 13 | "Zn" is not a known quantity
          Zin: {        | l: {                           | 13 | l is given
          points: 2     | points: -1                     | 13 | 0 or more
          points: 2     | tolerance: 2                   | 13 | as in 2%
          points: 2     | tolerance: {magnitude: 1%}     | 13 | "angle" is missing
          points: 2     | forms: round                   | 13 | "round" is not a value for "forms"
          points: 2     | requireUnit: maybe             | 13 | true, false
          points: 2     | derive: Zin, symbols: [l]      | 13 | No known result gives
          points: 2     | formula: Z0 q, symbols: [Z0]   | 13 | In "formula"
          points: 2     | label: x, options: [{text: a}, {text: b}] | 13 | No option is right
          """)
  void aMistakeIsReportedWithItsFileLineAndCause(
      String sound, String mistaken, int line, String cause) {
    assertThat(SOUND).contains(sound);
    assertThatThrownBy(() -> Template.parse("mine/sample.yaml", SOUND.replace(sound, mistaken)))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith("mine/sample.yaml:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void scalarsAreReadAsTheyAreWritten() {
    Template template =
        Template.parse(
            "sample.yaml",
            SOUND.replace("[50, 75]", "050").replace("Sample,", "no,").replace("見本", "1.10"));
    assertThat(template.title().en() + " " + template.title().ja()).isEqualTo("no 1.10");
    assertThat(Generator.draw(template, "seed", "1").statement(Language.EN))
        .contains("Z_0 = 50\\,");
  }

  @Test
  void aMangledTemplateIsRefusedOrDrawnButNeverCrashes() {
    Random random = new Random(11);
    List<Template> problems = Examples.BANK.problems();
    List<String> refusals = new ArrayList<>();
    for (int i = 0; i < 600; i++) {
      StringBuilder yaml = new StringBuilder(problems.get(i % problems.size()).source());
      int at = random.nextInt(Math.min(yaml.length(), i % 2 == 0 ? 500 : 5000));
      String noise = "{}[]:,-&*!|>'\"#\t\n 0j";
      int from = random.nextInt(noise.length());
      yaml.replace(at, at + random.nextInt(4), noise.substring(from, from + 1));
      try {
        Template template = Template.parse("m.yaml", yaml.toString());
        Variant variant = Variant.of(template, template.draw(count -> count - 1));
        variant.statement(Language.JA);
      } catch (Refusal e) {
        refusals.add(e.getMessage());
      }
    }
    assertThat(refusals).hasSizeGreaterThan(200).allMatch(reason -> !reason.contains("null"));
  }
}
