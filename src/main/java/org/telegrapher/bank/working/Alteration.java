package org.telegrapher.bank.working;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.line.Quantity;

/** A departure from the right working: some terms get other values, and the rest follow on. */
public final class Alteration {
  private final BitSet slots = new BitSet();
  private final Map<Integer, Step> formulas = new HashMap<>();
  private final Map<Integer, Complex> values = new HashMap<>();

  private Alteration() {}

  /** Takes equations such as {@code bl = bl*pi/180}, where the right side has the right values. */
  public static Alteration ofEquations(String... equations) {
    Alteration alteration = new Alteration();
    for (String equation : equations) {
      int equals = equation.indexOf(" = ");
      Term term = Vocabulary.term(Quantity.fromId(equation.substring(0, equals)).orElseThrow());
      alteration.slots.set(term.slot());
      alteration.formulas.put(
          term.slot(), Step.of(term, equation.substring(equals + 3), Vocabulary.THEORY));
    }
    return alteration;
  }

  /** Each value is in the unit that its term is held in. */
  public static Alteration ofValues(Map<Term, Complex> values) {
    Alteration alteration = new Alteration();
    values.forEach(
        (term, value) -> {
          alteration.slots.set(term.slot());
          alteration.values.put(term.slot(), value);
        });
    return alteration;
  }

  boolean touches(BitSet chain) {
    return slots.intersects(chain);
  }

  /** Alters one term's value in place, and says whether it did. */
  boolean apply(int slot, Complex[] working) {
    if (!slots.get(slot)) {
      return false;
    }
    Step step = formulas.get(slot);
    if (step != null) {
      for (Term input : step.inputs()) {
        if (working[input.slot()] == null) {
          return false;
        }
      }
    }
    Complex altered = step == null ? values.get(slot) : step.formula().evaluate(working);
    // A loss that is already zero cannot be got wrong, and need not be followed through.
    if (altered == null || (altered.norm() == 0 && working[slot].norm() == 0)) {
      return false;
    }
    working[slot] = altered;
    return true;
  }
}
