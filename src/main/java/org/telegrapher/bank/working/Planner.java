package org.telegrapher.bank.working;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.telegrapher.line.Quantity;
import org.telegrapher.line.theory.Condition;
import org.telegrapher.line.theory.Relation;

/** Chains relations by the fewest steps, reusing whatever the parts before have found. */
final class Planner {
  private record Parsed(Relation relation, Step step) {}

  private static final List<Parsed> THEORY =
      Relation.all().stream()
          .map(
              relation ->
                  new Parsed(
                      relation,
                      Step.of(
                          Vocabulary.term(relation.result()),
                          relation.formula(),
                          Vocabulary.THEORY)))
          .toList();

  private final List<Step> usable;
  private final BitSet known;
  private final List<Term> asked = new ArrayList<>();

  Planner(BitSet given, Set<Condition> conditions, List<Step> definitions) {
    known = (BitSet) given.clone();
    usable = new ArrayList<>(definitions);
    // Z2 = 0 or ∞ would turn the general relations into 0/0. Those ends have their own.
    boolean isOpenOrShort =
        conditions.contains(Condition.OPEN) || conditions.contains(Condition.SHORT);
    for (Parsed parsed : THEORY) {
      Relation relation = parsed.relation();
      if (conditions.containsAll(relation.conditions())
          && !(isOpenOrShort && relation.result() == Quantity.Z2)
          && relation.with().stream().map(Vocabulary::term).map(Term::slot).allMatch(given::get)
          && relation.without().stream()
              .map(Vocabulary::term)
              .map(Term::slot)
              .noneMatch(given::get)) {
        usable.add(parsed.step());
      }
    }
  }

  /** The new steps that reach a term, in order, or none if nothing does. */
  List<Step> reach(Term target) {
    List<Step> steps = new ArrayList<>();
    collect(target, shortest(target), steps);
    asked.add(target);
    return steps;
  }

  /** Steps for everything else that follows, in order. */
  List<Step> reachTheRest() {
    Map<Integer, Step> chosen = shortest(null);
    List<Step> steps = new ArrayList<>();
    chosen.values().forEach(step -> collect(step.result(), chosen, steps));
    return steps;
  }

  private void collect(Term term, Map<Integer, Step> chosen, List<Step> into) {
    Step step = chosen.get(term.slot());
    if (step != null && !known.get(term.slot())) {
      known.set(term.slot());
      // The longest branch first, as a person would: the ends are settled before a point between.
      step.inputs().stream()
          .sorted(Comparator.comparingInt(input -> -depth(input, chosen)))
          .forEach(input -> collect(input, chosen, into));
      into.add(step);
    }
  }

  private static int depth(Term term, Map<Integer, Step> chosen) {
    Step step = chosen.get(term.slot());
    return step == null
        ? 0
        : 1 + step.inputs().stream().mapToInt(input -> depth(input, chosen)).max().orElse(0);
  }

  /** Dijkstra's method, where a term's distance is the number of different steps beneath it. */
  private Map<Integer, Step> shortest(@Nullable Term target) {
    Map<Integer, Step> chosen = new HashMap<>();
    Map<Integer, BitSet> beneath = new HashMap<>();
    known.stream().forEach(slot -> beneath.put(slot, new BitSet()));
    while (target == null || !beneath.containsKey(target.slot())) {
      Step best = null;
      BitSet fewest = null;
      for (Step step : usable) {
        BitSet needed = needs(step, beneath);
        if (needed == null) {
          continue;
        }
        int saved = fewest == null ? 1 : fewest.cardinality() - needed.cardinality();
        if (saved > 0 || (saved == 0 && best != null && recency(step) > recency(best))) {
          best = step;
          fewest = needed;
        }
      }
      if (best == null || fewest == null) {
        break;
      }
      chosen.put(best.result().slot(), best);
      beneath.put(best.result().slot(), fewest);
    }
    return chosen;
  }

  /** Of two equally short steps, a student takes the one that uses their latest answer. */
  private int recency(Step step) {
    return step.inputs().stream().mapToInt(asked::lastIndexOf).max().orElse(-1);
  }

  private static @Nullable BitSet needs(Step step, Map<Integer, BitSet> beneath) {
    if (beneath.containsKey(step.result().slot())) {
      return null;
    }
    BitSet needed = new BitSet();
    for (Term input : step.inputs()) {
      BitSet ofInput = beneath.get(input.slot());
      if (ofInput == null) {
        return null;
      }
      needed.or(ofInput);
    }
    needed.set(step.result().slot());
    return needed;
  }
}
