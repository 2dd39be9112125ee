package org.telegrapher.render.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProseTest {
  @Test
  void markdownLeavesMathsAlone() {
    assertThat(Prose.of("**Find** $a_1 * b_2 * c \\, \\{x\\} < y$, then $$V^*\\\\I^*$$").html())
        .startsWith("<p><strong>Find</strong> ")
        .contains("<span class=\"math\">a_1 * b_2 * c \\, \\{x\\} &lt; y</span>,")
        .contains("<span class=\"math display\">V^*\\\\I^*</span>");
  }

  @Test
  void punctuationStaysOnTheLineOfItsFormula() {
    assertThat(Prose.of("長さ（$l$）、").inlineHtml())
        .isEqualTo("長さ<span class=\"unbroken\">（<span class=\"math\">l</span>）、</span>");
  }

  @Test
  void twoGivensMayTouch() {
    assertThat(Prose.of("$a$$b$").html()).contains(">a</span>", ">b</span>").doesNotContain("$");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          It costs \\$5 or \\$6.  | It costs $5 or $6.
          It costs $5.            | It costs $5.
          Type `$x$`.             | Type <code>$x$</code>.
          1. No list in a label   | 1. No list in a label
          ![a *line*](line.png)   | a <em>line</em>
          """)
  void whatIsNotMathsIsLeftAsWords(String markdown, String html) {
    assertThat(Prose.of(markdown).inlineHtml()).isEqualTo(html);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>alert(1)</script>",
        "<img src=x onerror=alert(1)>",
        "$</span><script>alert(1)</script>$",
        "[a](javascript:alert(1))",
        "[a](data:text/html,x)",
        "[a](https://example.com/$x$ \"$y$\")",
        "<https://example.com/$x$>",
        "\uE0007\uE001 &#xE000;7&#57345; \uE000&#55;\uE001",
      })
  void textStaysText(String markdown) {
    String html = Prose.of(markdown).html();
    String harmlessTags = "</?(p|span( class=\"(math|unbroken)\")?)>|</a>";
    String harmlessLink = "<a rel=\"nofollow\" href=\"(https://example.com/[\\w%]*)?\">";
    assertThat(html.replaceAll(harmlessTags + "|" + harmlessLink, "")).doesNotContain("<", ">");
  }

  @Test
  void plainTextHasNoMarkup() {
    assertThat(Prose.of("Find *both*, given $Z_0 = 50\\,\\mathrm{\\Omega}$.\n\n- $\\gamma$").text())
        .isEqualTo("Find both, given Z0 = 50 Ω.\n\n- γ");
  }
}
