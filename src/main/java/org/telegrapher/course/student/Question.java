package org.telegrapher.course.student;

import java.util.List;
import java.util.Optional;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Givens;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.grading.Instructions;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;
import org.telegrapher.notation.Symbol;
import org.telegrapher.notation.Unit;
import org.telegrapher.render.ProblemView;

/** A variant as its student may see it. It keeps the variant, and so the keys, to itself. */
public final class Question {
  private final Variant variant;
  private final List<ScoredPart> parts;

  /** What is typed or picked for a part. */
  public enum Kind {
    VALUE,
    FORMULA,
    CHOICE
  }

  /** One option of a choice, which is answered with its id. */
  public record Pick(String id, String html) {}

  /**
   * The answer box of a part.
   *
   * @param instructions the tolerance and the form to answer in, in plain words
   * @param symbols those that a formula may use
   */
  public record Box(
      String id,
      Kind kind,
      String labelHtml,
      Unit unit,
      double points,
      boolean dropped,
      Message instructions,
      List<Symbol> symbols,
      List<Pick> options) {}

  Question(Variant variant, List<ScoredPart> parts) {
    this.variant = variant;
    this.parts = parts;
  }

  public String id() {
    return variant.template().id();
  }

  public Words title() {
    return variant.template().title();
  }

  public Givens givens() {
    return variant.givens();
  }

  public String statementHtml(Language language) {
    return ProblemView.of(variant, language).statementHtml();
  }

  public String statementText(Language language) {
    return ProblemView.of(variant, language).statementText();
  }

  public Optional<String> circuitSvg(Language language) {
    return ProblemView.of(variant, language).circuitSvg();
  }

  public List<Box> boxes(Language language) {
    ProblemView view = ProblemView.of(variant, language);
    return parts.stream().map(part -> box(view, part)).toList();
  }

  private static Box box(ProblemView view, ScoredPart scored) {
    Part part = scored.part();
    Kind kind = Kind.VALUE;
    List<Symbol> symbols = List.of();
    List<Pick> options = List.of();
    if (part.ask() instanceof Ask.Derivation derivation) {
      kind = Kind.FORMULA;
      symbols = derivation.symbols().all();
    } else if (part.ask() instanceof Ask.Choice choice) {
      kind = Kind.CHOICE;
      options = choice.options().stream().map(o -> new Pick(o.id(), view.optionHtml(o))).toList();
    }
    return new Box(
        part.id(),
        kind,
        view.labelHtml(part),
        part.unit(),
        scored.maxScore(),
        scored.dropped(),
        Instructions.of(part),
        symbols,
        options);
  }
}
