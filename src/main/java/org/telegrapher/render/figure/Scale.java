package org.telegrapher.render.figure;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.notation.Numbers;

/**
 * An axis from zero, with round steps and a prefix that keeps its numbers short.
 *
 * @param perUnit the size of the unit, in SI units
 */
record Scale(double step, double perUnit, String unit) {
  private static final String[] PREFIXES = {"n", "µ", "m", "", "k", "M"};
  private static final int NO_PREFIX = 3;

  static Scale reaching(double most, int mostSteps, String siUnit) {
    double decade = Math.pow(10, Math.floor(Math.log10(most / mostSteps)));
    double step = 10 * decade;
    for (double round : new double[] {5, 2, 1}) {
      step = most <= mostSteps * round * decade ? round * decade : step;
    }
    // 0.6 m reads better than 600 mm, and 1500 V than 1.5 kV.
    int thousands = (int) Math.floor(Math.log10(most * (most < 1 ? 2.5 : 0.5)) / 3);
    int prefix = most >= 1 && most < 2 ? NO_PREFIX : NO_PREFIX + thousands;
    prefix = Math.max(0, Math.min(PREFIXES.length - 1, prefix));
    return new Scale(step, Math.pow(1000, prefix - NO_PREFIX), PREFIXES[prefix] + siUnit);
  }

  /** The first tick at or past a value. */
  double ceiling(double value) {
    return step * Math.ceil(value / step - 1e-9);
  }

  List<Double> ticksUpTo(double limit) {
    List<Double> ticks = new ArrayList<>();
    for (int i = 0; i <= limit / step + 1e-9; i++) {
      ticks.add(i * step);
    }
    return ticks;
  }

  String number(double value) {
    return Numbers.text(Complex.ofCartesian(value / perUnit, 0), 4);
  }

  String withUnit(double value) {
    return number(value) + "\u00A0" + unit;
  }
}
