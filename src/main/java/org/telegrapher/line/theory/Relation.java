package org.telegrapher.line.theory;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.telegrapher.line.Quantity;

/**
 * One equation. Its formula is in the notation of answers, over the ids of quantities, so that the
 * text that a student is shown is the text that is evaluated.
 *
 * @param conditions all must hold
 * @param with quantities that the problem must give, although the formula does not use them
 * @param without quantities that the problem must not give
 */
public record Relation(
    Quantity result,
    String formula,
    Set<Condition> conditions,
    Set<Quantity> with,
    Set<Quantity> without) {

  /** Takes an equation such as {@code B = Z0*sinhGl}. */
  static Relation of(String equation, Condition... conditions) {
    int equals = equation.indexOf(" = ");
    return new Relation(
        Quantity.fromId(equation.substring(0, equals)).orElseThrow(),
        equation.substring(equals + 3),
        Set.of(conditions),
        Set.of(),
        Set.of());
  }

  /** Every relation. Of two that reach a result in as many steps, the earlier is used. */
  public static List<Relation> all() {
    return Stream.of(Lecture.RELATIONS, Neighbours.RELATIONS).flatMap(List::stream).toList();
  }

  /** The results that students derive, each over the symbols of a formula answer. */
  public static List<Relation> closedForms() {
    return ClosedForms.RELATIONS;
  }

  Relation with(Quantity... given) {
    return new Relation(result, formula, conditions, Set.of(given), without);
  }

  Relation without(Quantity... given) {
    return new Relation(result, formula, conditions, with, Set.of(given));
  }
}
