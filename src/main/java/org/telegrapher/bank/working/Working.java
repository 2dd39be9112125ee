package org.telegrapher.bank.working;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.line.Quantity;
import org.telegrapher.notation.Formula;
import org.telegrapher.notation.Numbers;

/**
 * A route with one student's numbers put in. It can be worked again wrongly, or with few digits.
 */
public final class Working {
  private final Route route;

  /** By slot. Those that the parts do not need are null. */
  private final Complex[] values;

  public Working(Route route, List<Term> givens, List<Complex> givenValues) {
    this.route = route;
    values = new Complex[route.vocabulary().terms().size()];
    for (Quantity loss : route.zeros()) {
      values[Vocabulary.term(loss).slot()] = Complex.ZERO;
    }
    for (int i = 0; i < givens.size(); i++) {
      values[givens.get(i).slot()] = givenValues.get(i);
    }
    for (Step step : route.askedSteps()) {
      values[step.result().slot()] = step.formula().evaluate(values);
    }
  }

  public Route route() {
    return route;
  }

  /** Empty where the term does not follow from the givens. It may be infinite or NaN. */
  public Optional<Complex> value(Term term) {
    if (values[term.slot()] != null) {
      return Optional.of(values[term.slot()]);
    }
    return route.reaches(term)
        ? Optional.of(including(List.of(term))[term.slot()])
        : Optional.empty();
  }

  /** The result when an alteration is followed through. Empty if it has no bearing on the term. */
  public Optional<Complex> altered(Term target, Alteration alteration) {
    Route.Chain chain = route.chain(target);
    if (!alteration.touches(chain.slots())) {
      return Optional.empty();
    }
    Complex[] altered = values.clone();
    boolean[] changed = new boolean[values.length];
    for (Term given : chain.givens()) {
      changed[given.slot()] = alteration.apply(given.slot(), altered);
    }
    for (Step step : chain.steps()) {
      int slot = step.result().slot();
      for (Term input : step.inputs()) {
        changed[slot] |= changed[input.slot()];
      }
      if (changed[slot]) {
        altered[slot] = step.formula().evaluate(altered);
      }
      changed[slot] |= alteration.apply(slot, altered);
    }
    return changed[target.slot()] ? Optional.of(altered[target.slot()]) : Optional.empty();
  }

  /** The result for a student who rounds every given and every operation. */
  public Complex rounded(Term target, int digits) {
    Route.Chain chain = route.chain(target);
    Complex[] rounded = values.clone();
    for (Term given : chain.givens()) {
      rounded[given.slot()] = Numbers.round(values[given.slot()], digits);
    }
    for (Step step : chain.steps()) {
      rounded[step.result().slot()] = step.formula().evaluate(rounded, digits);
    }
    return rounded[target.slot()];
  }

  /**
   * How far the result moves when each step is off by half a unit in its last digit, as a root sum
   * of squares for each component. Unlike {@link #rounded}, it owes nothing to the luck of one
   * order of operations.
   */
  public Complex roundingSpread(Term target, int digits) {
    Complex right = values[target.slot()];
    double real = 0;
    double imaginary = 0;
    for (Step step : route.stepsTo(target)) {
      Complex value = values[step.result().slot()];
      Complex nudge =
          Complex.ofCartesian(halfUnit(value.real(), digits), halfUnit(value.imag(), digits));
      Complex moved =
          altered(target, Alteration.ofValues(Map.of(step.result(), value.add(nudge))))
              .orElse(right)
              .subtract(right);
      real += moved.real() * moved.real();
      imaginary += moved.imag() * moved.imag();
    }
    return Complex.ofCartesian(Math.sqrt(real), Math.sqrt(imaginary));
  }

  /** Evaluates a formula over any terms that the route reaches. */
  Complex evaluate(Formula formula, List<Term> inputs) {
    return formula.evaluate(including(inputs));
  }

  private Complex[] including(List<Term> terms) {
    Complex[] more = values.clone();
    for (Term term : terms) {
      for (Step step : route.stepsTo(term)) {
        if (more[step.result().slot()] == null) {
          more[step.result().slot()] = step.formula().evaluate(more);
        }
      }
    }
    return more;
  }

  private static double halfUnit(double value, int digits) {
    return value == 0
        ? 0
        : 0.5 * StrictMath.pow(10, Math.floor(StrictMath.log10(Math.abs(value))) - digits + 1);
  }
}
