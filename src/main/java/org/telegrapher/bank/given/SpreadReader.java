package org.telegrapher.bank.given;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.working.Term;
import org.telegrapher.bank.working.Vocabulary;
import org.telegrapher.bank.yaml.Node;
import org.telegrapher.line.Termination;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.Formula;

/** Reads the values that a given may take. They may depend on the givens above it. */
public final class SpreadReader {
  private static final List<String> KEYS =
      List.of("value", "oneOf", "from", "to", "step", "re", "im", "magnitude", "angle");

  private final Vocabulary vocabulary;
  private final List<Term> earlier;

  public SpreadReader(Vocabulary vocabulary, List<Term> earlier) {
    this.vocabulary = vocabulary;
    this.earlier = earlier;
  }

  public Spread read(Node node, boolean isLoad) {
    if (node.isList()) {
      return new Spread.OneOf(node.items().stream().map(item -> read(item, isLoad)).toList());
    }
    if (!node.isMap()) {
      Optional<Termination.Named> named = Termination.Named.fromId(node.text());
      return isLoad && named.isPresent()
          ? new Spread.Named(named.get())
          : checked(node, new Spread.Fixed(formula(node)));
    }
    node.allowOnly(KEYS);
    if (node.has("value") || node.has("oneOf")) {
      String key = node.has("value") ? "value" : "oneOf";
      node.allowOnly(List.of(key));
      return read(node.get(key), isLoad);
    }
    if (node.has("re") || node.has("im")) {
      node.allowOnly(List.of("re", "im"));
      return new Spread.Rectangular(read(node.get("re"), false), read(node.get("im"), false));
    }
    if (node.has("magnitude") || node.has("angle")) {
      node.allowOnly(List.of("magnitude", "angle"));
      return new Spread.Polar(read(node.get("magnitude"), false), read(node.get("angle"), false));
    }
    return checked(
        node,
        new Spread.Range(
            formula(node.get("from")), formula(node.get("to")), formula(node.get("step"))));
  }

  private Formula formula(Node node) {
    Formula formula = node.as(vocabulary::parse);
    for (Term term : vocabulary.termsOf(formula)) {
      if (!earlier.contains(term)) {
        throw node.mistake(Message.of("bank.not-given-above", term.name()));
      }
    }
    return formula;
  }

  /** A spread that depends on nothing can be tried now, while its line is known. */
  private static Spread checked(Node node, Spread spread) {
    List<Formula> formulas =
        spread instanceof Spread.Range range
            ? List.of(range.from(), range.to(), range.step())
            : List.of(((Spread.Fixed) spread).formula());
    if (formulas.stream().allMatch(formula -> formula.symbols().isEmpty())) {
      try {
        spread.draw(count -> 0, new Complex[0]);
      } catch (Refusal e) {
        throw node.mistake(e.reason());
      }
    }
    return spread;
  }
}
