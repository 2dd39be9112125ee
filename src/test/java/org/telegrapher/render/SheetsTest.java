package org.telegrapher.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telegrapher.message.Language;
import org.telegrapher.message.Refusal;
import org.telegrapher.message.Words;

class SheetsTest {
  private static final Words TITLE = new Words("Week <1>", "第1週");

  @Test
  void aProblemSheetHasBoxesAndNoKey() {
    StringWriter out = new StringWriter();
    Sheets.writeProblems(out, TITLE, Language.EN, List.of(sheet("<s1>", "</bdi><script>x")));
    assertThat(body(out))
        .contains("Week &lt;1&gt;", "&lt;s1&gt;", "&lt;/bdi&gt;&lt;script&gt;x")
        .contains("voltage-along-line.Vx", "[V]", "voltage-along-line.Ix", "[A]")
        .doesNotContain("<script", "14.14", "\\sqrt", "worked");
  }

  @Test
  void aSolutionSheetHasTheKeyAndThePlot() {
    StringWriter out = new StringWriter();
    Sheets.writeSolutions(out, TITLE, Language.JA, List.of(sheet("s1", "見本 学生01")));
    assertThat(out.toString()).startsWith("<!DOCTYPE html>\n<html lang=\"ja\">");
    assertThat(body(out)).contains("第1週 解答と解説", "見本 学生01", "10\\sqrt{2}", "14.142", "diagram plot");
  }

  @Test
  void aPageRefersToNoOtherFileAndHoldsItsFontsOnce() {
    StringWriter out = new StringWriter();
    Sheets.writeSolutions(out, TITLE, Language.EN, List.of(sheet("s1", ""), sheet("s2", "")));
    String page = out.toString().replaceAll("(?s)<script>.*?</script>|data:[^)\"]*", "");
    assertThat(page)
        .doesNotContainPattern("url\\([^)]|(src|href)=\"[^\"]")
        .containsOnlyOnce("font-family:KaTeX_AMS;font-style:normal;font-weight:400;src:url()");
  }

  @Test
  void eachStudentIsWrittenBeforeTheNextIsAskedFor() {
    StringWriter out = new StringWriter();
    List<Boolean> hadFirst = new ArrayList<>();
    Iterable<Sheet> sheets =
        () ->
            Stream.of("first", "second")
                .peek(student -> hadFirst.add(out.toString().contains("<bdi>first")))
                .map(student -> sheet(student, ""))
                .iterator();
    Sheets.writeProblems(out, TITLE, Language.EN, sheets);
    assertThat(hadFirst).containsExactly(false, true);
  }

  @Test
  void aFailureReachesTheCallerAsItself() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    assertThatThrownBy(() -> Sheets.writeProblems(closed, TITLE, Language.EN, List.of()))
        .isInstanceOf(UncheckedIOException.class);
    Iterable<Sheet> refused =
        () -> {
          throw Refusal.of("bank.no-right-option");
        };
    assertThatThrownBy(() -> Sheets.writeProblems(new StringWriter(), TITLE, Language.EN, refused))
        .isInstanceOf(Refusal.class);
  }

  private static Sheet sheet(String student, String name) {
    return new Sheet(student, name, List.of(Samples.lossless("'short'")));
  }

  private static String body(StringWriter page) {
    return page.toString().substring(page.toString().indexOf("<body"));
  }
}
