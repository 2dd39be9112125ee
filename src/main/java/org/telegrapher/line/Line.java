package org.telegrapher.line;

import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.message.Refusal;

/** A uniform line, of any length. */
record Line(Complex z0, double alpha, double beta) {
  /** γ = √(ZY) and Z0 = √(Z/Y). The real closed form for α would cancel on a low-loss line. */
  static Line fromConstants(double r, double l, double g, double c, double frequency) {
    double omega = 2 * Math.PI * frequency;
    Complex series = Complex.ofCartesian(r, omega * l);
    Complex shunt = Complex.ofCartesian(g, omega * c);
    if (Exact.isZero(series) || Exact.isZero(shunt)) {
      throw Refusal.of(Exact.isZero(series) ? "line.no-series" : "line.no-shunt");
    }
    Complex product = series.multiply(shunt);
    // A negative zero would select the branch with β < 0.
    Complex gamma = Complex.ofCartesian(product.real(), Math.abs(product.imag())).sqrt();
    // Z/Y = Z conj(Y)/|Y|², written out so that a distortionless line's Z0 is exactly real.
    Complex z0 =
        Complex.ofCartesian(r * g + omega * l * omega * c, omega * Exact.sum(l * g, -r * c))
            .sqrt()
            .divide(shunt.abs());
    if (!gamma.isFinite() || !z0.isFinite() || Exact.isZero(z0)) {
      throw Refusal.of("line.out-of-range", "rlgc, f");
    }
    return new Line(z0, gamma.real(), gamma.imag());
  }

  Complex gamma() {
    return Complex.ofCartesian(alpha, beta);
  }

  /**
   * The phasors at a distance toward the source, or toward the load if it is negative: V′ = V cosh
   * γd + Z0 I sinh γd, and I′ = I cosh γd + (V/Z0) sinh γd.
   */
  Phasors towardSource(Phasors from, double distance) {
    if (distance < 0) {
      Phasors mirrored = towardSource(reversed(from), -distance);
      return reversed(mirrored);
    }
    double loss = alpha * distance;
    Complex turn = Exact.turn(beta * distance);
    Complex drop = z0.multiply(from.i());
    if (loss > 1) {
      return asWaves(from, drop, loss, turn);
    }
    double cosh = Math.cosh(loss);
    double sinh = Math.sinh(loss);
    Complex coshGamma = Complex.ofCartesian(cosh * turn.real(), sinh * turn.imag());
    Complex sinhGamma = Complex.ofCartesian(sinh * turn.real(), cosh * turn.imag());
    return new Phasors(
        Exact.sum(from.v().multiply(coshGamma), drop.multiply(sinhGamma)),
        Exact.sum(from.i().multiply(coshGamma), from.v().divide(z0).multiply(sinhGamma)),
        from.nepers());
  }

  /** Γ = (V − Z0 I)/(V + Z0 I). */
  Complex reflection(Phasors at) {
    Complex drop = z0.multiply(at.i());
    return Exact.ratio(Exact.difference(at.v(), drop), Exact.sum(at.v(), drop));
  }

  /**
   * (1 + |Γ|)/(1 − |Γ|), with 1 − |Γ|² taken from Re(V conj(Z0 I)) so that it does not cancel near
   * total reflection. NaN where |Γ| > 1.
   */
  double standingWaveRatio(Phasors at) {
    Complex drop = z0.multiply(at.i());
    double size = Math.max(at.v().abs(), drop.abs());
    Complex v = at.v().divide(size);
    Complex u = drop.divide(size);
    double flow = v.real() * u.real() + v.imag() * u.imag();
    if (Math.abs(flow) <= Exact.NOISE * v.abs() * u.abs()) {
      return Double.POSITIVE_INFINITY;
    }
    double peak = v.add(u).abs() + v.subtract(u).abs();
    return flow < 0 ? Double.NaN : Math.max(1, peak * peak / (4 * flow));
  }

  /** On a lossy line cosh and sinh overflow or cancel, while the two waves stay exact. */
  private Phasors asWaves(Phasors from, Complex drop, double loss, Complex turn) {
    Complex incident = Exact.sum(from.v(), drop).multiply(turn).divide(2);
    Complex reflected = Exact.difference(from.v(), drop).multiply(turn.conj()).divide(2);
    if (Exact.isZero(incident)) {
      return new Phasors(reflected, reflected.negate().divide(z0), from.nepers() - loss);
    }
    Complex faded = reflected.multiply(Math.exp(-2 * loss));
    return new Phasors(
        incident.add(faded), incident.subtract(faded).divide(z0), from.nepers() + loss);
  }

  private static Phasors reversed(Phasors at) {
    return new Phasors(at.v(), at.i().negate(), at.nepers());
  }
}
