package org.telegrapher.bank;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.given.Given;
import org.telegrapher.bank.given.GivenValue;
import org.telegrapher.bank.working.Comparison;
import org.telegrapher.bank.yaml.Node;
import org.telegrapher.message.Refusal;
import org.telegrapher.message.Words;

/** A problem, before any student's numbers are drawn. */
public final class Template {
  /** What a template says, as against what it solves. */
  record Prose(String id, String topic, Words title, Words text, Words solution, Figure figure) {}

  private final String source;
  private final Prose prose;
  private final Model model;
  private final List<Part> parts;
  private final List<Comparison> requirements;
  private final Map<Class<?>, Object> findings = new ConcurrentHashMap<>();

  Template(
      String source, Prose prose, Model model, List<Part> parts, List<Comparison> requirements) {
    this.source = source;
    this.prose = prose;
    this.model = model;
    this.parts = List.copyOf(parts);
    this.requirements = List.copyOf(requirements);
  }

  /**
   * @param fileName names the file in messages. Its folder is the topic.
   * @throws Refusal with the file, line and cause of a mistake
   */
  public static Template parse(String fileName, String yaml) {
    return new TemplateReader(Node.parse(fileName, yaml)).read(fileName, yaml);
  }

  /** The YAML. Storing it freezes the template. */
  public String source() {
    return source;
  }

  public String id() {
    return prose.id();
  }

  public String topic() {
    return prose.topic();
  }

  public Words topicTitle() {
    return Topics.title(topic());
  }

  public Words title() {
    return prose.title();
  }

  /** The statement, with its placeholders. */
  public Words text() {
    return prose.text();
  }

  /** What the author says before the worked steps, in Markdown with TeX. */
  public Words solution() {
    return prose.solution();
  }

  public Figure figure() {
    return prose.figure();
  }

  public List<Part> parts() {
    return parts;
  }

  public Optional<Part> part(String id) {
    for (Part part : parts) {
      if (part.id().equals(id)) {
        return Optional.of(part);
      }
    }
    return Optional.empty();
  }

  /** What the author demands of every variant. */
  public List<Comparison> requirements() {
    return requirements;
  }

  /**
   * Draws givens, fair or not.
   *
   * @param pick given n, picks one of 0 to n − 1
   * @throws Refusal if the earlier givens leave a range empty
   */
  public Givens draw(IntUnaryOperator pick) {
    Complex[] drawn = new Complex[model.vocabulary().terms().size()];
    List<String> names = new ArrayList<>();
    List<GivenValue> values = new ArrayList<>();
    for (Given given : model.givens()) {
      names.add(given.name());
      values.add(given.draw(pick, drawn));
    }
    return new Givens(names, values);
  }

  /** Keeps a costly result that depends on this template alone, for as long as the template. */
  public <T> T finding(Class<T> kind, Function<Template, T> study) {
    return kind.cast(findings.computeIfAbsent(kind, unused -> study.apply(this)));
  }

  Model model() {
    return model;
  }

  @Override
  public String toString() {
    return id();
  }
}
