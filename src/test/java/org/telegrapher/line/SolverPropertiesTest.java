package org.telegrapher.line;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telegrapher.line.Quantity.A;
import static org.telegrapher.line.Quantity.B;
import static org.telegrapher.line.Quantity.C;
import static org.telegrapher.line.Quantity.D;
import static org.telegrapher.line.Quantity.I1;
import static org.telegrapher.line.Quantity.I2;
import static org.telegrapher.line.Quantity.IX;
import static org.telegrapher.line.Quantity.LENGTH;
import static org.telegrapher.line.Quantity.V1;
import static org.telegrapher.line.Quantity.V2;
import static org.telegrapher.line.Quantity.VX;
import static org.telegrapher.line.Quantity.X;
import static org.telegrapher.line.Quantity.Z0;
import static org.telegrapher.line.Quantity.ZIN;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.complex.Complex;

/** Identities that hold for any passive line, built here from R, L, G and C. */
@PropertyDefaults(tries = 300, edgeCases = EdgeCasesMode.NONE)
class SolverPropertiesTest {
  record Cable(double r, double l, double g, double c, double length) {
    Solution solve(double metres, Map<Quantity, Complex> ends, Termination load) {
      Map<Quantity, Complex> given = new HashMap<>(ends);
      given.put(Quantity.RESISTANCE, real(r));
      given.put(Quantity.INDUCTANCE, real(l * 1e-7));
      given.put(Quantity.CONDUCTANCE, real(g * 1e-4));
      given.put(Quantity.CAPACITANCE, real(c * 1e-11));
      given.put(Quantity.FREQUENCY, real(3e7));
      given.put(LENGTH, real(metres));
      return Solver.solve(new Knowns(given, load));
    }
  }

  @Provide
  Arbitrary<Cable> cables() {
    return Combinators.combine(
            between(0, 20), between(1, 9), between(0, 20), between(2, 12), between(0.01, 8))
        .as(Cable::new);
  }

  @Provide
  Arbitrary<Termination> loads() {
    return Arbitraries.oneOf(
        Arbitraries.of(Termination.Named.values()).map(named -> named),
        Combinators.combine(between(0.01, 500), between(-500, 500))
            .as((re, im) -> Termination.of(Complex.ofCartesian(re, im))));
  }

  @Property(seed = "1")
  void theDeterminantIsOne(@ForAll("cables") Cable cable) {
    Solution f = cable.solve(cable.length(), Map.of(), null);
    Complex determinant = get(f, A).multiply(get(f, D)).subtract(get(f, B).multiply(get(f, C)));
    assertClose(determinant, Complex.ONE, 1 + get(f, A).norm());
  }

  @Property(seed = "2")
  void twoLengthsCascadeToTheirSum(@ForAll("cables") Cable cable) {
    Solution p = cable.solve(cable.length(), Map.of(), null);
    Solution q = cable.solve(1.7, Map.of(), null);
    Solution whole = cable.solve(cable.length() + 1.7, Map.of(), null);
    double z0 = get(whole, Z0).abs();
    double size = 1 + get(whole, A).abs();
    assertClose(product(p, A, q, A).add(product(p, B, q, C)), get(whole, A), size);
    assertClose(product(p, A, q, B).add(product(p, B, q, D)), get(whole, B), size * z0);
    assertClose(product(p, C, q, A).add(product(p, D, q, C)), get(whole, C), size / z0);
    assertClose(product(p, C, q, B).add(product(p, D, q, D)), get(whole, D), size);
  }

  @Property(seed = "3")
  void theTwoBoundaryFormsAgree(@ForAll("cables") Cable cable) {
    Complex x = real(0.3 * cable.length());
    Complex volts = Complex.ofCartesian(3, -4);
    Complex amperes = Complex.ofCartesian(0.02, 0.05);
    Solution back = cable.solve(cable.length(), Map.of(V2, volts, I2, amperes, X, x), null);
    Solution forth =
        cable.solve(cable.length(), Map.of(V1, get(back, V1), I1, get(back, I1), X, x), null);
    double growth = 1 + get(back, A).norm();
    assertClose(get(forth, VX), get(back, VX), 20 * growth);
    assertClose(get(forth, IX), get(back, IX), growth);
    assertClose(get(forth, V2), volts, 20 * growth);
    assertClose(get(forth, I2), amperes, growth);
  }

  @Property(seed = "4")
  void aPassiveLineNeverGainsPower(
      @ForAll("cables") Cable cable, @ForAll("loads") Termination load) {
    Map<Quantity, Complex> source =
        Map.of(Quantity.VG, real(10), Quantity.ZG, real(50), X, real(cable.length() / 2));
    Solution at = cable.solve(cable.length(), source, load);
    assertThat(power(at, V1, I1) + 1e-12).isGreaterThanOrEqualTo(power(at, VX, IX));
    assertThat(power(at, VX, IX) + 1e-12).isGreaterThanOrEqualTo(power(at, V2, I2));
    assertThat(power(at, V2, I2)).isGreaterThan(-1e-12);
  }

  @Property(seed = "5")
  void aMatchedLineLooksLikeZ0AtAnyLength(@ForAll("cables") Cable cable) {
    double omega = 2 * Math.PI * 3e7;
    Complex z0 =
        Complex.ofCartesian(cable.r(), omega * cable.l() * 1e-7)
            .divide(Complex.ofCartesian(cable.g() * 1e-4, omega * cable.c() * 1e-11))
            .sqrt();
    for (double times : new double[] {1e-9, 1, 1e5}) {
      Solution matched = cable.solve(times * cable.length(), Map.of(), Termination.Named.MATCHED);
      assertClose(get(matched, ZIN), z0, z0.abs());
    }
  }

  @Property(seed = "6")
  void aLineOfAnyLossHasOrdinaryVoltages(
      @ForAll("cables") Cable cable, @ForAll("loads") Termination load) {
    Map<Quantity, Complex> source =
        Map.of(Quantity.VG, real(10), Quantity.ZG, real(50), X, real(2));
    Solution solution = cable.solve(1e6, source, load);
    for (Quantity quantity : List.of(V1, I1, VX, IX, V2, I2)) {
      assertThat(get(solution, quantity).isFinite()).as(quantity.id()).isTrue();
    }
  }

  private static Arbitrary<Double> between(double least, double most) {
    return Arbitraries.doubles().between(least, most);
  }

  private static Complex real(double value) {
    return Complex.ofCartesian(value, 0);
  }

  private static Complex get(Solution solution, Quantity quantity) {
    return solution.get(quantity).orElseThrow();
  }

  private static Complex product(Solution p, Quantity left, Solution q, Quantity right) {
    return get(p, left).multiply(get(q, right));
  }

  private static double power(Solution solution, Quantity voltage, Quantity current) {
    return get(solution, voltage).multiply(get(solution, current).conj()).real();
  }

  private static void assertClose(Complex found, Complex expected, double scale) {
    assertThat(found.subtract(expected).abs())
        .as("%s against %s", found, expected)
        .isLessThanOrEqualTo(1e-11 * scale);
  }
}
