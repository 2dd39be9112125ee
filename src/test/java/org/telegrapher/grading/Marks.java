package org.telegrapher.grading;

import java.util.HashMap;
import java.util.Map;
import org.telegrapher.bank.Variant;

/** Marks one typed answer, for a test to look at. */
final class Marks {
  private Marks() {}

  /** Earlier answers are written as {@code gamma=0.1+j2}. */
  static Mark of(Variant variant, String part, String typed, String... earlier) {
    return under(Policy.DEFAULT, variant, part, typed, earlier);
  }

  static Mark under(Policy policy, Variant variant, String part, String typed, String... earlier) {
    Map<String, TypedAnswer> others = new HashMap<>();
    for (String answer : earlier) {
      String[] sides = answer.split("=", 2);
      others.put(sides[0], TypedAnswer.of(sides[1]));
    }
    return Marker.mark(
        variant,
        variant.template().part(part).orElseThrow(),
        TypedAnswer.of(typed),
        others,
        policy);
  }
}
