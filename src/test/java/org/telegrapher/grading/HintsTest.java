package org.telegrapher.grading;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.telegrapher.bank.Examples;
import org.telegrapher.bank.Variant;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;

class HintsTest {
  private static final Variant LECTURE =
      Examples.variant("f-parameters-exact", "{'l':2,'Z0':200,'alpha':0,'beta':'pi/3'}");
  private static final Policy GUARDED = new Policy(0.5, Hints.GUARDED);

  /** B is j173.2 Ω. With 2π/3 taken as degrees it is j200 sin 2.094° = j7.309 Ω. */
  @ParameterizedTest
  @CsvSource({
    "j7.309,degrees",
    "-j173.2,conjugate sign",
    "173.2,missing-j magnitude-only",
    "j0.00433,b-c-swapped",
    "j0.866,normalised",
    "-j0.005774,reciprocal",
    "j0.1732,prefix",
    "173.2∠1.571°,angle-unit",
    "j170,rounding",
    "-100,cosh-sinh-swapped",
    "j55,''"
  })
  void everySlipThatFitsIsListed(String typed, String diagnosis) {
    assertThat(Marks.of(LECTURE, "B", typed).diagnosis()).isEqualTo(diagnosis);
  }

  @Test
  void theHintNamesTheSlip() {
    assertThat(Marks.under(GUARDED, LECTURE, "B", "j7.309").feedback().in(Language.EN))
        .endsWith("Your answer matches βl taken in degrees. It is in radians.");
  }

  @Test
  void theClosestOfTwoSlipsIsTold() {
    // Without loss A = cos 1 = 0.5403. With α taken for dB it is 0.5403 + j0.0048.
    Variant variant = Examples.variant("f-parameters", "{'l':1,'Z0':50,'alpha':0.05,'beta':1}");
    Mark mark = Marks.of(variant, "A", "0.5403");
    assertThat(mark.slips()).contains(Slip.LOSS_IGNORED, Slip.DB_FOR_NP);
    assertThat(mark.feedback().in(Language.EN)).contains("a lossless line");
  }

  @ParameterizedTest
  @CsvSource({"-j173.2,reversed", "-j0.005774,reciprocal", "j0.866,normalised", "j0.1732,power"})
  void aHintThatAmountsToTheKeyWaitsForTheLastAttempt(String typed, String telling) {
    assertThat(Marks.of(LECTURE, "B", typed).feedback().in(Language.EN)).contains(telling);
    assertThat(Marks.under(GUARDED, LECTURE, "B", typed).feedback().in(Language.EN))
        .doesNotContain(telling)
        .containsPattern("signs|dimension");
  }

  @Test
  void withHintsOffOnlyTheInstructorLearnsTheSlip() {
    Mark mark = Marks.under(new Policy(0.5, Hints.OFF), LECTURE, "B", "j7.309");
    assertThat(mark.feedback().in(Language.EN))
        .isEqualTo("Not correct. Your answer was read as j7.309 Ω.");
    assertThat(mark.slips()).containsExactly(Slip.DEGREES);
  }

  @ParameterizedTest
  @CsvSource({
    "derive-shorted-voltage,V,V1 sinh γx / sinh γl,wrong-end",
    "derive-shorted-voltage,V,V1 cosh γ(l-x) / cosh γl,open-short",
    "derive-shorted-voltage,V,V1 sin β(l-x) / sin βl,loss-ignored",
    "derive-input-impedance,short,Z0 coth γl,open-short",
    "derive-input-impedance,short,tanh γl,normalised",
    "derive-lossless-impedance,short,Z0 tan βl,missing-j",
    "derive-lossless-impedance,open,j Z0 cot βl,sign",
    "derive-input-impedance,short,Z0,''"
  })
  void aWrongFormulaIsDiagnosedToo(String problem, String part, String typed, String diagnosis) {
    Mark mark = Marks.of(Examples.drawn(Examples.BANK.problem(problem), 1).get(0), part, typed);
    assertThat(mark.verdict()).isEqualTo(Verdict.INCORRECT);
    assertThat(mark.diagnosis()).isEqualTo(diagnosis);
  }

  @ParameterizedTest
  @EnumSource(Slip.class)
  void everySlipHasItsWords(Slip slip) {
    assertThat(slip.title().in(Language.JA)).isNotBlank();
    assertThat(Message.of("slip.hint-" + slip.id()).in(Language.JA)).endsWith("。");
  }
}
