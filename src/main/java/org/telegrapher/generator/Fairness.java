package org.telegrapher.generator;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Tolerance;
import org.telegrapher.bank.Variant;
import org.telegrapher.bank.working.Comparison;
import org.telegrapher.bank.working.Working;
import org.telegrapher.grading.SlipOutcome;
import org.telegrapher.grading.Target;
import org.telegrapher.grading.Trivial;
import org.telegrapher.line.Quantity;
import org.telegrapher.message.Refusal;

/** Judges whether a variant is fair to set. */
final class Fairness {
  /** What a careful student carries through each step. */
  private static final int DIGITS = 4;

  /** The share of the tolerance that rounding may use up, leaving room for other routes. */
  private static final double ROUNDING_SHARE = 0.5;

  /** A slip must miss by this many tolerances, so that it still misses once rounded. */
  private static final double SLIP_MARGIN = 2;

  private static final Tolerance AGREEMENT = Tolerance.relative(1e-7);

  private Fairness() {}

  /**
   * @throws Refusal if the variant must not be set at all
   */
  static Set<Flaw> inspect(Variant variant) {
    for (Comparison requirement : variant.template().requirements()) {
      if (!requirement.holds(variant.working())) {
        throw Refusal.of("generator.requirement", requirement.text());
      }
    }
    checkPosition(variant);
    Set<Flaw> flaws = new LinkedHashSet<>();
    for (Part part : variant.template().parts()) {
      if (part.ask() instanceof Ask.Value ask) {
        inspect(variant, part, ask, flaws);
      } else if (part.ask() instanceof Ask.Choice choice) {
        variant.rightOption(choice);
      }
    }
    return flaws;
  }

  private static void checkPosition(Variant variant) {
    if (variant.gives(Quantity.X) && variant.gives(Quantity.LENGTH)) {
      double x = variant.find(Quantity.X).orElseThrow().real();
      double length = variant.find(Quantity.LENGTH).orElseThrow().real();
      if (x < 0 || x > length) {
        throw Refusal.of("line.off-the-line", x, length);
      }
    }
  }

  private static void inspect(Variant variant, Part part, Ask.Value ask, Set<Flaw> flaws) {
    Target target = Target.of(variant, part, ask);
    Working working = variant.working();
    Optional<Complex> worked = working.value(ask.term()).map(held -> ask.shown(held, part.unit()));
    if (worked.filter(target.within(AGREEMENT)::accepts).isEmpty()) {
      throw Refusal.of("generator.undefined", part.id());
    }
    // An infinite key is seen by reasoning. No number of digits reaches it.
    if (target.key().isFinite()) {
      Complex rounded = ask.shown(working.rounded(ask.term(), DIGITS), part.unit());
      if (!target.accepts(rounded)) {
        throw Refusal.of("generator.ill-conditioned", part.id(), DIGITS);
      }
      Complex spread = ask.shown(working.roundingSpread(ask.term(), DIGITS), part.unit());
      Target tighter = target.within(part.tolerance().times(ROUNDING_SHARE));
      if (!tighter.accepts(rounded) || !tighter.accepts(target.key().add(spread))) {
        flaws.add(Flaw.touchy(part.id()));
      }
    }
    Target wider = target.within(part.tolerance().times(SLIP_MARGIN));
    if (Trivial.is(wider, variant, part)) {
      flaws.add(Flaw.trivial(part.id()));
    }
    for (SlipOutcome outcome : SlipOutcome.of(variant, part, ask)) {
      if (wider.accepts(outcome.value())) {
        boolean isIdentity = target.within(AGREEMENT).accepts(outcome.value());
        flaws.add(Flaw.hides(part.id(), outcome.slip(), isIdentity));
      }
    }
  }
}
