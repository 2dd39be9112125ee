package org.telegrapher.course.model;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.telegrapher.grading.Hints;
import org.telegrapher.grading.Policy;
import org.telegrapher.message.Refusal;

/**
 * How answers are marked. It is changed by a regrade.
 *
 * @param carriedCredit the fraction earned by a part that follows from a wrong earlier one
 * @param changes the parts that differ from their templates
 */
public record Marking(double carriedCredit, boolean hints, Map<PartId, Change> changes) {
  public static final Marking DEFAULT = new Marking(Policy.DEFAULT.carriedCredit(), true, Map.of());

  /**
   * What is empty stays as the template has it.
   *
   * @param tolerance relative, as a fraction
   */
  public record Change(OptionalDouble points, OptionalDouble tolerance, boolean dropped) {
    public static final Change NONE =
        new Change(OptionalDouble.empty(), OptionalDouble.empty(), false);

    public Change {
      if (!(points.orElse(1) > 0 && points.orElse(1) <= 10_000)) {
        throw Refusal.of("course.points");
      }
      if (tolerance.isPresent() && !(tolerance.getAsDouble() > 0 && tolerance.getAsDouble() < 1)) {
        throw Refusal.of("course.tolerance");
      }
    }

    public Change withPoints(double value) {
      return new Change(OptionalDouble.of(value), tolerance, dropped);
    }

    public Change withTolerance(double fraction) {
      return new Change(points, OptionalDouble.of(fraction), dropped);
    }

    public Change withDropped(boolean drop) {
      return new Change(points, tolerance, drop);
    }
  }

  public Marking {
    if (!(carriedCredit >= 0 && carriedCredit <= 1)) {
      throw Refusal.of("course.carried-credit");
    }
    Map<PartId, Change> real = new HashMap<>(changes);
    real.values().removeIf(Change.NONE::equals);
    changes = Map.copyOf(real);
  }

  public Change of(PartId part) {
    return changes.getOrDefault(part, Change.NONE);
  }

  public Marking with(PartId part, Change change) {
    Map<PartId, Change> all = new HashMap<>(changes);
    all.put(part, change);
    return new Marking(carriedCredit, hints, all);
  }

  /** The marker's policy. Guarded hints are for a student who has graded attempts left. */
  public Policy policy(boolean guarded) {
    return new Policy(carriedCredit, !hints ? Hints.OFF : guarded ? Hints.GUARDED : Hints.FULL);
  }
}
