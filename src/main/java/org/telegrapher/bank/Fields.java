package org.telegrapher.bank;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.working.Term;
import org.telegrapher.bank.working.Vocabulary;
import org.telegrapher.bank.yaml.Node;
import org.telegrapher.line.Quantity;
import org.telegrapher.line.theory.Condition;
import org.telegrapher.message.Message;
import org.telegrapher.notation.Answers;
import org.telegrapher.notation.Unit;

/** Reads the small values that stand in several places of a template. */
final class Fields {
  private Fields() {}

  /** Ids go into file names, column headings and addresses. */
  static String id(Node node) {
    if (!node.text().matches("[a-z0-9][a-z0-9-]{0,59}")) {
      throw node.mistake(Message.of("bank.bad-id", node.text()));
    }
    return node.text();
  }

  static <T> T oneOf(Node node, List<T> choices, Function<T, String> name) {
    for (T choice : choices) {
      if (name.apply(choice).equals(node.text())) {
        return choice;
      }
    }
    throw node.notOneOf(choices.stream().map(name).toList());
  }

  static Set<Condition> conditions(Node parent, List<Condition> allowed) {
    Set<Condition> conditions = EnumSet.noneOf(Condition.class);
    for (Node item : parent.find("assume").map(Node::items).orElse(List.of())) {
      conditions.add(oneOf(item, allowed, Condition::id));
    }
    return conditions;
  }

  /** The unit that a term is shown in: the one that the author names, or its own. */
  static Unit unit(Node parent, Term term) {
    if (!parent.has("unit")) {
      return term.unit();
    }
    Node node = parent.get("unit");
    Unit unit = node.as(Unit::of);
    if (!unit.convertsTo(term.unit())) {
      Message why = Message.of("bank.wrong-unit", node.text(), term.name(), term.title());
      throw node.mistake(term.is(Quantity.C) ? why.then(Message.of("bank.cap-hint")) : why);
    }
    return unit;
  }

  static double size(Node node) {
    Complex value = node.as(text -> Answers.value(text, Unit.NONE));
    if (!(value.isFinite() && value.imag() == 0 && value.real() >= 0)) {
      throw node.mistake(Message.of("bank.want-size", node.name()));
    }
    return value.real();
  }

  static Tolerance tolerance(Node node) {
    if (!node.isMap()) {
      return new Tolerance.Relative(fraction(node));
    }
    node.allowOnly(List.of("relative", "absolute", "components", "magnitude", "angle"));
    if (node.has("magnitude") || node.has("angle")) {
      node.allowOnly(List.of("magnitude", "angle"));
      double degrees = node.get("angle").as(text -> Answers.value(text, Unit.of("°"))).abs();
      return new Tolerance.Polar(fraction(node.get("magnitude")), degrees);
    }
    if (node.members().size() != 1) {
      throw node.mistake(Message.of("bank.one-tolerance"));
    }
    Node only = node.members().get(0);
    return switch (only.name()) {
      case "absolute" -> new Tolerance.Absolute(size(only));
      case "components" -> new Tolerance.Components(fraction(only));
      default -> new Tolerance.Relative(fraction(only));
    };
  }

  /** {@code tolerance: 2} surely means 2%, and would otherwise pass nearly anything. */
  private static double fraction(Node node) {
    double fraction = size(node);
    if (fraction >= 1) {
      throw node.mistake(Message.of("bank.tolerance-too-wide", node.text()));
    }
    return fraction;
  }

  static Message unknownName(String name, Vocabulary vocabulary) {
    Message unknown = Message.of("bank.unknown-name", name);
    for (Term term : vocabulary.terms()) {
      if (letters(term.name()).equals(letters(name))) {
        return Message.of("bank.did-you-mean", name, term.name());
      }
    }
    return unknown;
  }

  /** The same for names that differ by case, by swapped letters, or by o for 0. */
  private static List<Integer> letters(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replace('0', 'o')
        .chars()
        .filter(Character::isLetterOrDigit)
        .sorted()
        .boxed()
        .toList();
  }
}
