package org.telegrapher.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.telegrapher.bank.Template;
import org.telegrapher.line.theory.Condition;

/**
 * The flaws that a template's ranges leave no real way around, as Zin = Z0 on a matched line.
 * Drawing again for those would only waste draws, or squeeze the class into a few odd variants.
 */
final class Unavoidable {
  private static final int PROBES = 200;
  private static final int MOST_DRAWS = 5000;
  private static final double NEARLY_ALWAYS = 0.9;

  private record Case(Set<Condition> conditions, Flaw flaw) {}

  private final Map<Set<Condition>, Integer> draws = new HashMap<>();
  private final Map<Case, Integer> occurrences = new HashMap<>();

  private Unavoidable() {}

  /** Probes with fixed dice, so that the finding depends on the template alone. */
  static Unavoidable in(Template template) {
    Unavoidable found = new Unavoidable();
    Dice dice = new Dice("", "", template.id());
    for (int i = 0, probes = 0; i < MOST_DRAWS && probes < PROBES; i++) {
      if (Draw.of(template, dice) instanceof Draw.Usable usable) {
        probes++;
        Set<Condition> conditions = usable.variant().conditions();
        found.draws.merge(conditions, 1, Integer::sum);
        for (Flaw flaw : usable.flaws()) {
          found.occurrences.merge(new Case(conditions, flaw), 1, Integer::sum);
        }
      }
    }
    return found;
  }

  List<Flaw> avoidable(Draw.Usable draw) {
    Set<Condition> conditions = draw.variant().conditions();
    double nearlyAll = NEARLY_ALWAYS * draws.getOrDefault(conditions, 1);
    return draw.flaws().stream()
        .filter(flaw -> occurrences.getOrDefault(new Case(conditions, flaw), 0) < nearlyAll)
        .toList();
  }
}
