package org.telegrapher.notation;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.telegrapher.notation.Readings.assertClose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.message.Refusal;

class FormulaTest {
  private static final Symbols STANDARD = Symbols.standard();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          V_1 sinh〖γ(l-x)〗/sinh γl;        V1 sinh(γ(l - x))/sinh(γl)
          𝑉₁ sinh 𝛾(ℓ−𝑥)/sinh 𝛾ℓ;           V1 sinh(γ(l - x))/sinh(γl)
          V1 sinh gamma(l-x)/sinh gamma l;  V1 sinh(γ(l - x))/sinh(γl)
          cosh²γl - sinh^2(γl);             cosh(γl)^2 - sinh(γl)^2
          Zo tanh gammal [Ω];               Z0 tanh(γl)
          Ｚ０・ｔａｎｈ（がんま・ｌ）;     Z0 tanh(γl)
          V1/Z0 sinh γx;                    (V1/Z0) sinh(γx)
          I(x) = V1/Z0 e^(-γx);             (V1/Z0) e^(-γx)
          V1ε^-γx;                          V1 e^(-γx)
          \\dot{V}_1 e^{-\\gamma x};        V1 e^(-γx)
          -jZ_0\\cot\\beta l;               -jZ0 cot(βl)
          V2coshγl+Z0I2sinhγl;              V2 cosh(γl) + Z0 I2 sinh(γl)
          √((R+jwL)(G+jwC));                √((R + jωL)(G + jωC))
          1/jωC;                            1/(jωC)
          Z_{0}^2/ZL;                       Z0^2/Z2
          tanh^-1(Z2/Z0);                   atanh(Z2/Z0)
          """)
  void readsTheUsualSpellings(String typed, String text) {
    assertThat(typed(typed).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          sinh γl/Z0;          ambiguous
          V1 e^-γx/Z0;         ambiguous
          sinh(α+jβ)l;         ambiguous
          sinh γ*l;            ambiguous
          cosh γl V2;          ambiguous
          Z0 tanh rl;          unknown-symbol
          1/√LC;               ambiguous
          V1/Z0 I1;            ambiguous
          Z3;                  unknown-symbol
          l2;                  unknown-symbol
          V1e-γx;              lone-e
          e^(-γx), γ = α+jβ;   stray-comma
          """)
  void refusesWhatWouldBeMisread(String typed, String reason) {
    assertThatExceptionOfType(Refusal.class)
        .isThrownBy(() -> typed(typed))
        .satisfies(refusal -> assertThat(refusal.reason().key()).endsWith(reason));
  }

  @Test
  void theLongestNameWins() {
    Symbols symbols =
        Symbols.of(List.of(symbol("gamma"), symbol("L"), symbol("gammaL"), symbol("coshGl")));
    assertThat(Formula.parse("gammaL coshGl", symbols).symbols())
        .map(Symbol::name)
        .containsExactly("gammaL", "coshGl");
    assertThat(Formula.parse("gamma*L", symbols).text()).isEqualTo("γL");
  }

  @Test
  void onlyAStudentMayUseTheWrongCase() {
    Symbols symbols = STANDARD.only(List.of("l", "gamma"));
    assertThat(Formula.parse("γL", symbols, DecimalMark.UNKNOWN).text()).isEqualTo("γl");
    assertThatExceptionOfType(Refusal.class).isThrownBy(() -> Formula.parse("γL", symbols));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          mod(-1,4);               3;            0
          mod(3π, π);              0;            0
          conj(3+j4) + abs(3+j4);  8;            -4
          re(3+j4) + im(3+j4);     7;            0
          arg(-(1+j0));            3.1415926536; 0
          log10(-100);             2;            1.3643763538
          ln(j);                   0;            1.5707963268
          sin(1+j);                1.2984575814; 0.6349639148
          sech(1);                 0.6480542737; 0
          arcoth(2);               0.5493061443; 0
          acot(1);                 0.7853981634; 0
          tanh(800+j);             1;            0
          coth(jπ/2);              0;            0
          tan(π/2);                Infinity;     0
          1/0;                     Infinity;     0
          """)
  void evaluatesAuthorsFunctions(String formula, double real, double imaginary) {
    Complex value = Formula.parse(formula, STANDARD).evaluate(new Complex[0]);
    assertClose(formula, value, ofCartesian(real, imaginary), 1e-10);
  }

  @Test
  void whatHasNoValueIsNaN() {
    assertThat(typed("0/0").evaluate(new Complex[0]).isNaN()).isTrue();
    assertThat(typed("Z0").evaluate(new Complex[16]).isNaN()).isTrue();
  }

  @Test
  void roundsEveryStepAsAStudentWould() {
    assertThat(typed("(1/3)*3").evaluate(new Complex[0], 2)).isEqualTo(ofCartesian(0.99, 0));
  }

  @Test
  void putsNumbersInWithTheBracketsTheyNeed() {
    Map<String, String> numbers =
        Map.of("Z0", "50", "Z2", "30 + j40", "x", "-2", "beta", "\\frac{\\pi}{3}", "l", "2");
    assertThat(typed("j Z0 Z2 - x + β^2 l + βl").tex(symbol -> numbers.get(symbol.name())))
        .isEqualTo(
            "j50 \\left(30 + j40\\right) - \\left(-2\\right)"
                + " + \\left(\\frac{\\pi}{3}\\right)^{2} \\times 2 + \\frac{\\pi}{3} \\times 2");
  }

  @Test
  void replacesSymbolsAndKeepsItsIndices() {
    Formula parts = Formula.parse("alpha + j beta", STANDARD.only(List.of("alpha", "beta")));
    Formula replaced =
        typed("γl").replace(s -> s.name().equals("gamma") ? Optional.of(parts) : Optional.empty());
    Complex[] values = new Complex[STANDARD.all().size()];
    values[STANDARD.indexOf("alpha")] = ofCartesian(1, 0);
    values[STANDARD.indexOf("beta")] = ofCartesian(2, 0);
    values[STANDARD.indexOf("l")] = ofCartesian(3, 0);
    assertThat(replaced.text()).isEqualTo("(α + jβ)l");
    assertThat(replaced.evaluate(values)).isEqualTo(ofCartesian(3, 6));
  }

  private static Formula typed(String text) {
    return Formula.parse(text, STANDARD, DecimalMark.UNKNOWN);
  }

  private static Symbol symbol(String name) {
    return new Symbol(name, name, List.of());
  }
}
