package org.telegrapher.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.message.Refusal;

/** Edges that the reference cases do not reach. */
class SolverTest {
  private static final String QUARTER_TURN_A_METRE = "Z0=50 alpha=0 beta=" + Math.PI / 2;

  @ParameterizedTest
  @CsvSource({"4.1,3.1", "100.1,99.1", "1.3,0.3", "1000.7,997.7"})
  void aQuarterWaveFromTheShortIsInfiniteWhateverTheDecimals(double length, double x) {
    Solution solution = solve(QUARTER_TURN_A_METRE + " l=" + length + " x=" + x, "short");
    assertThat(solution.get(Quantity.ZX).orElseThrow().isInfinite()).isTrue();
  }

  @Test
  void aReactiveLoadCanResonateTheLine() {
    // jZ0 tan(π/4) is the input of an eighth-wave short, so another eighth makes a quarter.
    Solution solution =
        Solver.solve(
            new Knowns(
                values(QUARTER_TURN_A_METRE + " l=0.5"),
                Termination.of(Complex.ofCartesian(0, 50))));
    assertThat(solution.get(Quantity.ZIN).orElseThrow().isInfinite()).isTrue();
  }

  @Test
  void anOverflowIsLeftOutAndNotCalledInfinite() {
    Solution solution = solve("Z0=50 alpha=80 beta=1 l=10 V2=1 x=9.9", "matched");
    assertThat(solution.tooLarge()).contains(Quantity.A, Quantity.V1);
    assertThat(solution.get(Quantity.A)).isEmpty();
    assertThat(solution.get(Quantity.VX).orElseThrow().abs()).isCloseTo(Math.exp(8), within(1e-8));
  }

  @Test
  void aPureIncidentWaveDecaysWhereCoshAndSinhWouldCancel() {
    Solution solution = solve("Z0=50 alpha=1 beta=0 l=900 V1=5 I1=0.1 x=600", null);
    assertThat(solution.get(Quantity.VX).orElseThrow().real() / Math.exp(-600))
        .isCloseTo(5, within(1e-11));
    assertThat(solution.get(Quantity.REFLECTION)).contains(Complex.ZERO);
  }

  @Test
  void theStandingWaveRatioOfAResistorIsItsRatioToZ0() {
    Solution solution =
        Solver.solve(
            new Knowns(values(QUARTER_TURN_A_METRE), Termination.of(Complex.ofCartesian(5e-9, 0))));
    assertThat(solution.get(Quantity.VSWR).orElseThrow().real()).isCloseTo(1e10, within(1e-2));
  }

  @ParameterizedTest
  @CsvSource({
    "Z0=50 alpha=0 l=1,,beta is missing",
    "Z0=-50 alpha=0 beta=1,,Z0 must have a positive real part",
    "Z0=50 alpha=0 beta=-1,,beta is -1",
    "Z0=50 alpha=0 beta=NaN,,beta must be a finite number",
    "Z0=50 alpha=0 beta=1 l=1 x=-1,,x is -1",
    "Z0=50 alpha=0 beta=1 l=1 x=1.5,,x = 1.5 is off the line",
    "Z0=50 alpha=0 beta=1 l=1 V1=1,,given as V1",
    "Z0=50 alpha=0 beta=1 l=1 Vg=1,open,'given as load, Vg'",
    "Z0=50 alpha=0 beta=1 l=1 V1=1 V2=1,open,'load, V1, V2'",
    "Z0=50 alpha=0 beta=1 V1=1,open,l is missing",
    "Z0=50 alpha=0 beta=1 l=Infinity,short,no receiving end",
    "Z0=50 alpha=0 beta=1 l=Infinity V2=1,,no receiving end",
    "Z0=50 alpha=0 beta=1 l=1 I2=1,open,I2 cannot be given",
    "Z0=50 alpha=0 beta=1 l=0 Vg=1 Zg=0,short,Zg + Zin is 0",
    "Z0=50 alpha=0 beta=1e9 l=1e9,,too large or too small",
    "Z0=50 R=1 L=1 G=1 Cap=1 f=1,,by rlgc and by Z0",
    "R=1 L=1 G=0 Cap=1 f=0,,Z0 would be infinite",
    "R=1 L=1 G=0 Cap=1,,f is missing",
  })
  void impossibleGivensAreNamed(String givens, String load, String words) {
    assertThatThrownBy(() -> solve(givens, load))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(words);
  }

  private static Solution solve(String givens, String load) {
    Termination end = load == null ? null : Termination.Named.fromId(load).orElseThrow();
    return Solver.solve(new Knowns(values(givens), end));
  }

  private static Map<Quantity, Complex> values(String givens) {
    Map<Quantity, Complex> values = new HashMap<>();
    for (String given : givens.split(" ", -1)) {
      String[] sides = given.split("=", -1);
      values.put(
          Quantity.fromId(sides[0]).orElseThrow(),
          Complex.ofCartesian(Double.parseDouble(sides[1]), 0));
    }
    return values;
  }
}
