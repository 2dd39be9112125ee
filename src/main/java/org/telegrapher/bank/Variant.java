package org.telegrapher.bank;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.given.Given;
import org.telegrapher.bank.given.GivenValue;
import org.telegrapher.bank.working.Step;
import org.telegrapher.bank.working.Term;
import org.telegrapher.bank.working.Vocabulary;
import org.telegrapher.bank.working.WorkedStep;
import org.telegrapher.bank.working.Working;
import org.telegrapher.line.Quantity;
import org.telegrapher.line.Termination;
import org.telegrapher.line.theory.Condition;
import org.telegrapher.message.Language;
import org.telegrapher.message.Refusal;

/** A template with one student's givens. Nothing is solved until it is asked for. */
public final class Variant {
  private final Template template;
  private final Givens givens;
  private volatile @Nullable Circuit circuit;

  private Variant(Template template, Givens givens) {
    this.template = template;
    this.givens = givens;
  }

  /**
   * @throws Refusal if a given of the template is missing
   */
  public static Variant of(Template template, Givens givens) {
    Variant variant = new Variant(template, givens);
    template.model().givens().forEach(variant::valueOf);
    return variant;
  }

  public Template template() {
    return template;
  }

  public Givens givens() {
    return givens;
  }

  /** The problem as this student reads it: Markdown, with TeX between dollar signs. */
  public String statement(Language language) {
    return Statement.fill(this, template.text().in(language), language);
  }

  /** The author's words before the worked steps, written as the statement is. May be empty. */
  public String explanation(Language language) {
    return Statement.fill(this, template.solution().in(language), language);
  }

  public Key key(Part part) {
    if (part.ask() instanceof Ask.Value ask) {
      return Key.of(part, ask, value(part, ask), circuit().isExact());
    }
    if (part.ask() instanceof Ask.Derivation ask) {
      return new Key(ask.key().text(), ask.key().tex(), Optional.empty());
    }
    String letter = rightOption((Ask.Choice) part.ask()).id();
    return new Key(letter, "\\text{(" + letter + ")}", Optional.empty());
  }

  /** The key of a numeric part, in the part's unit. */
  public Complex value(Part part, Ask.Value ask) {
    return ask.shown(circuit().value(ask.term()).orElseThrow(), part.unit());
  }

  /** Any quantity that follows from the givens, in the unit that it is held in. */
  public Optional<Complex> find(Quantity quantity) {
    return circuit().value(Vocabulary.term(quantity));
  }

  public Option rightOption(Ask.Choice choice) {
    for (Ask.Rule rule : choice.rules()) {
      if (rule.comparisons().stream().allMatch(comparison -> comparison.holds(working()))) {
        return rule.option();
      }
    }
    throw Refusal.of("bank.no-right-option");
  }

  /** Whether the problem gives this quantity. */
  public boolean gives(Quantity quantity) {
    return circuit().givenTerms().contains(Vocabulary.term(quantity));
  }

  /** Empty where the problem has no load. */
  public Optional<Termination> load() {
    return Optional.ofNullable(circuit().load());
  }

  public Set<Condition> conditions() {
    return Set.copyOf(circuit().conditions());
  }

  /** The terms that have a value in the statement. */
  public List<Term> givenTerms() {
    return circuit().givenTerms();
  }

  public Working working() {
    return circuit().working();
  }

  /** The working of a student who took open for short, or short for open. */
  public Optional<Working> workingWithOtherEnd() {
    return circuit().workingWithOtherEnd();
  }

  /** The steps of a part's worked solution, less those that earlier parts have shown. */
  public List<WorkedStep> steps(Part part) {
    Set<Step> shown = new LinkedHashSet<>();
    List<WorkedStep> steps = new ArrayList<>();
    for (Part each : template.parts()) {
      for (Term term : each.ask().terms()) {
        for (Step step : working().route().stepsTo(term)) {
          boolean isNew = shown.add(step);
          if (each.id().equals(part.id()) && (isNew || step.result().equals(term))) {
            steps.add(WorkedStep.of(step, working(), circuit().isExact()));
          }
        }
      }
    }
    return steps;
  }

  GivenValue valueOf(Given given) {
    GivenValue value = givens.find(given.name());
    if (value == null) {
      throw Refusal.of("bank.given-missing", template.id(), given.name());
    }
    return value;
  }

  private Circuit circuit() {
    Circuit solved = circuit;
    if (solved == null) {
      solved = new Circuit(template.model(), this::valueOf);
      circuit = solved;
    }
    return solved;
  }
}
