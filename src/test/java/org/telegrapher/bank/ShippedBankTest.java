package org.telegrapher.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telegrapher.bank.Examples.BANK;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.telegrapher.generator.Survey;
import org.telegrapher.grading.Marker;
import org.telegrapher.grading.Policy;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.grading.Verdict;

class ShippedBankTest {
  static List<Template> problems() {
    return BANK.problems();
  }

  @ParameterizedTest
  @MethodSource("problems")
  void everyKeyAgreesWithASecondRoute(Template template) {
    for (Variant variant : Examples.drawn(template, 40)) {
      for (Part part : template.parts()) {
        if (part.ask() instanceof Ask.Value ask) {
          Complex expected =
              new SecondRoute(variant, "")
                  .key(ask.term().name())
                  .divide(Stated.factor(part.unit().symbol()));
          Complex key = variant.key(part).value().orElseThrow();
          assertThat(key.subtract(expected).abs())
              .as("%s of %s is %s, not %s", part.id(), variant.givens(), key, expected)
              .isLessThan(1e-9 * expected.abs());
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void classmatesRarelyShareGivens(Template template) {
    Survey survey = Survey.of(template, 200);
    boolean isExactForm = template.id().endsWith("-exact");
    // Half as much again as is promised, since the count is an estimate.
    assertThat(survey.fairEstimate()).isGreaterThan(isExactForm ? 750 : 15_000);
    assertThat(survey.distinct()).isGreaterThan(isExactForm ? 170 : 195);
  }

  /** Each answer is written in exponentials, which no key is. */
  @ParameterizedTest
  @CsvSource({
    "derive-shorted-voltage,V,V1 (e^(-γx) - e^(γx - 2γl))/(1 - e^(-2γl))",
    "derive-shorted-voltage,I,(V1/Z0) (e^(-γx) + e^(γx - 2γl))/(1 - e^(-2γl))",
    "derive-open-voltage,V,V1 (e^(-γx) + e^(γx - 2γl))/(1 + e^(-2γl))",
    "derive-open-voltage,I,(V1/Z0) (e^(-γx) - e^(γx - 2γl))/(1 + e^(-2γl))",
    "derive-input-impedance,short,Z0 (1 - e^(-2γl))/(1 + e^(-2γl))",
    "derive-input-impedance,open,Z0 (1 + e^(-2γl))/(1 - e^(-2γl))",
    "derive-input-impedance,Zin,Z0 (Z2+Z0 + (Z2-Z0) e^(-2γl))/(Z2+Z0 - (Z2-Z0) e^(-2γl))",
    "derive-lossless-impedance,short,Z0 (1 - e^(-2jβl))/(1 + e^(-2jβl))",
    "derive-lossless-impedance,open,Z0 (1 + e^(-2jβl))/(1 - e^(-2jβl))",
    "derive-lossless-impedance,Zin,Z0 (Z2+Z0 + (Z2-Z0) e^(-2jβl))/(Z2+Z0 - (Z2-Z0) e^(-2jβl))",
    "derive-lossless-voltage,V,((V2 + Z0 I2) e^(jβ(l-x)) + (V2 - Z0 I2) e^(jβ(x-l)))/2",
    "derive-lossless-voltage,I,((V2/Z0 + I2) e^(jβ(l-x)) - (V2/Z0 - I2) e^(jβ(x-l)))/2",
    "distortionless-line,why,Attenuation and phase velocity are the same at every frequency",
    "semi-infinite-line,cut,A load equal to Z_0",
  })
  void formulaAndChoiceKeysAgreeWithASecondRoute(String problem, String part, String answer) {
    Variant variant = Examples.drawn(BANK.problem(problem), 1).get(0);
    assertThat(verdict(variant, part, answer)).isEqualTo(Verdict.CORRECT);
  }

  @ParameterizedTest
  @CsvSource({"short,0.3,b", "open,0.3,c", "short,0.7,c", "open,0.7,b"})
  void aShortedLineIsInductiveBelowAQuarterWave(String load, double length, String option) {
    Variant twoMetreWave =
        Examples.variant(
            "reactive-line", "{'l':" + length + ",'Z0':50,'f':1e8,'v':2e8,'load':'" + load + "'}");
    assertThat(verdict(twoMetreWave, "kind", option)).isEqualTo(Verdict.CORRECT);
    assertThat(verdict(twoMetreWave, "kind", "a")).isEqualTo(Verdict.INCORRECT);
  }

  @Test
  void theLecturesExampleHasExactKeys() {
    Variant variant =
        Examples.variant("f-parameters-exact", "{'l':2,'Z0':200,'alpha':0,'beta':'pi/3'}");
    assertThat(variant.template().parts().stream().map(part -> variant.key(part).text()))
        .containsExactly("-1/2", "j100√3", "j√3/400", "-1/2");
  }

  @Test
  void theWeeksCoverTheWholeBank() {
    Set<Template> taught = new HashSet<>();
    BANK.sets().stream()
        .filter(set -> set.id().startsWith("week-"))
        .forEach(set -> taught.addAll(set.problems()));
    assertThat(BANK.set("all").problems())
        .hasSizeGreaterThanOrEqualTo(30)
        .containsExactlyInAnyOrderElementsOf(taught);
  }

  private static Verdict verdict(Variant variant, String part, String answer) {
    return Marker.mark(
            variant,
            variant.template().part(part).orElseThrow(),
            TypedAnswer.of(answer),
            Map.of(),
            Policy.DEFAULT)
        .verdict();
  }
}
