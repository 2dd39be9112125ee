package org.telegrapher.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Key;
import org.telegrapher.bank.Option;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.bank.working.WorkedStep;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;
import org.telegrapher.notation.Numbers;
import org.telegrapher.notation.Unit;

/**
 * One part of a solution: its steps, and then its key. Public only for the templates.
 *
 * @param key TeX to be joined by equals signs; empty for a choice, which has a right option
 */
public record WorkedPart(Part part, List<Line> steps, List<String> key, Optional<Option> option) {
  /** A step's name, and TeX to be joined by equals signs. */
  public record Line(Message name, List<String> sides) {}

  private static final int DIGITS = 5;

  static WorkedPart of(Variant variant, Part part) {
    List<Line> steps = variant.steps(part).stream().map(WorkedPart::line).toList();
    if (steps.size() == 1 && Words.of(steps.get(0).name()).equals(part.label())) {
      // The part's label stands right above it.
      steps = List.of(new Line(Message.NONE, steps.get(0).sides()));
    }
    return part.ask() instanceof Ask.Choice choice
        ? new WorkedPart(part, steps, List.of(), Optional.of(variant.rightOption(choice)))
        : new WorkedPart(part, steps, keySides(part, variant.key(part)), Optional.empty());
  }

  private static Line line(WorkedStep step) {
    List<String> sides = new ArrayList<>(step.sides());
    int last = sides.size() - 1;
    sides.set(last, withUnit(sides.get(last), step.value(), step.term().unit()));
    return new Line(step.term().title(), sides);
  }

  /** The key as it is printed, then in rectangular and polar form where those say more. */
  private static List<String> keySides(Part part, Key key) {
    List<String> sides = new ArrayList<>();
    if (!part.symbolTex().isEmpty()) {
      sides.add(part.symbolTex());
    }
    if (key.value().isEmpty()) {
      sides.add(key.tex());
      return sides;
    }
    Complex value = key.value().get();
    boolean isPolar = key.tex().contains("\\angle");
    boolean isExact = Numbers.exactTex(value).filter(key.tex()::equals).isPresent();
    sides.add(withUnit(key.tex(), value, part.unit()));
    if (isPolar || isExact) {
      sides.add(withUnit(Numbers.tex(value, DIGITS), value, part.unit()));
    }
    if (!isPolar && value.isFinite() && Numbers.tex(value, DIGITS).contains("j")) {
      sides.add(withUnit(Numbers.polarTex(value, DIGITS), value, part.unit()));
    }
    return sides.stream().distinct().toList();
  }

  private static String withUnit(String tex, Complex value, Unit unit) {
    if (unit.equals(Unit.NONE) || !value.isFinite()) {
      return tex;
    }
    boolean isSum = tex.matches(".* [+-] j.*") && !tex.contains("\\angle");
    String number = isSum ? "\\left(" + tex + "\\right)" : tex;
    return number + (unit.symbol().startsWith("°") ? "" : "\\,") + unit.tex();
  }
}
