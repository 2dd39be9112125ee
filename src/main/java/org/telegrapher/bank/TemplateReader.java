package org.telegrapher.bank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.telegrapher.bank.given.Given;
import org.telegrapher.bank.given.Spread;
import org.telegrapher.bank.given.SpreadReader;
import org.telegrapher.bank.working.Comparison;
import org.telegrapher.bank.working.Step;
import org.telegrapher.bank.working.Term;
import org.telegrapher.bank.working.Vocabulary;
import org.telegrapher.bank.yaml.Node;
import org.telegrapher.line.Quantity;
import org.telegrapher.line.theory.Condition;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;
import org.telegrapher.notation.Unit;

/** Reads a template, and finds every mistake that can be found without drawing a variant. */
final class TemplateReader {
  static final List<String> KEYS =
      List.of(
          "id",
          "title",
          "assume",
          "given",
          "define",
          "require",
          "text",
          "figure",
          "tolerance",
          "parts",
          "solution");
  private static final List<String> DESCRIPTION = List.of("unit", "symbol", "name");
  private static final List<Condition> ASSUMABLE =
      List.of(Condition.LOSSLESS, Condition.DISTORTIONLESS, Condition.SEMI_INFINITE);

  private final Node root;
  private final List<Given> givens = new ArrayList<>();
  private final List<Step> definitions = new ArrayList<>();
  private Vocabulary vocabulary = Vocabulary.THEORY;

  TemplateReader(Node root) {
    this.root = root;
  }

  Template read(String fileName, String source) {
    root.allowOnly(KEYS);
    String id = Fields.id(root.get("id"));
    Set<Condition> assumed = Fields.conditions(root, ASSUMABLE);
    root.find("given").ifPresent(given -> given.members().forEach(this::readGiven));
    root.find("define").ifPresent(define -> define.members().forEach(this::readDefinition));
    List<Part> parts = readParts(assumed);
    Model model = new Model(vocabulary, givens, assumed, definitions, parts);
    for (Part part : parts) {
      checkReached(part.ask().terms(), model, root.get("parts").get(part.id()));
    }
    List<Comparison> requirements = new ArrayList<>();
    for (Node item : root.find("require").map(Node::items).orElse(List.of())) {
      Comparison requirement = item.as(text -> new Comparison(text, vocabulary));
      checkReached(requirement.terms(), model, item);
      requirements.add(requirement);
    }
    Template.Prose prose =
        new Template.Prose(
            id,
            Topics.of(fileName),
            root.get("title").words(),
            readText(root.get("text"), true),
            root.find("solution").map(node -> readText(node, false)).orElse(Words.NONE),
            readFigure(assumed));
    return new Template(source, prose, model, parts, requirements);
  }

  private void readGiven(Node node) {
    boolean isLoad = node.name().equals(Given.LOAD);
    Optional<Term> known = vocabulary.find(isLoad ? Quantity.Z2.id() : node.name());
    if (known.isEmpty() && !node.has("symbol")) {
      throw node.mistake(Fields.unknownName(node.name(), vocabulary));
    }
    if (known.isPresent() && (node.has("symbol") || node.has("name"))) {
      throw node.mistake(Message.of("bank.name-taken", node.name()));
    }
    Term term = known.orElseGet(() -> declare(node));
    List<Term> earlier = givens.stream().map(Given::term).toList();
    if (earlier.contains(term)) {
      throw node.mistake(Message.of("bank.duplicate-key", term.name()));
    }
    Spread spread =
        new SpreadReader(vocabulary, earlier)
            .read(node.isMap() ? node.without(DESCRIPTION) : node, isLoad);
    givens.add(new Given(node.name(), term, Fields.unit(node, term), spread));
  }

  private void readDefinition(Node node) {
    node.allowOnly(List.of("formula", "unit", "symbol", "name"));
    if (vocabulary.find(node.name()).isPresent()) {
      throw node.mistake(Message.of("bank.name-taken", node.name()));
    }
    Vocabulary before = vocabulary;
    Term term = declare(node);
    definitions.add(node.get("formula").as(formula -> Step.of(term, formula, before)));
  }

  /** An author's own term is held in SI units, as the theory's are, so formulas can mix them. */
  private Term declare(Node node) {
    if (!node.name().matches("[A-Za-z][A-Za-z0-9]*") || node.name().matches("e|i|j|pi|load")) {
      throw node.mistake(Message.of("bank.bad-name", node.name()));
    }
    Unit unit = node.find("unit").map(text -> text.as(Unit::of)).orElse(Unit.NONE);
    vocabulary =
        vocabulary.with(
            node.name(),
            node.find("symbol").map(Node::text).orElse("\\mathit{" + node.name() + "}"),
            unit.equals(Unit.of("dB")) ? unit : unit.si(),
            node.find("name").map(Node::words).orElse(Words.NONE));
    return vocabulary.find(node.name()).orElseThrow();
  }

  private List<Part> readParts(Set<Condition> assumed) {
    Set<Condition> always = EnumSet.noneOf(Condition.class);
    always.addAll(assumed);
    for (Given given : givens) {
      if (given.spread() instanceof Spread.Named named) {
        always.add(Condition.of(named.termination()));
      }
    }
    Tolerance tolerance = root.find("tolerance").map(Fields::tolerance).orElse(Tolerance.DEFAULT);
    PartReader reader = new PartReader(vocabulary, definitions, always, tolerance);
    List<Part> parts = new ArrayList<>();
    for (Node node : root.get("parts").members()) {
      Part part = reader.read(node);
      if (parts.stream().anyMatch(other -> other.id().equalsIgnoreCase(part.id()))) {
        throw node.mistake(Message.of("bank.duplicate-key", part.id()));
      }
      if (part.ask() instanceof Ask.Value ask
          && givens.stream().anyMatch(given -> given.term().equals(ask.term()))) {
        throw node.mistake(Message.of("bank.asks-a-given", ask.term().name()));
      }
      parts.add(part);
    }
    if (parts.isEmpty()) {
      throw root.get("parts").mistake(Message.of("bank.want-value", "parts"));
    }
    return parts;
  }

  private void checkReached(List<Term> terms, Model model, Node node) {
    for (Set<Condition> conditions : model.possibleConditions()) {
      for (Term term : terms) {
        if (!model.route(conditions).reaches(term)) {
          List<String> known = new ArrayList<>(givens.stream().map(Given::name).toList());
          conditions.forEach(condition -> known.add(condition.id()));
          throw node.mistake(Message.of("bank.does-not-follow", term.name(), known));
        }
      }
    }
  }

  private Words readText(Node node, boolean mustShowGivens) {
    Words words = node.words();
    List<String> names = givens.stream().map(Given::name).toList();
    for (Node version : node.isMap() ? node.members() : List.of(node)) {
      List<String> shown = Statement.placeholders(version.text());
      for (String name : shown) {
        if (!names.contains(name)) {
          throw version.mistake(Message.of("bank.unknown-placeholder", "{{" + name + "}}", names));
        }
      }
      for (Given given : givens) {
        boolean varies =
            !(given.spread() instanceof Spread.Named || given.spread() instanceof Spread.Fixed)
                || (given.spread() instanceof Spread.Fixed fixed
                    && !fixed.formula().symbols().isEmpty());
        if (mustShowGivens && varies && !shown.contains(given.name())) {
          throw version.mistake(Message.of("bank.given-not-shown", "{{" + given.name() + "}}"));
        }
      }
    }
    return words;
  }

  private Figure readFigure(Set<Condition> assumed) {
    Optional<Node> node = root.find("figure");
    if (node.isEmpty()) {
      boolean hasLine =
          assumed.contains(Condition.SEMI_INFINITE)
              || givens.stream().anyMatch(given -> given.term().is(Quantity.LENGTH));
      return hasLine ? Figure.LINE : Figure.NONE;
    }
    return Fields.oneOf(node.get(), Arrays.asList(Figure.values()), Figure::id);
  }
}
