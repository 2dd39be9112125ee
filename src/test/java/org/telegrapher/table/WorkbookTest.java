package org.telegrapher.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.telegrapher.table.TableFileTest.rows;
import static org.telegrapher.table.TableFileTest.table;
import static org.telegrapher.table.Workbooks.sheet;
import static org.telegrapher.table.Workbooks.xmlCells;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
  @ParameterizedTest
  @CsvSource({
    "0.00433012, 0.00, NUMBER, 0.00433012",
    "7.0000000000000007E-2, General, NUMBER, 0.07",
    "123, 00000, NUMBER, 00123",
    "2.02610150001E+11, 0.00E+00, NUMBER, 202610150001",
    "5, '0.0 \"ohms\";[Red]0.0', NUMBER, 5",
    "0.5, 0%, PERCENTAGE, 0.5",
    "46024, d-mmm, DATE, 2026-01-02T00:00",
    "46024.75, 'm\"月\"d\"日\"', DATE, 2026-01-02T18:00"
  })
  void readsTheValueUnderAFormat(BigDecimal value, String format, Cell.Kind kind, String text) {
    byte[] bytes =
        Workbooks.of(
            workbook -> {
              Worksheet sheet = sheet(workbook, "S", "id");
              sheet.value(1, 0, value);
              sheet.style(1, 0).format(format).set();
            });
    assertThat(rows(bytes).get(0).cell(0)).isEqualTo(new Cell(kind, text, ""));
  }

  @Test
  void keepsAFormulaBesideItsValue() {
    String cells =
        "<c><f>-3+J4</f><v>-3</v></c><c t='e'><f>j0.4</f><v>#NAME?</v></c>" + xmlCells("a_x000D_b");
    Row row =
        rows(Workbooks.ofXml("<row>" + xmlCells("id") + "</row><row>" + cells + "</row>")).get(0);
    assertThat(row.line()).isEqualTo(2);
    assertThat(row.cell(0)).isEqualTo(new Cell(Cell.Kind.NUMBER, "-3", "-3+J4"));
    assertThat(row.cell(1)).isEqualTo(new Cell(Cell.Kind.TEXT, "#NAME?", "j0.4"));
    assertThat(row.text(2)).isEqualTo("a\rb");
  }

  @Test
  void readsADateThatIsStoredAsText() {
    String cells = "<c t=\"d\"><v>2026-01-02T03:04:00</v></c>" + xmlCells("a t=\"d\"");
    byte[] bytes = Workbooks.ofXml("<row>" + xmlCells("id") + "</row><row>" + cells + "</row>");
    assertThat(rows(bytes).get(0).texts()).containsExactly("2026-01-02T03:04:00", "a t=\"d\"");
  }

  @Test
  void findsTheTableAmongOtherSheets() {
    byte[] bytes =
        Workbooks.of(
            workbook -> {
              sheet(workbook, "Notes", "read,me,first", "a,b,c");
              sheet(workbook, "Old", "id,x", "0,0").setVisibilityState(VisibilityState.HIDDEN);
              sheet(workbook, "Data", "Title", "", "id,x", "1,2");
            });
    assertThat(table(bytes, ReadOptions.DETECT).format())
        .isEqualTo(new Format.Sheet("Data", List.of("Notes")));
    assertThat(rows(bytes)).extracting(Row::line).containsExactly(4);
  }

  @Test
  void asksWhichOfTwoLikeSheetsIsMeant() {
    byte[] bytes =
        Workbooks.of(
            workbook -> {
              sheet(workbook, "Monday", "id,a", "1,1");
              sheet(workbook, "Friday", "id,b", "2,2");
            });
    assertThatThrownBy(() -> rows(bytes)).hasMessageContaining("Monday, Friday");
    assertThat(table(bytes, ReadOptions.of("", "", "friday")).headings()).contains("b");
    assertThat(table(bytes, ReadOptions.of("", "", "2")).headings()).contains("b");
    assertThatThrownBy(() -> table(bytes, ReadOptions.of("", "", "x")))
        .hasMessageContaining("no sheet");
  }

  @Test
  void opensAZipOfOneCsv() {
    assertThat(rows(Workbooks.zip(Map.of("Quiz.csv", "id\n7\n"))).get(0).text(0)).isEqualTo("7");
    assertThatThrownBy(() -> rows(Workbooks.zip(Map.of("content.xml", ""))))
        .hasMessageContaining("neither");
  }

  @Test
  void refusesMalformedXmlAndAnEnormousCell() {
    assertThatThrownBy(() -> rows(Workbooks.ofXml("<row><c>"))).hasMessageContaining("damaged");
    assertThatThrownBy(
            () -> rows(Workbooks.ofXml("<row>" + xmlCells("9".repeat(2_000_000)) + "</row>")))
        .hasMessageContaining("A cell is longer");
  }

  @ParameterizedTest
  @CsvSource({"2000000000, 1024 MB", "3, damaged"})
  void refusesAnUnzippedSizeThatIsTooLargeOrFalse(int stated, String message) {
    byte[] bytes = Workbooks.ofXml("<row>" + xmlCells("id") + "</row>");
    int directoryEntry = new String(bytes, ISO_8859_1).indexOf("PK\u0001\u0002");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directoryEntry + 24, stated);
    assertThatThrownBy(() -> rows(bytes)).hasMessageContaining(message);
  }
}
