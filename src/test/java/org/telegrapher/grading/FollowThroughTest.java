package org.telegrapher.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.bank.Examples;
import org.telegrapher.bank.Variant;
import org.telegrapher.message.Language;

class FollowThroughTest {
  private static final Variant CHAIN =
      Examples.variant(
          Examples.template(
              """
              given: {l: 2, Z0: 50, alpha: 0.1, beta: 0.6, load: 120}
              parts: {gamma: {}, A: {}, B: {}, C: {}, D: {}, Zin: {points: 4}}
              """),
          "{'l':2,'Z0':50,'alpha':0.1,'beta':0.6,'load':120}");
  private static final Complex RIGHT = Complex.ofCartesian(0.1, 0.6);
  private static final Complex WRONG = Complex.ofCartesian(0.16, 0.45);

  private static Complex zin(Complex gamma) {
    Complex tanh = gamma.multiply(2).tanh();
    return tanh.multiply(50).add(120).divide(tanh.multiply(120).add(50)).multiply(50);
  }

  private static String typed(Complex value) {
    return String.format(Locale.ROOT, "%+.3e%+.3ej", value.real(), value.imag());
  }

  @Test
  void aWrongGammaCarriesThroughToZin() {
    Complex cosh = WRONG.multiply(2).cosh();
    Complex sinh = WRONG.multiply(2).sinh();
    String[] all = {
      "gamma=" + typed(WRONG),
      "A=" + typed(cosh),
      "B=" + typed(sinh.multiply(50)),
      "C=" + typed(sinh.divide(50)),
      "D=" + typed(cosh),
      "Zin=" + typed(zin(WRONG))
    };
    for (String answer : all) {
      String[] sides = answer.split("=", 2);
      assertThat(Marks.of(CHAIN, sides[0], sides[1], all).verdict())
          .as(answer)
          .isEqualTo(sides[0].equals("gamma") ? Verdict.INCORRECT : Verdict.CARRIED);
    }
  }

  @Test
  void theCreditIsTheInstructorsShare() {
    Mark mark =
        Marks.under(
            new Policy(0.75, Hints.FULL), CHAIN, "Zin", typed(zin(WRONG)), "gamma=" + typed(WRONG));
    assertThat(mark.score()).isEqualTo(3);
    assertThat(mark.feedback().in(Language.EN)).contains("your own answer to gamma");
  }

  @Test
  void anEarlierMissThatWasNotUsedIsPassedOver() {
    String[] earlier = {"gamma=" + typed(WRONG), "B=31+j77"};
    assertThat(Marks.of(CHAIN, "Zin", typed(zin(WRONG)), earlier).verdict())
        .isEqualTo(Verdict.CARRIED);
    assertThat(Marks.of(CHAIN, "Zin", typed(zin(RIGHT)), earlier).verdict())
        .isEqualTo(Verdict.CORRECT);
    assertThat(Marks.of(CHAIN, "Zin", "11+j22", earlier).verdict()).isEqualTo(Verdict.INCORRECT);
  }

  @Test
  void aLaterPartCarriesNothingBack() {
    assertThat(Marks.of(CHAIN, "A", "0.5+j0.3", "D=0.5+j0.3").verdict())
        .isEqualTo(Verdict.INCORRECT);
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "1,0",
    "0,1",
    "2,0",
    "0,1.5707963",
    "40,40",
    "0.001,0.001",
    "3,3",
    "1,0.001",
    "0.001,1",
    "0.4,0.0001"
  })
  void aConvenientGammaBuysNothing(double alpha, double beta) {
    Complex gamma = Complex.ofCartesian(alpha, beta);
    assertThat(Marks.of(CHAIN, "Zin", typed(zin(gamma)), "gamma=" + typed(gamma)).verdict())
        .isEqualTo(Verdict.INCORRECT);
  }

  @Test
  void convenientFParametersBuyNothing() {
    assertThat(Marks.of(CHAIN, "Zin", "120", "A=1", "B=0", "C=0", "D=1").verdict())
        .isEqualTo(Verdict.INCORRECT);
    assertThat(Marks.of(CHAIN, "Zin", "∞", "A=∞").verdict()).isEqualTo(Verdict.INCORRECT);
  }

  @Test
  void aWrongAnswerInAnotherUnitCarriesToo() {
    Variant variant =
        Examples.variant("quarter-wave-transformer", "{'Z0':50,'load':200,'f':1e8,'v':2e8}");
    Variant constants =
        Examples.variant("line-constants", "{'R':3e-2,'L':1e-6,'G':1e-8,'Cap':4e-11,'f':1000}");
    assertThat(Marks.of(constants, "lambda", "31.42", "gamma=0.05+j0.2").verdict())
        .isEqualTo(Verdict.CARRIED);
    assertThat(Marks.of(variant, "lq", "60", "Zq=120").verdict()).isEqualTo(Verdict.INCORRECT);
  }
}
