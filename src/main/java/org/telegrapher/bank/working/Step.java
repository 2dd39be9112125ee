package org.telegrapher.bank.working;

import java.util.List;
import org.telegrapher.notation.Formula;

/** One line of a working: a term, and the formula that gives it. */
public record Step(Term result, Formula formula, List<Term> inputs) {
  public static Step of(Term result, String formula, Vocabulary vocabulary) {
    Formula parsed = vocabulary.parse(formula);
    return new Step(result, parsed, vocabulary.termsOf(parsed));
  }
}
