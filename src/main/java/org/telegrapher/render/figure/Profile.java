package org.telegrapher.render.figure;

import static org.telegrapher.line.Quantity.ALPHA;
import static org.telegrapher.line.Quantity.BETA;
import static org.telegrapher.line.Quantity.I1;
import static org.telegrapher.line.Quantity.I2;
import static org.telegrapher.line.Quantity.IX;
import static org.telegrapher.line.Quantity.LENGTH;
import static org.telegrapher.line.Quantity.V1;
import static org.telegrapher.line.Quantity.V2;
import static org.telegrapher.line.Quantity.VX;
import static org.telegrapher.line.Quantity.X;
import static org.telegrapher.line.Quantity.Z0;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.Figure;
import org.telegrapher.bank.Variant;
import org.telegrapher.line.Knowns;
import org.telegrapher.line.Quantity;
import org.telegrapher.line.Solution;
import org.telegrapher.line.Solver;
import org.telegrapher.line.Termination;
import org.telegrapher.line.theory.Condition;
import org.telegrapher.message.Refusal;

/**
 * |V(x)| and |I(x)| along a line, in SI units.
 *
 * @param samples evenly spaced from the sending end
 */
record Profile(List<Sample> samples, Optional<Sample> asked) {
  record Sample(double x, double voltage, double current) {}

  private static final int FEWEST_SAMPLES = 60;

  /** Enough to follow the sharp nulls of a standing wave. */
  private static final int SAMPLES_PER_HALF_WAVE = 48;

  /** Any more ripples than this would print as a solid block. */
  private static final int MOST_HALF_WAVES = 24;

  /** Empty unless the problem is one line whose voltage and current follow from the givens. */
  static Optional<Profile> of(Variant variant) {
    Map<Quantity, Complex> knowns = new EnumMap<>(Quantity.class);
    if (variant.template().figure() != Figure.LINE || !add(variant, knowns, Z0, ALPHA, BETA)) {
      return Optional.empty();
    }
    Optional<Double> x = variant.find(X).map(Complex::real);
    // Worked from its load, a lossy line's small reflected wave is not lost in rounding.
    Termination load = size(variant.find(V1)) > 0 ? variant.load().orElse(null) : null;
    double span;
    boolean isDriven;
    if (variant.conditions().contains(Condition.SEMI_INFINITE)) {
      knowns.put(LENGTH, real(Double.POSITIVE_INFINITY));
      span = 2 * x.orElse(0.0);
      isDriven = add(variant, knowns, V1);
    } else {
      span = add(variant, knowns, LENGTH) ? size(variant.find(LENGTH)) : 1.5 * x.orElse(0.0);
      isDriven =
          load != null
              ? add(variant, knowns, V1)
              : (variant.gives(V2) && add(variant, knowns, V2, I2)) || add(variant, knowns, V1, I1);
    }
    double halfWaves = size(variant.find(BETA)) * span / Math.PI;
    if (!isDriven || span <= 0 || halfWaves > MOST_HALF_WAVES) {
      return Optional.empty();
    }
    try {
      return sample(distance -> at(knowns, load, distance), span, halfWaves, x);
    } catch (Refusal e) {
      // An author's own formulas can describe what the solver does not take, such as x past l.
      return Optional.empty();
    }
  }

  double span() {
    return samples.get(samples.size() - 1).x();
  }

  private static Optional<Profile> sample(
      DoubleFunction<Sample> line, double span, double halfWaves, Optional<Double> asked) {
    int count = Math.max(FEWEST_SAMPLES, (int) (SAMPLES_PER_HALF_WAVE * halfWaves));
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i <= count; i++) {
      samples.add(line.apply(span * ((double) i / count)));
    }
    boolean isDrawable =
        samples.stream().allMatch(each -> Double.isFinite(each.voltage() + each.current()))
            && samples.stream().anyMatch(each -> each.voltage() > 0 && each.current() > 0);
    return isDrawable
        ? Optional.of(new Profile(samples, asked.map(line::apply)))
        : Optional.empty();
  }

  private static Sample at(Map<Quantity, Complex> knowns, @Nullable Termination load, double x) {
    knowns.put(X, real(x));
    Solution solution = Solver.solve(new Knowns(knowns, load));
    return new Sample(x, size(solution.get(VX)), size(solution.get(IX)));
  }

  /** Adds all of them, or none if one has no finite value. */
  private static boolean add(Variant variant, Map<Quantity, Complex> knowns, Quantity... wanted) {
    Map<Quantity, Complex> found = new EnumMap<>(Quantity.class);
    for (Quantity quantity : wanted) {
      variant.find(quantity).filter(Complex::isFinite).ifPresent(z -> found.put(quantity, z));
    }
    if (found.size() < wanted.length) {
      return false;
    }
    knowns.putAll(found);
    return true;
  }

  private static double size(Optional<Complex> value) {
    return value.map(Complex::abs).orElse(Double.NaN);
  }

  private static Complex real(double value) {
    return Complex.ofCartesian(value, 0);
  }
}
