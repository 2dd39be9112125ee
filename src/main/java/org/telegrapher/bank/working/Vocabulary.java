package org.telegrapher.bank.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telegrapher.line.Quantity;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;
import org.telegrapher.notation.Formula;
import org.telegrapher.notation.Symbol;
import org.telegrapher.notation.Symbols;
import org.telegrapher.notation.Unit;

/**
 * The names that a template can use. The theory's come first, each in the slot of its ordinal, so
 * that a formula parsed once against the theory can be evaluated for every template.
 */
public final class Vocabulary {
  public static final Vocabulary THEORY = theory();

  private final List<Term> terms;
  private final Symbols symbols;

  private Vocabulary(List<Term> terms) {
    this.terms = List.copyOf(terms);
    this.symbols = Symbols.of(terms.stream().map(Term::symbol).toList());
  }

  private static Vocabulary theory() {
    List<Term> terms = new ArrayList<>();
    for (Quantity quantity : Quantity.values()) {
      Symbol symbol = new Symbol(quantity.id(), quantity.tex(), List.of());
      Unit unit = Unit.of(quantity.unit());
      terms.add(new Term(terms.size(), symbol, unit, quantity.title(), Optional.of(quantity)));
    }
    return new Vocabulary(terms);
  }

  @SuppressWarnings("EnumOrdinal") // A slot is never stored, so reordering the enum is safe.
  public static Term term(Quantity quantity) {
    return THEORY.terms.get(quantity.ordinal());
  }

  /** This vocabulary and one name of an author's own. */
  public Vocabulary with(String name, String tex, Unit unit, Words title) {
    List<Term> more = new ArrayList<>(terms);
    Symbol symbol = new Symbol(name, tex, List.of());
    more.add(
        new Term(
            terms.size(), symbol, unit, Message.of("bank.own-words", title), Optional.empty()));
    return new Vocabulary(more);
  }

  /** Finds a term by its id or its Greek letter. {@code V(x)} is {@code Vx}. */
  public Optional<Term> find(String name) {
    String plain = name.replace("(x)", "x");
    for (Term term : terms) {
      if (term.name().equals(plain) || term.symbol().text().equals(plain)) {
        return Optional.of(term);
      }
    }
    return Optional.empty();
  }

  public List<Term> terms() {
    return terms;
  }

  public Formula parse(String formula) {
    return Formula.parse(formula, symbols);
  }

  public List<Term> termsOf(Formula formula) {
    return formula.symbols().stream().map(this::termOf).toList();
  }

  Term termOf(Symbol symbol) {
    return terms.get(symbols.indexOf(symbol.name()));
  }
}
