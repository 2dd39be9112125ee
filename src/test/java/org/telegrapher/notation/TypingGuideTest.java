package org.telegrapher.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telegrapher.notation.Readings.OHM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every example in the students' guide does what its table says. */
class TypingGuideTest {
  private static final Pattern EXAMPLE = Pattern.compile("`([^`]+)`");

  @ParameterizedTest
  @ValueSource(strings = {"docs/typing-answers.md", "docs/typing-answers.ja.md"})
  void examplesAreTrue(String page) throws IOException {
    List<List<List<String>>> tables = tables(Path.of(page));
    assertThat(tables).hasSize(3);
    tables.get(0).forEach(TypingGuideTest::assertValues);
    tables.get(1).forEach(TypingGuideTest::assertFormulas);
    tables.get(2).forEach(TypingGuideTest::assertTwoReadings);
  }

  private static void assertValues(List<String> row) {
    String meaning = row.get(row.size() - 1);
    int space = meaning.lastIndexOf(' ');
    Unit unit = Unit.of(meaning.substring(space));
    for (String typed : row) {
      Reading.Value reading = Readings.read(typed, unit);
      assertThat(Numbers.text(reading.value(), 4)).as(typed).isEqualTo(meaning.substring(0, space));
      assertThat(reading.forms()).as(typed).doesNotContain(Form.FUNCTION);
    }
  }

  private static void assertFormulas(List<String> row) {
    assertThat(row)
        .map(typed -> Formula.parse(typed, Symbols.standard(), DecimalMark.UNKNOWN).text())
        .containsOnly(row.get(row.size() - 1));
  }

  private static void assertTwoReadings(List<String> row) {
    assertThat(Readings.refusal(row.get(0), OHM).arguments()).isEqualTo(row.subList(1, 3));
  }

  /** For each section that has examples, those of each of its lines. */
  private static List<List<List<String>>> tables(Path page) throws IOException {
    List<List<List<String>>> tables = new ArrayList<>();
    for (String section : Files.readString(page).split("\n## ", -1)) {
      List<List<String>> rows =
          section
              .lines()
              .map(line -> EXAMPLE.matcher(line).results().map(match -> match.group(1)).toList())
              .filter(examples -> !examples.isEmpty())
              .toList();
      if (!rows.isEmpty()) {
        tables.add(rows);
      }
    }
    return tables;
  }
}
