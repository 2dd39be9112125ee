package org.telegrapher.batch.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;
import static org.telegrapher.batch.answers.Sample.LONG;
import static org.telegrapher.batch.answers.Sample.open;
import static org.telegrapher.batch.answers.Sample.rows;
import static org.telegrapher.batch.answers.Sample.told;
import static org.telegrapher.table.Workbooks.xmlCells;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.batch.answers.AnswerRow.Answer;
import org.telegrapher.batch.answers.AnswerRow.Placed;
import org.telegrapher.message.Language;
import org.telegrapher.notation.Answers;
import org.telegrapher.notation.DecimalMark;
import org.telegrapher.notation.Unit;
import org.telegrapher.table.Cell;
import org.telegrapher.table.Workbooks;

class CellsTest {
  private static final String ZIN = "001,input-impedance,Zin,";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#NAME?",
        "#VALUE!",
        "#N/A",
        "#DIV/0!",
        "#ERROR!",
        "Err:510",
        "########",
        "2-Jan",
        "02. Jan",
        "Jan-50",
        "1月2日",
        "2026/1/2",
        "1/2/2026",
        "01/02/26",
        "01.02.2026",
        "2026-01-02 00:00:00"
      })
  void damageIsNotAWrongAnswer(String cell) {
    assertThat(told(open(LONG + ZIN + cell))).containsExactly("001 Zin damaged");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1/2",
        "-1/2",
        "1/2/50",
        "12.5-3.25",
        "1.2e-3",
        "2 mA",
        "10/sqrt(3)",
        "1.5-j2.26",
        "Error"
      })
  void anAnswerIsNotTakenForDamage(String cell) {
    assertThat(told(open(LONG + ZIN + cell))).containsExactly("001 Zin " + cell);
  }

  @ParameterizedTest
  @CsvSource({
    "-3+J4, -3, -3+j4, 1",
    "+J50, 0, +j50, 1",
    "-J50, 0, -j50, 1",
    "-3+I4, 7, -3+j4, 1",
    "30+J40, 30, 30+j40, 1",
    "-0.3+j0.4, #NAME?, -0.3+j0.4, 1",
    "-J100*SQRT(3), 0, -j100*SQRT(3), 1",
    "-1/2, '', -1/2, 1",
    "-1/2, -0.5, -0.5, 0",
    "'COMPLEX(3,4)', 3+4i, 3+4i, 0",
    "G2*2, 8, 8, 1",
    "J2, 8, 8, 1",
    "G2/0, #DIV/0!, damaged, 0"
  })
  void recoversWhatAFormulaStillHolds(String formula, String value, String read, int notes) {
    String type = value.startsWith("#") ? "e" : value.endsWith("i") ? "str" : "n";
    String cell = "<c t='%s'><f>%s</f><v>%s</v></c>".formatted(type, formula, value);
    AnswerFile file =
        open(
            Workbooks.ofXml(
                "<row>"
                    + xmlCells("student", "input-impedance.Zin")
                    + "</row><row>"
                    + xmlCells("001")
                    + cell
                    + "</row>"));
    assertThat(told(file)).containsExactly("001 Zin " + read);
    assertThat(rows(file).get(0) instanceof Answer answer ? answer.notes() : List.of())
        .hasSize(notes);
  }

  @Test
  void aFractionThatBecameAWorkbookDateIsDamage() {
    byte[] bytes =
        Workbooks.of(
            workbook -> {
              Worksheet sheet = Workbooks.sheet(workbook, "S", "student,f-parameters.A", "001");
              sheet.value(1, 1, 46024);
              sheet.style(1, 1).format("d-mmm").set();
            });
    assertThat(told(open(bytes))).containsExactly("001 A damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "30+j40,Ω,,|30|40",
        "0.03+j0.04,kΩ,,|30|40",
        "0.03+j0.04 kΩ,Ω,,|30|40",
        "30+j40 ohm,kΩ,,|30|40",
        "0.05∠90,kohm,,|0|50",
        "30+j40,?,,|30|40",
        "30+j40,-,,|30|40",
        "30+j40,Ù,,|30|40",
        ",,(30),40-|-30|-40",
        ",,▲30,40|-30|40",
        ",kΩ,3e-2,-4e-2|30|-40",
        ",,30,j40|30|40",
        ",,,-40|0|-40",
        ",,1/2,-1/4|0.5|-0.25",
        ",,３０,－４０|30|-40",
        ",,\"30,5\",\"-4,25\"|30.5|-4.25",
        ",,30 Ω,40 Ω|30|40"
      })
  void joinsTheUnitAndTheComponents(String cells, double re, double im) {
    String text =
        rows(open("student,problem,part,answer,unit,re,im\n" + ZIN + cells)).get(0).text();
    assertThat(Answers.value(text, Unit.of("Ω")).subtract(Complex.ofCartesian(re, im)).abs())
        .as(text)
        .isCloseTo(0, within(1e-9));
  }

  @Test
  void halfAnAnswerInTheUnitColumnIsDamage() {
    assertThat(told(open("student,problem,part,answer,unit\n" + ZIN + "1,5,\n")))
        .containsExactly("001 Zin damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",|7|UNKNOWN",
        ",|2.5|POINT",
        ",|0.125|POINT",
        ",|2,5|COMMA",
        ",|0,125|COMMA",
        ",|(30,40)|UNKNOWN",
        ",|2,5 2.5|UNKNOWN",
        ";|7|COMMA",
        ";|2.5|UNKNOWN",
        ";|2,5 2.5|COMMA"
      })
  void theOtherCellsAndTheSeparatorShowTheDecimalMark(
      String separator, String others, DecimalMark mark) {
    StringBuilder text = new StringBuilder("student" + separator + "f-parameters.A\n");
    for (String answer : (others + " 1,234").split(" ", -1)) {
      text.append("001").append(separator).append('"').append(answer).append("\"\n");
    }
    assertThat(rows(open(text.toString())))
        .last()
        .extracting(row -> ((Answer) row).typed().mark())
        .isEqualTo(mark);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026/10/15 1:05:00 PM GMT+9",
        "2026/10/15 1:05:00 午後 GMT+9",
        "2026/10/15 午後1:05",
        "2026/10/15 13:05:00",
        "10/15/2026 13:05:00",
        "15/10/2026 13:05",
        "15.10.26 13:05",
        "2026-10-15T04:05:00Z",
        "2026-10-14T23:05:00.5-05:00",
        "15 October 2026  1:05 PM",
        "Oct 15, 2026 1:05pm",
        "2026年 10月 15日(木) 13:05",
        "46310.5451388889",
        "1792037100"
      })
  void readsTimesInEveryStyle(String text) {
    assertThat(
            Stamps.fitting(List.of(text), Sample.TODAY)
                .read(text)
                .orElseThrow()
                .in(ZoneId.of("Asia/Tokyo")))
        .isEqualTo(Instant.parse("2026-10-15T04:05:00Z"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",1;,2|2",
        ",1;,what?|1",
        ",1;,|1",
        ",1;,#NAME?|1",
        ",;,what?;,|what?",
        "2026/10/15 1:00 PM,1;2026/10/15 11:00 AM,2|1",
        "2026/10/15 12:30 AM,1;2026/10/15 1:00 AM,2|2",
        "1/11/2026 9:00,1;31/10/2026 9:00,2|1"
      })
  void theLatestReadableAnswerCounts(String timesAndAnswers, String counting) {
    String text = "student,timestamp,f-parameters.A\n001," + timesAndAnswers.replace(";", "\n001,");
    assertThat(Counting.choose(rows(open(text)).stream().map(Placed.class::cast).toList()).text())
        .isEqualTo(counting);
  }

  @ParameterizedTest
  @CsvSource({
    "12/03/2026,2026-03-12",
    "03/12/2026,2026-03-12",
    "05/10/2026,2026-10-05",
    "10/05/2026,2026-10-05"
  })
  void aLoneDateIsTheLatestThatIsNotInTheFuture(String text, LocalDate date) {
    assertThat(
            Stamps.fitting(List.of(text), Sample.TODAY)
                .read(text)
                .orElseThrow()
                .local()
                .toLocalDate())
        .isEqualTo(date);
  }

  @Test
  void aDateFarDownTheFileSettlesTheOrderAndAnUnreadableOneIsTold() {
    String text =
        "student,timestamp,f-parameters.A\n"
            + "002,01/11/2026,1\n".repeat(2500)
            + "001,01/13/2026,2\n001,soon,3";
    assertThat(open(text).forEach(row -> {}))
        .extracting(note -> note.in(Language.EN))
        .anyMatch(note -> note.contains("month first"))
        .anyMatch(note -> note.contains("Lines: 2503"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-j*Z0*cot(beta*l)", "-j*V1*sin(beta*x)/Z0"})
  void aDerivationTakenForAFormulaIsRecovered(String typed) {
    Cell cell = new Cell(Cell.Kind.TEXT, "#NAME?", typed);
    assertThat(Salvage.of(cell, false)).returns(typed, Salvage::text).returns(false, Salvage::lost);
  }

  @Test
  void rowsAboveAFullerHeaderAreNotTakenForTitles() {
    String text =
        Sample.LONG
            + "001,f-parameters,A,1\nStudent,Problem,Part,Answer,Unit\n002,f-parameters,B,2,Ω";
    assertThatThrownBy(() -> open(text)).hasMessageContaining("Lines 1 and 3 are both headers");
  }

  @Test
  void anUnquotedDecimalCommaIsNoticedEvenBeforeABlank() {
    String header = "student,f-parameters.A,f-parameters.B\n";
    assertThat(Sample.told(open(header + "001,1,2\n001,1,2\n002,0,62,")))
        .last(STRING)
        .startsWith("line 4 rejected");
    assertThat(Sample.told(open(header + "001,1,2,\n002,3,4,")))
        .containsExactly("001 A 1", "001 B 2", "002 A 3", "002 B 4");
  }
}
