package org.telegrapher.bank.working;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.telegrapher.line.Quantity;
import org.telegrapher.line.theory.Condition;

/** How every term follows from a template's givens, under one set of conditions. */
public final class Route {
  private static final List<Quantity> LOSSES =
      List.of(
          Quantity.ALPHA,
          Quantity.ALPHA_L,
          Quantity.ALPHA_X,
          Quantity.ALPHA_D,
          Quantity.RESISTANCE,
          Quantity.CONDUCTANCE);

  /** Everything that one term rests on, itself included: givens first, then steps in order. */
  record Chain(List<Term> givens, List<Step> steps, BitSet slots) {}

  private final Vocabulary vocabulary;
  private final BitSet given = new BitSet();
  private final List<Quantity> zeros;
  private final List<Step> asked = new ArrayList<>();
  private final List<Step> all = new ArrayList<>();
  private final AtomicReferenceArray<@Nullable Chain> chains;

  /**
   * @param targets what the parts ask, in their order, so that later ones build on earlier ones
   */
  public Route(
      Vocabulary vocabulary,
      List<Term> givens,
      Set<Condition> conditions,
      List<Step> definitions,
      List<Term> targets) {
    this.vocabulary = vocabulary;
    chains = new AtomicReferenceArray<>(vocabulary.terms().size());
    givens.forEach(term -> given.set(term.slot()));
    zeros = conditions.contains(Condition.LOSSLESS) ? LOSSES : List.of();
    zeros.forEach(loss -> given.set(Vocabulary.term(loss).slot()));
    Planner planner = new Planner(given, conditions, definitions);
    targets.forEach(target -> asked.addAll(planner.reach(target)));
    all.addAll(asked);
    all.addAll(planner.reachTheRest());
  }

  public boolean reaches(Term term) {
    return given.get(term.slot()) || !stepsTo(term).isEmpty();
  }

  /** Whether the first term is worked out from the second. */
  public boolean restsOn(Term term, Term earlier) {
    return term.slot() != earlier.slot() && chain(term).slots().get(earlier.slot());
  }

  /** The steps that reach a term from the givens, in order. */
  public List<Step> stepsTo(Term term) {
    return chain(term).steps();
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  List<Quantity> zeros() {
    return zeros;
  }

  List<Step> askedSteps() {
    return asked;
  }

  Chain chain(Term term) {
    Chain chain = chains.get(term.slot());
    if (chain == null) {
      chain = trace(term);
      chains.set(term.slot(), chain);
    }
    return chain;
  }

  private Chain trace(Term term) {
    BitSet slots = new BitSet();
    slots.set(term.slot());
    Deque<Step> steps = new ArrayDeque<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      Step step = all.get(i);
      if (slots.get(step.result().slot())) {
        steps.addFirst(step);
        step.inputs().forEach(input -> slots.set(input.slot()));
      }
    }
    List<Term> givens =
        slots.stream().filter(given::get).mapToObj(vocabulary.terms()::get).toList();
    return new Chain(givens, List.copyOf(steps), slots);
  }
}
