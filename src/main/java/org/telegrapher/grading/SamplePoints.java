package org.telegrapher.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.line.Knowns;
import org.telegrapher.line.Quantity;
import org.telegrapher.line.Solution;
import org.telegrapher.line.Solver;
import org.telegrapher.line.Termination;
import org.telegrapher.line.theory.Condition;
import org.telegrapher.notation.Formula;
import org.telegrapher.notation.Symbols;

/**
 * Compares formulas at a few real circuits. All symbols at a point belong to one line, so γ = α +
 * jβ and Z0 = √(Z/Y) hold. αl stays near 1, because on a long lossy line tanh, coth and 1 agree.
 */
final class SamplePoints {
  private static final int COUNT = 8;
  private static final long SEED = 1887;

  /** Lets 3.1416 stand for π. Formulas that differ do so by far more at one point or another. */
  private static final double AGREEMENT = 1e-4;

  private static final Map<Set<Condition>, List<Map<String, Complex>>> CIRCUITS =
      new ConcurrentHashMap<>();

  /** One circuit: its values by name, and in the order that a formula takes them. */
  record Point(Map<String, Complex> byName, Symbols symbols) {
    Complex get(String name) {
      return Objects.requireNonNull(byName.get(name), name);
    }

    Point with(String name, Complex value) {
      Map<String, Complex> changed = new HashMap<>(byName);
      changed.put(name, value);
      return new Point(changed, symbols);
    }

    Complex evaluate(Formula formula) {
      Complex[] values = new Complex[Symbols.standard().all().size()];
      symbols.all().forEach(each -> values[symbols.indexOf(each.name())] = get(each.name()));
      return formula.evaluate(values);
    }
  }

  private final List<Point> points;

  SamplePoints(Symbols symbols, Set<Condition> conditions) {
    points =
        CIRCUITS.computeIfAbsent(conditions, SamplePoints::circuits).stream()
            .map(circuit -> new Point(circuit, symbols))
            .toList();
  }

  boolean isUndefined(Formula formula) {
    return points.stream().allMatch(point -> point.evaluate(formula).isNaN());
  }

  boolean agree(Formula answer, Formula key) {
    return agree(answer, point -> point.evaluate(key));
  }

  boolean agree(Formula answer, Function<Point, Complex> key) {
    return agree(answer, key, AGREEMENT);
  }

  boolean areIdentical(Formula one, Formula other) {
    return agree(one, point -> point.evaluate(other), 1e-11);
  }

  private boolean agree(Formula answer, Function<Point, Complex> key, double tolerance) {
    for (Point point : points) {
      Complex wanted = key.apply(point);
      Complex found = point.evaluate(answer);
      boolean isSame =
          wanted.isFinite()
              ? found.subtract(wanted).abs() <= tolerance * wanted.abs()
              : wanted.isInfinite() && found.isInfinite();
      if (!isSame) {
        return false;
      }
    }
    return true;
  }

  private static List<Map<String, Complex>> circuits(Set<Condition> conditions) {
    // The language specification fixes this generator's sequence, so marks never change with it.
    Random random = new Random(SEED);
    List<Map<String, Complex>> circuits = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      circuits.add(circuit(i, random, conditions));
    }
    return List.copyOf(circuits);
  }

  private static Map<String, Complex> circuit(int index, Random random, Set<Condition> conditions) {
    double length = between(random, 1.3, 3.7);
    // Two points in each quadrant, clear of the poles at its edges.
    double beta = (index % 4 + between(random, 0.15, 0.85)) * Math.PI / 2 / length;
    double omega = between(random, 1e8, 3e8);
    double z0 = between(random, 40, 300);
    double series = conditions.contains(Condition.LOSSLESS) ? 0 : between(random, 0.3, 1.2);
    double shunt =
        series * (conditions.contains(Condition.DISTORTIONLESS) ? 1 : between(random, 0.1, 0.6));
    Map<Quantity, Complex> given =
        Map.of(
            Quantity.RESISTANCE, real(series * z0 / length),
            Quantity.INDUCTANCE, real(beta * z0 / omega),
            Quantity.CONDUCTANCE, real(shunt / z0 / length),
            Quantity.CAPACITANCE, real(beta / z0 / omega),
            Quantity.FREQUENCY, real(omega / (2 * Math.PI)),
            Quantity.LENGTH, real(length),
            Quantity.X, real(length * (between(random, 0.1, 0.4) + (index < 4 ? 0 : 0.5))),
            Quantity.V1, Complex.ofPolar(between(random, 2, 20), between(random, -3, 3)));
    Complex impedance = Complex.ofPolar(z0 * between(random, 1.5, 4), between(random, -1.2, 1.2));
    Solution solution = Solver.solve(new Knowns(given, load(conditions, impedance)));
    Map<String, Complex> byName = new HashMap<>();
    given.forEach((quantity, value) -> byName.put(quantity.id(), value));
    for (String name : List.of("Z0", "Z2", "gamma", "alpha", "beta", "I1", "V2", "I2")) {
      byName.put(name, Quantity.fromId(name).flatMap(solution::get).orElseThrow());
    }
    byName.put("C", real(beta / z0 / omega));
    byName.put("omega", real(omega));
    return Map.copyOf(byName);
  }

  private static Termination load(Set<Condition> conditions, Complex otherwise) {
    for (Termination.Named named : Termination.Named.values()) {
      if (conditions.contains(Condition.of(named))) {
        return named;
      }
    }
    return Termination.of(otherwise);
  }

  private static double between(Random random, double least, double most) {
    return least + (most - least) * random.nextDouble();
  }

  private static Complex real(double value) {
    return Complex.ofCartesian(value, 0);
  }
}
