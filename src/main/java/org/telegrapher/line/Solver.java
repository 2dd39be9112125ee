package org.telegrapher.line;

import static org.telegrapher.line.Quantity.ALPHA;
import static org.telegrapher.line.Quantity.BETA;
import static org.telegrapher.line.Quantity.CAPACITANCE;
import static org.telegrapher.line.Quantity.CONDUCTANCE;
import static org.telegrapher.line.Quantity.FREQUENCY;
import static org.telegrapher.line.Quantity.INDUCTANCE;
import static org.telegrapher.line.Quantity.LENGTH;
import static org.telegrapher.line.Quantity.RESISTANCE;
import static org.telegrapher.line.Quantity.X;
import static org.telegrapher.line.Quantity.Z0;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.message.Refusal;

/** Solves one uniform line exactly. */
public final class Solver {
  private static final Set<Quantity> SECONDARY = EnumSet.of(Z0, ALPHA, BETA);
  private static final Set<Quantity> PRIMARY =
      EnumSet.of(RESISTANCE, INDUCTANCE, CONDUCTANCE, CAPACITANCE);

  /** Past this many radians a double no longer holds the phase to a useful precision. */
  private static final double LONGEST_PHASE = 1e9;

  private Solver() {}

  /** Whether these names, and no others, describe a line and its ends. */
  public static boolean takes(Set<Quantity> given, boolean hasLoad) {
    Optional<Drive> drive = Drive.find(given, hasLoad);
    if (drive.isEmpty() || !given.contains(LENGTH)) {
      return false;
    }
    Set<Quantity> line = EnumSet.copyOf(given);
    line.removeAll(drive.get().quantities());
    line.removeAll(List.of(LENGTH, X, FREQUENCY));
    return line.equals(SECONDARY) || (line.equals(PRIMARY) && given.contains(FREQUENCY));
  }

  /**
   * @throws Refusal naming the givens that are missing, impossible or contradictory
   */
  public static Solution solve(Knowns knowns) {
    Line line = line(knowns);
    Solution solution = new Solution();
    putConstants(line, knowns, solution);
    if (knowns.has(LENGTH) && Double.isFinite(knowns.size(LENGTH))) {
      putFParameters(line, knowns.size(LENGTH), solution);
    }
    checkPositions(line, knowns);
    new Ends(line, knowns, solution).solve();
    return solution;
  }

  private static Line line(Knowns knowns) {
    if (!named(knowns, PRIMARY).isEmpty()) {
      if (!named(knowns, SECONDARY).isEmpty()) {
        throw Refusal.of("line.two-descriptions", named(knowns, SECONDARY));
      }
      return Line.fromConstants(
          knowns.size(RESISTANCE),
          knowns.size(INDUCTANCE),
          knowns.size(CONDUCTANCE),
          knowns.size(CAPACITANCE),
          knowns.size(FREQUENCY));
    }
    Complex z0 = knowns.complex(Z0);
    if (z0.real() <= 0) {
      throw Refusal.of("line.z0-not-positive");
    }
    return new Line(z0, knowns.size(ALPHA), knowns.size(BETA));
  }

  private static List<String> named(Knowns knowns, Set<Quantity> among) {
    List<String> ids = new ArrayList<>();
    for (Quantity quantity : among) {
      if (knowns.has(quantity)) {
        ids.add(quantity.id());
      }
    }
    return ids;
  }

  private static void checkPositions(Line line, Knowns knowns) {
    if (knowns.has(X) && knowns.has(LENGTH)) {
      if (Exact.sum(knowns.size(LENGTH), -knowns.size(X)) < 0) {
        throw Refusal.of("line.off-the-line", knowns.size(X), knowns.size(LENGTH));
      }
    }
    for (Quantity distance : List.of(LENGTH, X)) {
      double metres = knowns.has(distance) ? knowns.size(distance) : 0;
      if (Double.isFinite(metres)
          && (line.beta() * metres > LONGEST_PHASE || Double.isInfinite(line.alpha() * metres))) {
        throw Refusal.of("line.out-of-range", "alpha, beta, " + distance.id());
      }
    }
  }

  private static void putConstants(Line line, Knowns knowns, Solution solution) {
    solution.putFinite(Quantity.GAMMA, line.gamma());
    solution.putFinite(ALPHA, line.alpha());
    solution.putFinite(BETA, line.beta());
    solution.putFinite(Z0, line.z0());
    if (line.beta() > 0) {
      solution.putFinite(Quantity.WAVELENGTH, 2 * Math.PI / line.beta());
      if (knowns.has(FREQUENCY)) {
        solution.putFinite(Quantity.VELOCITY, 2 * Math.PI * knowns.size(FREQUENCY) / line.beta());
      }
    }
  }

  /** The columns of F are the sending end's phasors for (V2, I2) = (1, 0) and (0, 1). */
  private static void putFParameters(Line line, double length, Solution solution) {
    Phasors open = line.towardSource(Phasors.of(Complex.ONE, Complex.ZERO), length);
    Phasors shorted = line.towardSource(Phasors.of(Complex.ZERO, Complex.ONE), length);
    solution.putFinite(Quantity.A, open.voltage());
    solution.putFinite(Quantity.B, shorted.voltage());
    solution.putFinite(Quantity.C, open.current());
    solution.putFinite(Quantity.D, open.voltage());
  }
}
