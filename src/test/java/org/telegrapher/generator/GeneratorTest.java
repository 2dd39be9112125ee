package org.telegrapher.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.bank.Examples;
import org.telegrapher.bank.Givens;
import org.telegrapher.bank.SecondRoute;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.line.Quantity;
import org.telegrapher.message.Language;
import org.telegrapher.message.Refusal;

class GeneratorTest {
  /**
   * A record of this generator's version. A line may be renewed from target/draws.txt when its
   * template was edited. Any other change to the draws needs a new version.
   */
  @Test
  void theDrawsForOneSeedNeverChange() throws IOException {
    List<String> drawn = new ArrayList<>();
    for (Template template : Examples.BANK.problems()) {
      for (String student : List.of("00123", "Ａ-7")) {
        drawn.add(
            template.id()
                + " "
                + student
                + " "
                + Generator.draw(template, "pin", student).givens());
      }
    }
    Files.write(Path.of("target/draws.txt"), drawn);
    Path pinned = Path.of("src/test/resources/draws-v" + Generator.VERSION + ".txt");
    assertThat(drawn).containsExactlyInAnyOrderElementsOf(Files.readAllLines(pinned));
  }

  @Test
  void aDrawDependsOnNothingButTheTemplateTheSeedAndTheStudent() {
    Template used = Examples.BANK.problem("voltage-along-line");
    Examples.drawn(used, 20);
    Template fresh = Template.parse("copy.yaml", used.source());
    Givens givens = Generator.draw(used, "ab", "c").givens();
    assertThat(Generator.draw(fresh, "ab", "c").givens()).isEqualTo(givens);
    assertThat(Generator.draw(used, "a", "bc").givens()).isNotEqualTo(givens);
    assertThat(Givens.fromJson(givens.toJson())).isEqualTo(givens);
  }

  @Test
  void fourDigitsAreEnoughByARouteThatTheGeneratorDoesNotKnow() {
    for (Variant variant : Examples.drawn(Examples.BANK.problem("open-input-impedance"), 500)) {
      SecondRoute exact = new SecondRoute(variant, "");
      Complex gammaL = four(exact.key("gamma").multiply(given(variant, Quantity.LENGTH)));
      Complex back = four(four(gammaL.multiply(-2)).exp());
      Complex ratio = four(four(Complex.ONE.add(back)).divide(four(Complex.ONE.subtract(back))));
      Complex zin = four(ratio.multiply(exact.key("Z0")));
      assertThat(zin.divide(exact.key("Zin")).subtract(1).abs())
          .as("%s", variant.givens())
          .isLessThan(0.01);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          beta: [1.57, 1.2], load: short, x: 0.3, V1: 5 | Zin | beta | 1.2
          beta: [pi/2, pi, 1.2], load: short, x: 0.3    | Zin | beta | 1.2
          beta: 1.2, load: short, V1: 5, x: [0.5, 0.3]  | Vx  | x    | 0.3
          """)
  void theUnfairChoiceIsDrawnAgain(String givens, String part, String name, double fair) {
    Template template =
        Examples.template(
            "given: {l: 1, Z0: 50, alpha: 0, " + givens + "}\nparts: {" + part + ": {}}", name);
    assertThat(Examples.drawn(template, 30))
        .extracting(variant -> given(variant, Quantity.fromId(name).orElseThrow()))
        .containsOnly(fair);
  }

  @Test
  void whatTheRangesCannotAvoidIsKept() {
    Template template =
        Examples.template(
            "given: {l: 1, Z0: 50, alpha: 0.1, beta: 1, load: [matched, short]}\nparts: {Zin: {}}",
            "load");
    Set<String> loads =
        Examples.drawn(template, 30).stream()
            .map(variant -> variant.load().orElseThrow().toString())
            .collect(Collectors.toSet());
    assertThat(loads).containsExactlyInAnyOrder("MATCHED", "SHORT");
    assertThat(Survey.of(Examples.BANK.problem("matched-line"), 20).accepted())
        .extracting(flaw -> flaw.in(Language.EN))
        .containsExactly("Part Zin can be answered with 0, 1, ∞ or a given.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          beta: 1.57071, load: short}                 | Zin | carries 4 significant digits
          beta: pi, load: short, V1: 1}               | I1  | Zin is 0
          beta: 1, load: open, V1: 1, x: 2}           | Vx  | off the line
          beta: 1, load: open}; require: bl > 2       | Zin | "bl > 2" does not hold
          beta: 1, x: {from: 2, to: l, step: 1}}      | A   | No value lies from 2 to l
          """)
  void aHopelessTemplateFailsWithItsReason(String rest, String part, String reason) {
    Template template =
        Examples.template(
            "given: {l: 1, Z0: 50, alpha: 0, "
                + rest.replace("; ", "\n")
                + "\nparts: {"
                + part
                + ": {}}",
            rest.contains("x:") ? "x" : "l");
    assertThatThrownBy(() -> Generator.draw(template, "seed", "1"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("no fair variant")
        .hasMessageContaining(reason);
  }

  @Test
  void theSurveyCountsASmallTemplateRightly() {
    Template template =
        Examples.template(
            """
            given: {Z0: [50, 75], load: {from: 210, to: 300, step: 10}}
            require: Z2 > 255
            parts: {VSWR: {}}
            """,
            "Z0",
            "load");
    Survey survey = Survey.of(template, 400);
    assertThat(survey.distinct()).isEqualTo(10);
    assertThat(survey.fairEstimate()).isBetween(9.0, 11.0);
    assertThat(survey.redrawRate()).isBetween(0.45, 0.55);
  }

  private static double given(Variant variant, Quantity quantity) {
    return variant.find(quantity).orElseThrow().real();
  }

  private static Complex four(Complex value) {
    MathContext digits = new MathContext(4);
    return Complex.ofCartesian(
        new BigDecimal(value.real(), digits).doubleValue(),
        new BigDecimal(value.imag(), digits).doubleValue());
  }
}
