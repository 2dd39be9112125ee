package org.telegrapher.render.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.line.theory.Relation;
import org.telegrapher.notation.Formula;
import org.telegrapher.notation.Symbols;

class PlainTexTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Z_{\\mathrm{in}} = Z_0 \\tanh\\gamma l            | Zin = Z0 tanh γl
          \\beta = \\frac{\\pi}{3}\\,\\mathrm{rad/m}        | β = π/3 rad/m
          \\frac{2\\pi}{3}\\,\\mathrm{\\Omega}              | 2π/3 Ω
          G = 6\\,\\mathrm{\\mu S/km}                       | G = 6 μS/km
          j\\frac{\\sqrt{3}}{400}                           | j√3/400
          \\frac{A Z_2 + B}{C Z_2 + D}                      | (A Z2 + B)/(C Z2 + D)
          \\frac{1}{2\\beta}                                | 1/(2β)
          \\frac{1}{j50}                                    | 1/(j50)
          \\frac{V_1}{Z_0} \\sinh\\left(\\gamma x\\right)   | V1/Z0 × sinh(γx)
          2\\frac{1}{3}                                     | 2 × 1/3
          \\sqrt{L C}                                       | √(L C)
          50\\angle{-53.1{}^\\circ}                         | 50∠-53.1°
          1.5 \\times 10^{-6}                               | 1.5 × 10^-6
          \\log_{10}\\left(x\\right)                      | log10(x)
          e^{-\\gamma x}                                    | e^(-γx)
          \\overline{I_1}                                   | conj(I1)
          \\begin{pmatrix}A & B\\\\C & D\\end{pmatrix}      | [A B; C D]
          \\frac{1                                          | 1/()
          """)
  void readsAsTyped(String tex, String text) {
    assertThat(PlainTex.of(tex)).isEqualTo(text);
  }

  @Test
  void aClosedFormMeansTheSameAsText() {
    Symbols symbols = Symbols.standard();
    Complex[] values = new Complex[symbols.all().size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = Complex.ofCartesian(0.3 + 0.11 * i, 0.7 - 0.03 * i);
    }
    for (Relation relation : Relation.closedForms()) {
      Formula formula = Formula.parse(relation.formula(), symbols);
      String text = PlainTex.of(formula.tex());
      Complex gap =
          Formula.parse(text, symbols).evaluate(values).subtract(formula.evaluate(values));
      assertThat(gap.abs()).as(text).isLessThan(1e-9);
    }
  }
}
