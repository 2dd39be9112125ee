package org.telegrapher.render;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.bank.Variant;
import org.telegrapher.message.Language;
import org.telegrapher.message.Words;
import org.telegrapher.web.Chromium;
import org.telegrapher.web.Tab;

/** The sheets in a real browser. One test, because starting the browser is most of its cost. */
class PrintingTest {
  /** KaTeX shows an unknown command as text in its error colour, and any other error as a span. */
  private static final String FAILED_FORMULAS =
      """
      [...document.querySelectorAll('.math')]
        .filter(math => !math.querySelector('.katex') || math.querySelector('[mathcolor]'))
        .map(math => math.textContent)
      """;

  private static final String OVERFLOWING_FORMULAS =
      """
      [...document.querySelectorAll('.katex-base')]
        .filter(piece => piece.getBoundingClientRect().right
            > piece.closest('.cell').getBoundingClientRect().right + 1)
        .map(piece => piece.textContent)
      """;

  @TempDir Path folder;

  @Test
  void everyShippedProblemTypesetsFitsAPhoneAndPrintsUncut() throws IOException {
    try (Chromium chromium = Chromium.launch();
        Tab tab = chromium.open(folder.toUri().toString(), "en")) {
      Page page = tab.page();
      page.setViewportSize(390, 800);
      for (Language language : Language.values()) {
        Sheet sheet = new Sheet("s1", "", Samples.all(language.tag()));
        try (Writer out = Files.newBufferedWriter(folder.resolve("all.html"))) {
          Sheets.writePreview(out, Words.same("All"), language, sheet);
        }
        page.navigate("all.html");
        page.evaluate("document.fonts.ready.then(() => typesetMath())");
        assertThat(page.locator(".katex").count()).isGreaterThan(1000);
        assertThat(page.evaluate(FAILED_FORMULAS)).isEqualTo(List.of());
        assertThat(page.evaluate(OVERFLOWING_FORMULAS)).isEqualTo(List.of());
      }
      plantedErrorsAreSeen(page);
      theLongestSolutionTakesOnePageForEachStudent(page);
    }
  }

  private static void plantedErrorsAreSeen(Page page) {
    page.evaluate(
        """
        document.body.innerHTML = String.raw`<p class="math">\\gama</p><p class="math">{a</p>`;
        typesetMath(document.body);
        """);
    assertThat((List<?>) page.evaluate(FAILED_FORMULAS)).hasSize(2);
  }

  private void theLongestSolutionTakesOnePageForEachStudent(Page page) throws IOException {
    List<Variant> longest =
        Samples.all("1").stream()
            .filter(variant -> variant.template().id().equals("constants-to-input-impedance"))
            .toList();
    List<Variant> brief = List.of(Samples.lossless("'matched'"));
    List<Sheet> sheets =
        List.of(
            new Sheet("s1", "", longest), new Sheet("s2", "", brief), new Sheet("s3", "", brief));
    try (Writer out = Files.newBufferedWriter(folder.resolve("class.html"))) {
      Sheets.writeSolutions(out, Words.same("Long"), Language.EN, sheets);
    }
    page.navigate("class.html");
    assertThat(printedPages(page, "Letter")).isEqualTo(3);
    page.selectOption("select[name=last]", "s2");
    assertThat(printedPages(page, "A4")).isEqualTo(2);
  }

  private static long printedPages(Page page, String paper) {
    String pdf = new String(page.pdf(new Page.PdfOptions().setFormat(paper)), ISO_8859_1);
    return Pattern.compile("/Type /Page\\b").matcher(pdf).results().count();
  }
}
