package org.telegrapher.bank;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.given.Given;
import org.telegrapher.bank.given.GivenValue;
import org.telegrapher.bank.given.Spread;
import org.telegrapher.bank.working.Route;
import org.telegrapher.bank.working.Step;
import org.telegrapher.bank.working.Term;
import org.telegrapher.bank.working.Vocabulary;
import org.telegrapher.line.Quantity;
import org.telegrapher.line.Solver;
import org.telegrapher.line.Termination;
import org.telegrapher.line.theory.Condition;

/** The physics of a template: what is given and assumed, and the routes to what is asked. */
final class Model {
  private static final int MOST_READ_TEXTS = 1000;

  private record GivenText(String name, String text) {}

  private final Vocabulary vocabulary;
  private final List<Given> givens;
  private final Set<Condition> assumed;
  private final List<Step> definitions;
  private final List<Term> targets;
  private final boolean isOneLine;
  private final Map<Set<Condition>, Route> routes = new ConcurrentHashMap<>();
  private final Map<GivenText, Complex> readTexts = new ConcurrentHashMap<>();

  Model(
      Vocabulary vocabulary,
      List<Given> givens,
      Set<Condition> assumed,
      List<Step> definitions,
      List<Part> parts) {
    this.vocabulary = vocabulary;
    this.givens = List.copyOf(givens);
    this.assumed = assumed;
    this.definitions = List.copyOf(definitions);
    targets = parts.stream().flatMap(part -> part.ask().terms().stream()).toList();
    isOneLine = solverTakes(givens, assumed);
  }

  private static boolean solverTakes(List<Given> givens, Set<Condition> assumed) {
    Set<Quantity> names = EnumSet.noneOf(Quantity.class);
    for (Given given : givens) {
      given.term().quantity().ifPresent(names::add);
    }
    if (assumed.contains(Condition.LOSSLESS)) {
      names.add(Quantity.ALPHA);
    }
    boolean hasLoad = names.remove(Quantity.Z2);
    return Solver.takes(names, hasLoad);
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  List<Given> givens() {
    return givens;
  }

  /** As {@link Given#held}. A class shares a few texts such as pi/3, which are slow to read. */
  Complex held(Given given, GivenValue value) {
    if (!(value instanceof GivenValue.Text text)) {
      return given.held(value);
    }
    GivenText key = new GivenText(given.name(), text.text());
    Complex held = readTexts.get(key);
    if (held == null) {
      held = given.held(value);
      if (readTexts.size() < MOST_READ_TEXTS) {
        readTexts.put(key, held);
      }
    }
    return held;
  }

  /** Whether the givens are one line and its ends, so that the exact solver gives the keys. */
  boolean isOneLine() {
    return isOneLine;
  }

  Set<Condition> conditions(Termination.@Nullable Named load, boolean isLossless) {
    Set<Condition> conditions = EnumSet.noneOf(Condition.class);
    conditions.addAll(assumed);
    if (load != null) {
      conditions.add(Condition.of(load));
    }
    if (isLossless) {
      conditions.add(Condition.LOSSLESS);
    }
    if (conditions.contains(Condition.SEMI_INFINITE)) {
      conditions.add(Condition.MATCHED);
    }
    return conditions;
  }

  /** The conditions under each kind of load that can be drawn. */
  List<Set<Condition>> possibleConditions() {
    List<Set<Condition>> possible = new ArrayList<>();
    for (Given given : givens) {
      if (given.name().equals(Given.LOAD)) {
        for (Spread leaf : given.spread().leaves()) {
          possible.add(
              conditions(leaf instanceof Spread.Named named ? named.termination() : null, false));
        }
      }
    }
    return possible.isEmpty() ? List.of(conditions(null, false)) : possible;
  }

  Route route(Set<Condition> conditions) {
    Route route = routes.get(conditions);
    return route != null ? route : routes.computeIfAbsent(conditions, this::plan);
  }

  private Route plan(Set<Condition> conditions) {
    boolean isLoadNamed =
        conditions.contains(Condition.OPEN)
            || conditions.contains(Condition.SHORT)
            || conditions.contains(Condition.MATCHED);
    List<Term> known =
        givens.stream()
            .map(Given::term)
            .filter(term -> !(isLoadNamed && term.is(Quantity.Z2)))
            .toList();
    return new Route(vocabulary, known, conditions, definitions, targets);
  }
}
