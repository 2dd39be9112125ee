package org.telegrapher.grading;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.bank.Examples;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.message.Language;

class MarkerTest {
  private static final Variant LECTURE =
      Examples.variant("f-parameters-exact", "{'l':2,'Z0':200,'alpha':0,'beta':'pi/3'}");

  /** A half-wave line repeats its load, so its Zin is 30 + j40 Ω. */
  private static Variant halfWave(String part) {
    return Examples.variant(
        Examples.template(
            "given: {l: 1, Z0: 75, alpha: 0, beta: pi, load: 30+j40}\nparts: {Zin: " + part + "}"),
        "{'l':1,'Z0':75,'alpha':0,'beta':'pi','load':[30,40]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}                                      | 30.5+j40          | CORRECT
          {}                                      | 30.51+j40         | INCORRECT
          {}                                      | 10(3+j4)          | CORRECT
          {}                                      | 50e^(j0.9273)     | CORRECT
          {}                                      | 30+j20√4          | CORRECT
          {}                                      | 30+j40 cosh(0)    | INVALID
          {}                                      | 30+j40 V          | INVALID
          {}                                      | ' '               | BLANK
          {forms: any}                            | 30+j40 cosh(0)    | CORRECT
          {forms: polar}                          | 50∠53.13°         | CORRECT
          {forms: polar}                          | 30+j40            | INVALID
          {forms: rectangular}                    | 50∠53.13°         | INVALID
          {forms: rectangular}                    | 10(3+j4)          | INVALID
          {requireUnit: true}                     | 30+j40            | INVALID
          {requireUnit: true}                     | 0.03+j0.04 kΩ     | CORRECT
          {unit: kΩ}                              | 0.03+j0.04        | CORRECT
          {unit: kΩ}                              | 30+j40 Ω          | CORRECT
          {unit: kΩ}                              | 30+j40            | INCORRECT
          {tolerance: 5%}                         | 32.5+j40          | CORRECT
          {tolerance: 5%}                         | 32.6+j40          | INCORRECT
          {tolerance: {absolute: 0.1}}            | 30.06+j40.08      | CORRECT
          {tolerance: {absolute: 0.1}}            | 30.08+j40.08      | INCORRECT
          {tolerance: {components: 1%}}           | 30.3+j39.6        | CORRECT
          {tolerance: {components: 1%}}           | 30.31+j40         | INCORRECT
          {tolerance: {magnitude: 1%, angle: 3}}  | 50.5∠56°          | CORRECT
          {tolerance: {magnitude: 1%, angle: 3}}  | 50∠56.2°          | INCORRECT
          {tolerance: {magnitude: 1%, angle: 3}}  | 50.6∠53.13°       | INCORRECT
          """)
  void aPartsSettingsDecideTheVerdict(String part, String typed, Verdict verdict) {
    Variant variant = halfWave(part);
    assertThat(Marks.of(variant, "Zin", typed).verdict()).isEqualTo(verdict);
    assertThat(Marker.preview(variant.template().parts().get(0), TypedAnswer.of(typed)))
        .matches(
            preview -> (preview instanceof Preview.Unreadable) == (verdict == Verdict.INVALID));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{forms: polar}",
        "{forms: exponential}",
        "{forms: polar, requireUnit: true, unit: kΩ}",
        "{forms: rectangular, tolerance: 1e-10}",
        "{forms: exponential, requireUnit: true, tolerance: {magnitude: 1e-8, angle: 1e-6}}"
      })
  void thePrintedKeyMeetsThePartsOwnDemands(String part) {
    Variant variant = halfWave(part);
    String key = variant.key(variant.template().parts().get(0)).text();
    assertThat(Marks.of(variant, "Zin", key).verdict()).as(key).isEqualTo(Verdict.CORRECT);
  }

  @Test
  void aRetypedFormulaIsNotEvaluatedForTheStudent() {
    Mark mark = Marks.of(LECTURE, "A", "cosh(j2π/3)");
    assertThat(mark.verdict()).isEqualTo(Verdict.INVALID);
    assertThat(mark.feedback().in(Language.EN)).contains("worked-out value").doesNotContain("0.5");
  }

  @ParameterizedTest
  @CsvSource({
    "A,0.009,CORRECT",
    "A,0.011,INCORRECT",
    "Zin,j0.49,CORRECT",
    "Zin,j0.51,INCORRECT",
    "V1,0.119,CORRECT",
    "V1,0.121,INCORRECT",
    "I2,2.39,CORRECT",
    "I2,2.41,INCORRECT",
    "gain,0.0157,CORRECT",
    "gain,0.0158,INCORRECT",
    "Zx,∞,CORRECT",
    "Zx,1e12,INCORRECT"
  })
  void aZeroKeyTakesItsQuantitysScale(String part, String typed, Verdict verdict) {
    Variant openQuarterWave =
        Examples.variant(
            Examples.template(
                """
                given: {l: 1, Z0: 50, alpha: 0, beta: pi/2, load: open, Vg: 12, Zg: 50, x: 1}
                define: {re1: {formula: re(gamma), unit: Np/m}}
                parts: {A: {}, Zin: {}, V1: {}, I2: {unit: mA}, gain: {ask: re1}, Zx: {}}
                """),
            "{'l':1,'Z0':50,'alpha':0,'beta':'pi/2','load':'open','Vg':12,'Zg':50,'x':1}");
    assertThat(Marks.of(openQuarterWave, part, typed).verdict()).isEqualTo(verdict);
  }

  @Test
  void aPhasorsAngleMayBeAWholeTurnAway() {
    Variant variant =
        Examples.variant(
            Examples.template("given: {Z0: 50, load: -j50}\nparts: {theta: {unit: °}}"),
            "{'Z0':50,'load':[0,-50]}");
    assertThat(Marks.of(variant, "theta", "270").verdict()).isEqualTo(Verdict.CORRECT);
    assertThat(Marks.of(variant, "theta", "90").verdict()).isEqualTo(Verdict.INCORRECT);
  }

  @Test
  void aRealAnswerEqualToTheRealPartIsNoted() {
    assertThat(Marks.of(halfWave("{}"), "Zin", "30").matchesRealPartOnly()).isTrue();
    // 30.4 + j40 is right, although 30.4 is more than 1% from 30.
    assertThat(Marks.of(halfWave("{}"), "Zin", "30.4").matchesRealPartOnly()).isTrue();
    assertThat(Marks.of(LECTURE, "B", "0").matchesRealPartOnly()).isTrue();
    assertThat(Marks.of(halfWave("{}"), "Zin", "40").matchesRealPartOnly()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "b,CORRECT",
    "（Ｂ）,CORRECT",
    "(b) An inductor,CORRECT",
    "コイル,CORRECT",
    "c.,INCORRECT",
    "(c) An inductor,INVALID",
    "b or c,INVALID",
    "d,INVALID"
  })
  void aChoiceIsALetterOrItsWords(String typed, Verdict verdict) {
    Variant variant =
        Examples.variant("reactive-line", "{'l':0.3,'Z0':50,'f':1e8,'v':2e8,'load':'short'}");
    assertThat(Marks.of(variant, "kind", typed).verdict()).isEqualTo(verdict);
  }

  @Test
  void aRepeatIsTheSameValueHoweverItIsSpelt() {
    Part part = LECTURE.template().part("B").orElseThrow();
    assertThat(Marker.same(part, TypedAnswer.of("j170"), TypedAnswer.of("0.17j kΩ"))).isTrue();
    assertThat(Marker.same(part, TypedAnswer.of("j170"), TypedAnswer.of("j170.001"))).isFalse();
    // The bare angle may be in radians too, so it could earn what the other does not.
    assertThat(Marker.same(part, TypedAnswer.of("173∠1.57°"), TypedAnswer.of("173∠1.57")))
        .isFalse();
  }

  @Test
  void studentsAreToldTheToleranceInPlainWords() {
    Part part =
        halfWave("{tolerance: 0.5%, forms: polar, requireUnit: true}").template().parts().get(0);
    assertThat(Instructions.of(part).in(Language.EN))
        .contains("up to 0.5% of its magnitude", "polar form", "Write the unit");
  }
}
