package org.telegrapher.line;

import org.apache.commons.numbers.complex.Complex;

/**
 * The voltage and current at one point, as (v, i) × e^nepers. Keeping the growth apart lets ratios
 * come out right on a line whose cosh γl overflows.
 */
record Phasors(Complex v, Complex i, double nepers) {
  static Phasors of(Complex voltage, Complex current) {
    return new Phasors(voltage, current, 0);
  }

  Complex voltage() {
    return Exact.grown(v, nepers);
  }

  Complex current() {
    return Exact.grown(i, nepers);
  }

  Complex impedance() {
    return Exact.ratio(v, i);
  }

  Phasors times(Complex factor, double moreNepers) {
    return new Phasors(v.multiply(factor), i.multiply(factor), nepers + moreNepers);
  }
}
