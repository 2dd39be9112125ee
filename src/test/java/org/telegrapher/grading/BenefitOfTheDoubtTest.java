package org.telegrapher.grading;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.bank.Tolerance;
import org.telegrapher.message.Language;
import org.telegrapher.notation.Unit;

/** Spellings that the grammar reads one way, and that some writers mean in another. */
class BenefitOfTheDoubtTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Z0/jtanβl;                      -jZ0 cot(βl);                   CORRECT
          Z0/j tan(βl);                   -jZ0 cot(βl);                   CORRECT
          Z0cosβl/jsinβl;                 -jZ0 cot(βl);                   CORRECT
          V1cosh(γ(l-x))/Z0sinh(γl);      V1 cosh(γ(l-x))/(Z0 sinh(γl));  CORRECT
          V1coshγ(l-x)/Z0sinhγl;          V1 cosh(γ(l-x))/(Z0 sinh(γl));  CORRECT
          V1 cosh γ(l-x) / Z0 sinh γl;    V1 cosh(γ(l-x))/(Z0 sinh(γl));  CORRECT
          V1cosβ(l-x)/jZ0sinβl;           V1 cos(β(l-x))/(jZ0 sin(βl));   CORRECT
          V1/Z0sinhγx;                    (V1/Z0) sinh(γx);               CORRECT
          V1/Z0 sinh γx;                  V1/(Z0 sinh(γx));               INCORRECT
          V1/Z0e^(-γx);                   (V1/Z0) e^(γx);                 INCORRECT
          V1sinh(γ(l-x))/Z0sinh(γl);      V1 cosh(γ(l-x))/(Z0 sinh(γl));  INCORRECT
          Ｖ１ｃｏｓｈγ（ｌーｘ）・ｃｏｓｈγｌ; V1 cosh(γ(l-x))/cosh(γl); CORRECT
          V1・coshγ(l-x)・Z0sinhγl;       V1 cosh(γ(l-x))/(Z0 sinh(γl));  CORRECT
          Z0・tanhγl;                     Z0 coth(γl);                    CORRECT
          Z0・tanhγl;                     Z0 tanh(γl);                    CORRECT
          Z0·tanhγl;                      Z0 coth(γl);                    INCORRECT
          V1・Z0・sinhγx;                 V1/(Z0 sinh(γx));               INCORRECT
          V1/Z0・sinhγx;                  V1/(Z0 sinh(γx));               INCORRECT
          """)
  void aFormulaIsRightIfAPlausibleReadingIs(String typed, String key, Verdict verdict) {
    assertThat(Checker.formula(TypedAnswer.of(typed), key, false).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "ｊ７５・√３,          0,   43.30,    CORRECT",
    "ｊ７５・√３,          0,   129.9,    CORRECT",
    "１００・ｊ１．７３２, 0,   -57.74,   CORRECT",
    "j75×√3,              0,   43.30,    INCORRECT",
    "j4.33e^-3,           0,   0.00433,  CORRECT",
    "j4.33e^-3,           0,   0.2156,   CORRECT",
    "j4.33e^-0.3,         0,   0.00433,  INCORRECT",
    "7 = 50・cosh(0),      50,  0,        INCORRECT",
    "2.10^8,              2e8, 0,        INVALID"
  })
  void soIsAValue(String typed, double real, double imaginary, Verdict verdict) {
    Complex key = Complex.ofCartesian(real, imaginary);
    assertThat(
            Checker.value(TypedAnswer.of(typed), key, Unit.NONE, Tolerance.relative(0.01), 1)
                .verdict())
        .isEqualTo(verdict);
  }

  @Test
  void theStudentIsToldWhichReadingWasMarked() {
    assertThat(said("Z0/jtanβl", "-jZ0 cot(βl)")).contains("taking your answer as Z0/(j tan(βl))");
    assertThat(said("Z0/jtanβl", "Z0")).containsSubsequence("read as (Z0/", "j", ") tan(βl)");
  }

  private static String said(String typed, String key) {
    return Checker.formula(TypedAnswer.of(typed), key, true).message().in(Language.EN);
  }
}
