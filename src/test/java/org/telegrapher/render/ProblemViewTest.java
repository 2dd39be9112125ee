package org.telegrapher.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.telegrapher.bank.Variant;
import org.telegrapher.message.Language;

class ProblemViewTest {
  private static final Variant MIXED =
      Samples.own(
          """
          id: mixed
          title: Mixed
          assume: lossless
          given: {l: 1, Z0: 50, beta: pi/4, load: short}
          text: A line has {{beta}} and <b>no</b> loss.
          parts:
            Zin: {unit: kΩ}
            bl: {unit: °}
            form: {derive: Zin, symbols: [Z0, beta, l]}
            kind:
              label: It acts as <i>what</i>?
              options:
                - {text: a capacitor, when: im(Zin) < 0}
                - {text: an inductor $L$, when: im(Zin) > 0}
          """);

  @Test
  void theLecturesExampleIsWorkedExactly() {
    Variant variant = Samples.shipped("f-parameters", "{'l':2,'Z0':200,'alpha':0,'beta':'pi/3'}");
    assertThat(ProblemView.of(variant, Language.EN).fullText())
        .contains(
            "βl = π/3 × 2 = 2π/3 = 2.0944 rad",
            "A = -1/2 = -0.5\n",
            "B = Z0 sinh γl = 200 × j√3/2 = j100√3 = j173.21 Ω",
            "B = j100√3 Ω = j173.21 Ω = 173.21∠90° Ω",
            "C = j√3/400 S = j0.0043301 S = 0.0043301∠90° S");
  }

  @Test
  void eachKindOfPartEndsInItsKeyInItsOwnUnit() {
    assertThat(ProblemView.of(MIXED, Language.EN).fullText())
        .containsPattern("Answer\n +Zin = .*j0.05 kΩ = 0.05∠90° kΩ")
        .contains(
            "Answer\n    βl = 45°",
            "Answer\n    Zin = jZ0 tan(βl)",
            "Answer\n    (b) an inductor L");
  }

  @Test
  void aStatementIsTheSameInHtmlAndInText() {
    ProblemView view = ProblemView.of(MIXED, Language.EN);
    assertThat(view.statementText()).isEqualTo("A line has β = π/4 rad/m and <b>no</b> loss.");
    assertThat(view.statementHtml())
        .contains("\\beta = \\frac{\\pi}{4}", "&lt;b&gt;no&lt;/b&gt;")
        .doesNotContain("<b>");
    assertThat(view.solutionHtml())
        .contains("&lt;i&gt;what", "(b) an inductor")
        .doesNotContain("<i>");
  }

  @Test
  void anInstructionIsSaidOnceForThePartsThatShareIt() {
    assertThat(ProblemView.of(MIXED, Language.EN).instructions())
        .hasSize(3)
        .first()
        .asString()
        .startsWith("Zin, bl: Your answer may differ");
    assertThat(ProblemView.of(Samples.lossless("'open'"), Language.JA).instructions())
        .containsExactly("正確な値との差が、その大きさの 1% 以内であれば正解です。");
  }

  @Test
  void noFragmentNeedsInlineStyleAndNoTextKeepsItsTex() {
    for (Variant variant : Samples.all("1")) {
      for (Language language : Language.values()) {
        ProblemView view = ProblemView.of(variant, language);
        assertThat(view.statementHtml() + view.solutionHtml())
            .contains("class=\"math\"")
            .doesNotContain("style=", "<style", "<script", "$", "NaN");
        assertThat(view.fullText()).doesNotContain("\\", "$", "{", "_");
      }
    }
  }
}
