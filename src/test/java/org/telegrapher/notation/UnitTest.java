package org.telegrapher.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.message.Refusal;

class UnitTest {
  @ParameterizedTest
  @CsvSource({
    "kohm,  kΩ,    Ω,     1000",
    "mS,    mS,    S,     0.001",
    "ms,    ms,    s,     0.001",
    "m,     m,     m,     1",
    "m^-1,  1/m,   1/m,   1",
    "dB/km, dB/km, Np/m,  0.00011512925465",
    "deg/m, °/m,   rad/m, 0.0174532925199",
    "uS/km, µS/km, S/m,   1e-9",
    "pF/m,  pF/m,  F/m,   1e-12",
    "MVA,   MVA,   VA,    1e6",
    "%,     %,     '',    0.01",
    "'',    '',    '',    1"
  })
  void knowsItsSymbolAndItsSize(String text, String symbol, String si, double size) {
    Unit unit = Unit.of(text);
    assertThat(unit.symbol()).isEqualTo(symbol);
    assertThat(Unit.of(symbol)).isEqualTo(unit);
    assertThat(unit.si()).isEqualTo(Unit.of(si));
    assertThat(unit.toSi(Complex.ONE).real()).isCloseTo(size, withinPercentage(1e-8));
    assertThat(unit.fromSi(Complex.ONE).real()).isCloseTo(1 / size, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @CsvSource({
    "V/A, Ω, true",
    "dB/km, 1/m, true",
    "%, '', true",
    "S, s, false",
    "Np/m, rad/m, false",
    "Hz, rad/s, false",
    "dB, '', false",
    "°, '', false"
  })
  void convertsOnlyWithinOneQuantity(String from, String to, boolean converts) {
    assertThat(Unit.of(from).convertsTo(Unit.of(to))).isEqualTo(converts);
    assertThat(Unit.of(to).convertsTo(Unit.of(from))).isEqualTo(converts);
  }

  @ParameterizedTest
  @ValueSource(strings = {"furlong", "k", "Ω/", "5 Ω"})
  void refusesWhatIsNoUnit(String text) {
    assertThatExceptionOfType(Refusal.class).isThrownBy(() -> Unit.of(text));
  }
}
