package org.telegrapher.bank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.telegrapher.bank.working.Comparison;
import org.telegrapher.bank.working.Step;
import org.telegrapher.bank.working.Term;
import org.telegrapher.bank.working.Vocabulary;
import org.telegrapher.bank.yaml.Node;
import org.telegrapher.line.Quantity;
import org.telegrapher.line.theory.Condition;
import org.telegrapher.line.theory.Relation;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;
import org.telegrapher.notation.Form;
import org.telegrapher.notation.Formula;
import org.telegrapher.notation.Symbol;
import org.telegrapher.notation.Symbols;
import org.telegrapher.notation.Unit;

/** Reads one part: a number, a formula or a choice. */
final class PartReader {
  private static final Set<Form> WORKED_OUT = EnumSet.complementOf(EnumSet.of(Form.FUNCTION));
  private static final int MOST_OPTIONS = 12;

  private final Vocabulary vocabulary;
  private final List<Step> definitions;
  private final Set<Condition> always;
  private final Tolerance tolerance;

  PartReader(
      Vocabulary vocabulary, List<Step> definitions, Set<Condition> always, Tolerance tolerance) {
    this.vocabulary = vocabulary;
    this.definitions = definitions;
    this.always = always;
    this.tolerance = tolerance;
  }

  Part read(Node node) {
    if (!node.name().matches("[A-Za-z][A-Za-z0-9_-]{0,39}")) {
      throw node.mistake(Message.of("bank.bad-part-id", node.name()));
    }
    if (node.has("options")) {
      return choice(node);
    }
    return node.has("derive") || node.has("formula") ? derivation(node) : number(node);
  }

  private Part number(Node node) {
    allow(node, "ask", "unit", "tolerance", "forms", "requireUnit");
    Term term = term(node.find("ask").map(Node::text).orElse(node.name()), node);
    Unit unit = Fields.unit(node, term);
    boolean needsUnit = node.find("requireUnit").map(Node::flag).orElse(false);
    if (needsUnit && unit.equals(Unit.NONE)) {
      throw node.mistake(Message.of("bank.no-unit-to-require", term.name()));
    }
    boolean wrapsAround =
        term.is(Quantity.REFLECTION_ANGLE)
            || definitions.stream()
                .anyMatch(step -> step.result().equals(term) && isAngleOfPhasor(step, unit));
    Ask ask = new Ask.Value(term, forms(node), needsUnit, wrapsAround);
    Tolerance own = node.find("tolerance").map(Fields::tolerance).orElse(tolerance);
    return new Part(node.name(), label(node, term), term.tex(), unit, points(node), own, ask);
  }

  private static boolean isAngleOfPhasor(Step step, Unit unit) {
    return unit.isAngle() && step.formula().text().startsWith("arg");
  }

  private static Set<Form> forms(Node node) {
    if (!node.has("forms")) {
      return WORKED_OUT;
    }
    Set<Form> forms = EnumSet.noneOf(Form.class);
    for (Node item : node.get("forms").items()) {
      if (item.text().equals("any")) {
        return EnumSet.allOf(Form.class);
      }
      forms.add(
          Fields.oneOf(
              item, Arrays.asList(Form.values()), form -> form.name().toLowerCase(Locale.ROOT)));
    }
    if (Stream.of(Form.RECTANGULAR, Form.POLAR, Form.EXPONENTIAL).noneMatch(forms::contains)) {
      // The others only add to one of these three ways of writing a number.
      forms.add(Form.RECTANGULAR);
    }
    return forms;
  }

  private Part derivation(Node node) {
    allow(node, "derive", "formula", "symbols", "symbol", "assume");
    Symbols symbols = symbols(node.get("symbols"));
    Set<Condition> conditions = Fields.conditions(node, Arrays.asList(Condition.values()));
    conditions.addAll(always);
    if (conditions.contains(Condition.SEMI_INFINITE)) {
      conditions.add(Condition.MATCHED);
    }
    Optional<Term> term = node.find("derive").map(name -> term(name.text(), name));
    Optional<Formula> own =
        node.find("formula").map(formula -> formula.as(text -> Formula.parse(text, symbols)));
    Optional<Quantity> quantity = term.flatMap(Term::quantity);
    Formula key =
        own.or(() -> quantity.flatMap(asked -> closedForm(asked, conditions, symbols)))
            .orElseThrow(() -> node.mistake(Message.of("bank.no-closed-form", node.name())));
    Optional<Formula> otherEnd = quantity.flatMap(asked -> otherEnd(asked, conditions, symbols));
    return new Part(
        node.name(),
        term.map(asked -> label(node, asked)).orElseGet(() -> node.get("label").words()),
        node.find("symbol").map(Node::text).or(() -> term.map(Term::tex)).orElse(""),
        Unit.NONE,
        points(node),
        tolerance,
        new Ask.Derivation(symbols, key, Set.copyOf(conditions), otherEnd));
  }

  private static Symbols symbols(Node list) {
    Set<String> names = new LinkedHashSet<>();
    for (Node item : list.items()) {
      names.add(Fields.oneOf(item, Symbols.standard().all(), Symbol::name).name());
    }
    if (names.contains("gamma")) {
      names.addAll(List.of("alpha", "beta"));
    }
    return Symbols.standard().only(names);
  }

  private static Optional<Formula> closedForm(
      Quantity asked, Set<Condition> conditions, Symbols symbols) {
    for (Relation relation : Relation.closedForms()) {
      if (relation.result() == asked
          && conditions.containsAll(relation.conditions())
          && Formula.parse(relation.formula(), Symbols.standard()).symbols().stream()
              .allMatch(symbol -> symbols.all().contains(symbol))) {
        return Optional.of(Formula.parse(relation.formula(), symbols));
      }
    }
    return Optional.empty();
  }

  private static Optional<Formula> otherEnd(
      Quantity asked, Set<Condition> conditions, Symbols symbols) {
    if (asked == Quantity.Z_SHORT || asked == Quantity.Z_OPEN) {
      return closedForm(
          asked == Quantity.Z_SHORT ? Quantity.Z_OPEN : Quantity.Z_SHORT, conditions, symbols);
    }
    Set<Condition> other = EnumSet.noneOf(Condition.class);
    for (Condition condition : conditions) {
      other.add(
          switch (condition) {
            case OPEN -> Condition.SHORT;
            case SHORT -> Condition.OPEN;
            default -> condition;
          });
    }
    return other.equals(conditions) ? Optional.empty() : closedForm(asked, other, symbols);
  }

  private Part choice(Node node) {
    allow(node, "options");
    List<Node> items = node.get("options").items();
    if (items.size() < 2 || items.size() > MOST_OPTIONS) {
      throw node.get("options").mistake(Message.of("bank.option-count", MOST_OPTIONS));
    }
    List<Option> options = new ArrayList<>();
    List<Ask.Rule> rules = new ArrayList<>();
    for (Node item : items) {
      item.allowOnly(List.of("text", "when"));
      Option option =
          new Option(Character.toString('a' + options.size()), item.get("text").words());
      options.add(option);
      item.find("when").ifPresent(when -> rules.add(new Ask.Rule(option, comparisons(when))));
    }
    if (rules.isEmpty()) {
      throw node.get("options").mistake(Message.of("bank.no-right-option"));
    }
    Ask ask = new Ask.Choice(List.copyOf(options), List.copyOf(rules));
    return new Part(
        node.name(), node.get("label").words(), "", Unit.NONE, points(node), tolerance, ask);
  }

  private List<Comparison> comparisons(Node when) {
    return when.items().stream()
        .filter(item -> !item.text().equals("always"))
        .map(item -> item.as(text -> new Comparison(text, vocabulary)))
        .toList();
  }

  private Term term(String name, Node at) {
    return vocabulary
        .find(name)
        .orElseThrow(() -> at.mistake(Fields.unknownName(name, vocabulary)));
  }

  private static void allow(Node node, String... keys) {
    node.allowOnly(Stream.concat(Stream.of(keys), Stream.of("label", "points")).toList());
  }

  private static Words label(Node node, Term term) {
    return node.find("label").map(Node::words).orElseGet(() -> Words.of(term.title()));
  }

  private static double points(Node node) {
    return node.find("points").map(Fields::size).orElse(1.0);
  }
}
