package org.telegrapher.notation;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.apache.commons.numbers.complex.Complex.ofPolar;
import static org.assertj.core.api.Assertions.assertThat;
import static org.telegrapher.notation.Readings.OHM;
import static org.telegrapher.notation.Readings.assertClose;
import static org.telegrapher.notation.Readings.assertReads;
import static org.telegrapher.notation.Readings.read;
import static org.telegrapher.notation.Readings.refusal;

import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;

class AnswersTest {
  @ParameterizedTest
  @CsvFileSource(resources = "values.tsv", delimiter = '\t', quoteCharacter = '`')
  void readsWhatPeopleType(String unit, String typed, double real, double imaginary) {
    assertReads(typed, Unit.of(unit), ofCartesian(real, imaginary), 1e-11);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "refused.tsv", delimiter = '\t', quoteCharacter = '`')
  void refusesWhatWouldBeMisread(String typed, String reason) {
    assertThat(refusal(typed, OHM).key()).isEqualTo("notation." + reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1,234;         1.234;      1234
          (30,40);       30.4;       30+j40
          1/2j;          j0.5;       -j0.5
          1/2√4;         1;          0.25
          cos π/3;       -0.3333333; 0.5
          30+j-40;       -10+j1;     30-j40
          2e^jπ/2;       -1;         j2
          1/2∠90°;       j0.5;       -j0.5
          1/2e^(jπ/2);   j0.5;       -j0.5
          1/2k;          500;        0.0005
          10∠0+90;       100;        j10
          6・3;          18;         2
          2×108;         216;        2e8
          4*10-3;        37;         0.004
          9^1/2;         4.5;        3
          log(100);      2;          4.6051702
          sin(1/2)π;     1.5061597;  1
          1\\frac{1}{2}; 0.5;        1.5
          """)
  void showsBothReadingsInFormsThatReadBack(String typed, String first, String second) {
    Message why = refusal(typed, OHM);
    assertThat(why.key()).isEqualTo("notation.ambiguous");
    assertReads((String) why.arguments().get(0), OHM, Answers.value(first, OHM), 1e-6);
    assertReads((String) why.arguments().get(1), OHM, Answers.value(second, OHM), 1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          30+j40;                    RECTANGULAR
          10^-3;                     RECTANGULAR
          (4.3+j2.5)×10^-3 kΩ;       RECTANGULAR
          -1/2+j√3/2;                RECTANGULAR EXACT
          50∠53.1°;                  POLAR
          50(cos 53° + j sin 53°);   POLAR
          2∠-π/3;                    POLAR EXACT
          50e^(j0.93);               EXPONENTIAL
          50*exp(j0.93);             EXPONENTIAL
          10(3+j4);                  ARITHMETIC
          20+10;                     ARITHMETIC
          50e^(-0.2+j0.93);          FUNCTION
          50(cos 53° + j sin 35°);   FUNCTION
          cosh(0.2+jπ/4);            FUNCTION EXACT
          cosh(0.2+jπ/4) = 0.7+j0.1; RECTANGULAR
          """)
  void tellsTheForm(String typed, String forms) {
    assertThat(read(typed, OHM).forms()).map(Form::name).containsOnly(forms.split(" ", -1));
  }

  @Test
  void pointsAtThePlaceInTheTextAsTyped() {
    Message why = refusal("𝑍 = ３０＋ｊ４０　ａｂｃ", OHM);
    assertThat(why.in(Language.EN)).startsWith("“ａｂｃ” at character 12 ");
    assertThat(why.in(Language.JA)).startsWith("12文字目の「ａｂｃ」");
    assertThat(refusal("30\u0007", OHM).in(Language.EN)).startsWith("“U+0007” at character 3 ");
  }

  @Test
  void aFilesDecimalMarkSettlesOnlyWhatIsInDoubt() {
    assertThat(valueIn("1,234", DecimalMark.COMMA)).isEqualTo(1.234);
    assertThat(valueIn("1,234", DecimalMark.POINT)).isEqualTo(1234);
    assertThat(valueIn("1,23", DecimalMark.POINT)).isEqualTo(1.23);
    assertThat(valueIn("1.234", DecimalMark.COMMA)).isEqualTo(1.234);
  }

  @Test
  void givesTheBenefitOfTheDoubt() {
    assertAlternative("50∠0.93", ofPolar(50, 0.93));
    assertAlternative("200+j1.5k", ofCartesian(200, 1500));
    assertAlternative("30+j39 = 50∠53°", ofPolar(50, Math.toRadians(53)));
    assertThat(read("50∠6.3", OHM).alternative()).isEmpty();
    assertThat(read("50∠0.93°", OHM).alternative()).isEmpty();
    assertThat(read("50 = 51", OHM).alternative()).isEmpty();
  }

  @Test
  void workingIsNeverCheckedAgainstTheResult() {
    assertReads("cosh(1) = 99", OHM, ofCartesian(99, 0), 0);
    assertReads("99 = cosh(1)", OHM, ofCartesian(99, 0), 0);
  }

  @Test
  void exchangesAngleUnitsForDiagnosis() {
    Complex inDegrees = ofPolar(50, Math.toRadians(53));
    assertClose("e^", read("50e^(j53)", OHM).otherAngleUnit().orElseThrow(), inDegrees, 1e-14);
    assertClose("∠", read("50∠1°", OHM).otherAngleUnit().orElseThrow(), ofPolar(50, 1), 1e-14);
    assertThat(read("30+j40 Ω", OHM).otherAngleUnit()).isEmpty();
  }

  @Test
  void aPrefixAloneIsNoUnit() {
    assertThat(read("1.5 kΩ", OHM).hasUnit()).isTrue();
    assertThat(read("1.5k", OHM).hasUnit()).isFalse();
    assertThat(read("1500", OHM).hasUnit()).isFalse();
  }

  @Test
  void keepsToTheStatedLimits() {
    assertReads("(".repeat(50) + "7" + ")".repeat(50), OHM, ofCartesian(7, 0), 0);
    assertThat(refusal("(".repeat(51) + "7" + ")".repeat(51), OHM).key()).endsWith("too-deep");
    assertThat(refusal("√".repeat(51) + "7", OHM).key()).endsWith("too-deep");
    assertThat(refusal("1m×".repeat(330) + "1", OHM).key()).endsWith("too-deep");
    assertThat(read("π".repeat(500) + "∞".repeat(500), OHM).tex()).endsWith("\\infty");
    assertReads("+1".repeat(500), OHM, ofCartesian(500, 0), 0);
    assertThat(refusal("1" + "+1".repeat(500), OHM).key()).endsWith("too-long");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          30-40i;        30 - 40 j
          0.03+j0.04 kΩ; \\left(0.03 + j0.04\\right)\\,\\mathrm{k\\Omega}
          50<-53;        50\\angle{-53{}^\\circ}
          j√3/400;       \\frac{j\\sqrt{3}}{400}
          4,33E-03;      4.33 \\times 10^{-3}
          <b>Z</b> = 5;  5
          """)
  void showsTheReadingAsTex(String typed, String tex) {
    assertThat(read(typed, OHM).tex()).isEqualTo(tex);
  }

  private static double valueIn(String typed, DecimalMark mark) {
    return ((Reading.Value) Answers.read(typed, OHM, mark)).value().real();
  }

  private static void assertAlternative(String typed, Complex expected) {
    assertClose(typed, read(typed, OHM).alternative().orElseThrow(), expected, 1e-14);
  }
}
