package org.telegrapher.bank;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.given.Given;
import org.telegrapher.bank.given.GivenValue;
import org.telegrapher.bank.working.Term;
import org.telegrapher.bank.working.Working;
import org.telegrapher.line.Knowns;
import org.telegrapher.line.Quantity;
import org.telegrapher.line.Solution;
import org.telegrapher.line.Solver;
import org.telegrapher.line.Termination;
import org.telegrapher.line.theory.Condition;

/**
 * A variant's givens as numbers, and what follows from them. A value comes from the exact solver
 * where it has one, and otherwise from the working, which a right answer then never pays for.
 */
final class Circuit {
  private final Model model;
  private final List<Term> terms = new ArrayList<>();
  private final List<Complex> values = new ArrayList<>();
  private final @Nullable Termination load;
  private final Set<Condition> conditions;
  private final @Nullable Solution solution;
  private final boolean hasPi;
  private volatile @Nullable Working working;

  Circuit(Model model, Function<Given, GivenValue> valueOf) {
    this.model = model;
    Termination end = null;
    boolean sawPi = false;
    for (Given given : model.givens()) {
      GivenValue value = valueOf.apply(given);
      Termination.Named named = given.named(value).orElse(null);
      Complex number = named == null ? model.held(given, value) : Complex.ZERO;
      if (given.term().is(Quantity.Z2)) {
        end = named != null ? named : termination(number);
      }
      if (!given.term().is(Quantity.Z2) || end instanceof Termination.Impedance) {
        terms.add(given.term());
        values.add(number);
      }
      sawPi |= value instanceof GivenValue.Text text && text.text().contains("pi");
    }
    load = end;
    hasPi = sawPi;
    conditions =
        model.conditions(end instanceof Termination.Named named ? named : null, isLossless());
    solution = model.isOneLine() ? solve() : null;
  }

  private static Termination termination(Complex impedance) {
    return impedance.abs() == 0 ? Termination.Named.SHORT : Termination.of(impedance);
  }

  private boolean isLossless() {
    return isGivenAsZero(Quantity.ALPHA)
        || (isGivenAsZero(Quantity.RESISTANCE) && isGivenAsZero(Quantity.CONDUCTANCE));
  }

  private boolean isGivenAsZero(Quantity quantity) {
    for (int i = 0; i < terms.size(); i++) {
      if (terms.get(i).is(quantity)) {
        return values.get(i).real() == 0;
      }
    }
    return false;
  }

  private Solution solve() {
    Map<Quantity, Complex> knowns = new EnumMap<>(Quantity.class);
    for (int i = 0; i < terms.size(); i++) {
      Optional<Quantity> quantity = terms.get(i).quantity();
      if (quantity.isPresent()) {
        knowns.put(quantity.get(), values.get(i));
      }
    }
    if (knowns.containsKey(Quantity.BETA)) {
      knowns.putIfAbsent(Quantity.ALPHA, Complex.ZERO);
    }
    return Solver.solve(new Knowns(knowns, load));
  }

  Optional<Complex> value(Term term) {
    if (solution != null && term.quantity().isPresent()) {
      Quantity quantity = term.quantity().get();
      if (solution.tooLarge().contains(quantity)) {
        return Optional.of(Complex.ofCartesian(Double.NaN, Double.NaN));
      }
      Optional<Complex> solved = solution.get(quantity);
      if (solved.isPresent()) {
        return solved;
      }
    }
    return working().value(term);
  }

  Working working() {
    Working worked = working;
    if (worked == null) {
      worked = new Working(model.route(conditions), terms, values);
      working = worked;
    }
    return worked;
  }

  Optional<Working> workingWithOtherEnd() {
    if (load != Termination.Named.OPEN && load != Termination.Named.SHORT) {
      return Optional.empty();
    }
    Termination.Named other =
        load == Termination.Named.OPEN ? Termination.Named.SHORT : Termination.Named.OPEN;
    return Optional.of(
        new Working(model.route(model.conditions(other, isLossless())), terms, values));
  }

  /** Whether a student would work in π and square roots, and not in decimals. */
  boolean isExact() {
    return hasPi && conditions.contains(Condition.LOSSLESS);
  }

  List<Term> givenTerms() {
    return Collections.unmodifiableList(terms);
  }

  @Nullable Termination load() {
    return load;
  }

  Set<Condition> conditions() {
    return conditions;
  }
}
