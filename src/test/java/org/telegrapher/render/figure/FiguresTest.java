package org.telegrapher.render.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.bank.Variant;
import org.telegrapher.message.Language;
import org.telegrapher.render.Samples;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

class FiguresTest {
  @Test
  void everyFigureIsWellFormedAndDescribedInItsLanguage() throws Exception {
    DocumentBuilder xml = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    int count = 0;
    for (Variant variant : Samples.all("1")) {
      for (Language language : Language.values()) {
        List<String> figures = new ArrayList<>();
        CircuitDiagram.svg(variant, language).ifPresent(figures::add);
        Illustration.of(variant, language).forEach(each -> figures.add(each.svg()));
        for (String svg : figures) {
          Element root = xml.parse(new InputSource(new StringReader(svg))).getDocumentElement();
          assertThat(root.getAttribute("role")).isEqualTo("img");
          assertThat(root.getAttribute("aria-label"))
              .matches(language == Language.JA ? ".*[ぁ-ん].*。" : "[^ぁ-ん]{40,}\\.");
          assertThat(svg).doesNotContain("style=", " id=", "#0", "NaN", "Infinity");
          count++;
        }
      }
    }
    assertThat(count).isGreaterThan(100);
  }

  @Test
  void aCircuitShowsNoNumberButItsOriginAndSubscripts() {
    for (Variant variant : Samples.all("2")) {
      String svg = CircuitDiagram.svg(variant, Language.EN).orElse("");
      assertThat(svg.replaceAll("<[^>]*>", " ")).doesNotContainPattern("[3-9]|\\d\\.?\\d");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'open'    | The far end is open.            | >open<
          'short'   | The far end is short-circuited. | >short<
          'matched' | The far end has a matched load. | >matched<
          [30,40]   | The far end has a load Z2.      | >Z</tspan><tspan font-size="72%" dy="3.5">2<
          """)
  void theCircuitEndsAsTheStatementSays(String load, String described, String drawn) {
    assertThat(CircuitDiagram.svg(Samples.lossless(load), Language.EN).orElseThrow())
        .contains(described, drawn, "A source holds the sending end", "A point is marked");
  }

  @Test
  void theProfileOfAShortedLineIsASine() {
    Profile profile = Profile.of(Samples.lossless("'short'")).orElseThrow();
    double peak = 10 / Math.sin(3 * Math.PI / 4);
    assertThat(profile.span()).isEqualTo(3);
    for (Profile.Sample sample : profile.samples()) {
      double angle = Math.PI / 4 * (3 - sample.x());
      assertThat(sample.voltage()).isCloseTo(peak * Math.sin(angle), within(1e-9));
      assertThat(sample.current()).isCloseTo(peak / 50 * Math.abs(Math.cos(angle)), within(1e-9));
    }
    assertThat(ProfilePlot.draw(profile, Language.EN).svg().replace('\u00A0', ' '))
        .contains("The dots mark x = 1 m.", "At the dot it is 14.14 V.", "282.8 mA at x = 3 m");
  }

  @Test
  void aLineTooLossyForCoshIsStillPlotted() {
    Variant variant =
        Samples.shipped(
            "voltage-along-line",
            "{'l':8,'Z0':50,'alpha':100,'beta':1,'V1':10,'x':0.01,'load':'open'}");
    assertThat(Profile.of(variant).orElseThrow().asked().orElseThrow().voltage())
        .isCloseTo(10 / Math.E, within(1e-9));
  }

  @Test
  void anEighthOfAWaveTurnsAShortClockwiseIntoAnInductor() {
    Locus locus = Locus.of(inputImpedance("'short'")).orElseThrow();
    assertThat(locus.path()).allMatch(point -> point.imag() > -1e-12 && point.real() < 1e-12);
    assertThat(locus.stops().get(1).reflection().subtract(Complex.I).abs()).isLessThan(1e-12);
    assertThat(SmithChart.draw(locus, Language.EN).svg()).contains("z2 = 0, zin = j1.");
  }

  @Test
  void aMatchedLineNeedsNoChart() {
    assertThat(Illustration.of(inputImpedance("'matched'"), Language.EN)).isEmpty();
  }

  @Test
  void aStubBringsTheLoadToTheCentre() {
    Variant variant =
        Samples.own(
            """
            id: stub
            title: Stub
            assume: lossless
            given: {Z0: 50, load: 100, lambda: 1}
            figure: stub
            text: Match it.
            parts: {dstub: {}}
            """);
    // At the stub b = (Z2 − Z0)/√(Z2 Z0), for a resistive load.
    assertThat(SmithChart.draw(Locus.of(variant).orElseThrow(), Language.EN).svg())
        .contains("y2 = 0.5, y(d) = 1 + j0.707, yin = 1.");
  }

  @ParameterizedTest
  @CsvSource({"0.6, 0.2, V", "0.28, 0.1, mV", "1.5, 0.5, V", "1500, 500, V", "4.5e5, 2e5, kV"})
  void anAxisHasRoundStepsAndShortNumbers(double most, double step, String unit) {
    Scale scale = Scale.reaching(most, 4, "V");
    assertThat(scale.step()).isCloseTo(step, within(step * 1e-12));
    assertThat(scale.unit()).isEqualTo(unit);
  }

  private static Variant inputImpedance(String load) {
    return Samples.shipped(
        "input-impedance", "{'l':1,'Z0':50,'alpha':0,'beta':'pi/4','load':" + load + "}");
  }
}
