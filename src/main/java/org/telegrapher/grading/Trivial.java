package org.telegrapher.grading;

import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.bank.working.Term;

/** Recognises the values that a student could write without any working. */
public final class Trivial {
  private Trivial() {}

  /** Whether 0, ±1, ±j, ∞ or a given copied out would be accepted for the target's key. */
  public static boolean is(Target target, Variant variant, Part part) {
    if (!target.key().isFinite() || Target.isZero(target.key())) {
      return true;
    }
    for (Complex unit : new Complex[] {Complex.ONE, Complex.I}) {
      if (target.accepts(unit) || target.accepts(unit.negate())) {
        return true;
      }
    }
    Ask.Value ask = (Ask.Value) part.ask();
    for (Term given : variant.givenTerms()) {
      if (given.unit().equals(ask.term().unit())
          && target.accepts(ask.shown(variant.working().value(given).orElseThrow(), part.unit()))) {
        return true;
      }
    }
    return target.accepts(Complex.ZERO);
  }
}
