package org.telegrapher.render;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telegrapher.bank.Option;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.grading.Instructions;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.render.figure.CircuitDiagram;
import org.telegrapher.render.figure.Illustration;
import org.telegrapher.render.text.Prose;

/**
 * A variant as a reader sees it. The HTML is already escaped, and has no inline style or script. A
 * page that shows it loads KaTeX, and problem.css and math.js from {@code render/assets}.
 */
public final class ProblemView {
  private final Variant variant;
  private final Language language;

  private ProblemView(Variant variant, Language language) {
    this.variant = variant;
    this.language = language;
  }

  public static ProblemView of(Variant variant, Language language) {
    return new ProblemView(variant, language);
  }

  public Variant variant() {
    return variant;
  }

  public Language language() {
    return language;
  }

  public String title() {
    return variant.template().title().in(language);
  }

  /** Paragraphs. */
  public String statementHtml() {
    return Prose.of(variant.statement(language)).html();
  }

  public String statementText() {
    return Prose.of(variant.statement(language)).text();
  }

  /** It shows what is given, and never a key. */
  public Optional<String> circuitSvg() {
    return CircuitDiagram.svg(variant, language);
  }

  /** A phrase, with no paragraph around it. */
  public String labelHtml(Part part) {
    return Prose.of(part.label().in(language)).inlineHtml();
  }

  /** A phrase, without the option's letter. */
  public String optionHtml(Option option) {
    return Prose.of(option.text().in(language)).inlineHtml();
  }

  /** How answers are marked: said once if it is the same for every part, or else for each group. */
  public List<String> instructions() {
    Map<Message, List<String>> partsByRule = new LinkedHashMap<>();
    for (Part part : variant.template().parts()) {
      partsByRule
          .computeIfAbsent(Instructions.of(part), unused -> new ArrayList<>())
          .add(part.id());
    }
    return partsByRule.entrySet().stream()
        .map(
            rule ->
                partsByRule.size() == 1
                    ? rule.getKey()
                    : Message.of("render.for-parts", rule.getValue(), rule.getKey()))
        .map(rule -> rule.in(language))
        .toList();
  }

  /** The author's explanation, each part's steps and key, and the figures. */
  public String solutionHtml() {
    return Templates.html("solution", this);
  }

  /** The statement, the parts and the solution, for a terminal. */
  public String fullText() {
    return new Transcript(this).write();
  }

  /** Empty where the author wrote none. */
  public String explanationHtml() {
    return Prose.of(variant.explanation(language)).html();
  }

  public List<WorkedPart> workedParts() {
    return variant.template().parts().stream().map(part -> WorkedPart.of(variant, part)).toList();
  }

  public List<Illustration> illustrations() {
    return Illustration.of(variant, language);
  }
}
