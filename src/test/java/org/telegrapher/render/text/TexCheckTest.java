package org.telegrapher.render.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.message.Language;

class TexCheckTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "$Z_0^2$, $Z^2_0$ and ${Z_0}_b$ with {{l}}, for \\$5 or `$`",
        "$\\left\\{\\dfrac12\\right. \\sqrt[3]{x} \\ne \\operatorname{Re}\\Gamma\\,5\\%$",
        "$$\\begin{pmatrix}A & B\\\\\nC & D\\end{pmatrix}$$",
        "$\\text{電圧} \\coth\\theta \\approx \\dot{V}_1 \\ll \\infty$",
      })
  void goodTexPasses(String prose) {
    assertThat(mistakes(prose)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          $a$ and $b                        | A $ is never closed
          $$a$                              | A $ is never closed
          $\\frac{a}{b$                     | } is missing
          $a}$                              | } closes nothing
          $\\left(a$                        | \\right is missing
          ${\\left(a}\\right)$              | \\right is missing
          $\\gama l$                        | cannot show \\gama
          $\\SI{50}{\\ohm}$                 | cannot show \\SI
          $\\href{https://example.com}{a}$  | cannot show \\href
          $\\begin{tabular}a\\end{tabular}$ | cannot show \\begin{tabular}
          $\\begin{cases}a\\end{matrix}$    | \\end{matrix} closes nothing
          $5%$                              | write \\%
          $a & b$                           | write \\&
          $V_1_2$                           | has _ twice
          $\\sqrt{V^1^2}$                   | has ^ twice
          $\\frac{1}$                       | \\frac lacks an argument
          ${V_}$                            | _ lacks an argument
          $2 {{l}}$                         | {{l}} brings its own dollar signs
          Find \\gamma.                     | \\gamma is outside the dollar signs
          """)
  void aMistakeIsNamed(String prose, String expected) {
    assertThat(mistakes(prose)).singleElement(STRING).contains(expected);
  }

  @Test
  void aCommandThatYamlUnescapedIsCaught() {
    assertThat(mistakes("$\beta l$")).singleElement(STRING).contains("use single quotes");
  }

  private static List<String> mistakes(String prose) {
    return TexCheck.inProse(prose).stream().map(mistake -> mistake.in(Language.EN)).toList();
  }
}
