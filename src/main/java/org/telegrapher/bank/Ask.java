package org.telegrapher.bank;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.working.Comparison;
import org.telegrapher.bank.working.Term;
import org.telegrapher.line.theory.Condition;
import org.telegrapher.notation.Form;
import org.telegrapher.notation.Formula;
import org.telegrapher.notation.Symbols;
import org.telegrapher.notation.Unit;

/** The kind of answer that a part wants. */
public sealed interface Ask {
  /**
   * A number.
   *
   * @param wrapsAround whether it is the angle of a phasor, so that a whole turn changes nothing
   */
  record Value(Term term, Set<Form> forms, boolean needsUnit, boolean wrapsAround) implements Ask {
    /** From the unit that the term is held in, to the unit beside the box. */
    public Complex shown(Complex held, Unit unit) {
      return unit.equals(term.unit()) ? held : unit.fromSi(term.unit().toSi(held));
    }

    public Complex held(Complex shown, Unit unit) {
      return unit.equals(term.unit()) ? shown : term.unit().fromSi(unit.toSi(shown));
    }
  }

  /**
   * A formula in some symbols.
   *
   * @param otherEnd the key if open and short were exchanged
   */
  record Derivation(
      Symbols symbols, Formula key, Set<Condition> conditions, Optional<Formula> otherEnd)
      implements Ask {}

  /** One of some options. The first rule that holds names the right one. */
  record Choice(List<Option> options, List<Rule> rules) implements Ask {}

  /** An option is right when all its comparisons hold. */
  record Rule(Option option, List<Comparison> comparisons) {}

  /** The terms that the key is worked out from. */
  default List<Term> terms() {
    if (this instanceof Choice choice) {
      return choice.rules().stream()
          .flatMap(rule -> rule.comparisons().stream())
          .flatMap(comparison -> comparison.terms().stream())
          .distinct()
          .toList();
    }
    return this instanceof Value value ? List.of(value.term()) : List.of();
  }
}
