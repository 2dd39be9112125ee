package org.telegrapher.web.student;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.telegrapher.course.account.Secrets;
import org.telegrapher.course.student.AssignmentView.PartState;
import org.telegrapher.course.student.AssignmentView.PastAnswer;
import org.telegrapher.course.student.Question;
import org.telegrapher.course.student.ShownMark;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.Symbol;
import org.telegrapher.web.http.Form;
import org.telegrapher.web.page.Links;

/**
 * A problem's answer boxes.
 *
 * @param nonce fresh for each showing of the form; see {@link #idempotencyKey}
 */
public record AnswerForm(
    Use use, String action, String previewAction, String nonce, List<Field> fields) {
  private static final String FIELD_PREFIX = "answer.";
  private static final List<String> VALUE_KEYS = List.of("j", "∠", "°", "√", "π", "∞", "+", "-");
  private static final List<String> FORMULA_KEYS = List.of("j", "π", "√()", "()", "/", "e^()");
  private static final List<String> HYPERBOLIC_KEYS = List.of("sinh()", "cosh()", "tanh()");
  private static final List<String> CIRCULAR_KEYS = List.of("sin()", "cos()", "tan()");

  /** What becomes of the answers. */
  public enum Use {
    GRADED,
    PRACTICE,
    /** An instructor's look: they can be previewed, but not sent. */
    LOOK
  }

  /**
   * One box.
   *
   * @param text the answer that was last sent
   * @param mark of that answer
   * @param standing empty in practice
   */
  public record Field(
      Question.Box box,
      String text,
      Optional<ShownMark> mark,
      boolean locked,
      Optional<PartState> standing) {
    public String name() {
      return FIELD_PREFIX + box.id();
    }

    /** What the buttons insert. */
    public List<String> keys() {
      if (box.kind() != Question.Kind.FORMULA) {
        return VALUE_KEYS;
      }
      // Chosen by the symbols, which the student is shown anyway, and never by the key.
      List<String> symbols = box.symbols().stream().map(Symbol::text).toList();
      List<String> functions =
          symbols.contains("β") && !symbols.contains("γ") ? CIRCULAR_KEYS : HYPERBOLIC_KEYS;
      return Stream.of(symbols, FORMULA_KEYS, functions).flatMap(List::stream).distinct().toList();
    }

    /** The newest first. */
    public List<PastAnswer> history() {
      List<PastAnswer> history =
          new ArrayList<>(standing.map(Histories::withoutRepeats).orElse(List.of()));
      Collections.reverse(history);
      return history;
    }
  }

  static AnswerForm of(Use use, String action, String previewAction, List<Field> fields) {
    return new AnswerForm(use, action, previewAction, Secrets.random(20), fields);
  }

  /** The answers of a form that came back, by part. A box left empty leaves its part as it was. */
  static Map<String, String> answers(Form form) {
    Map<String, String> answers = new TreeMap<>(form.withPrefix(FIELD_PREFIX));
    answers.values().removeIf(String::isBlank);
    if (answers.isEmpty()) {
      throw Refusal.of("student.nothing-typed");
    }
    return answers;
  }

  /** The same for a double click or a retry, and another as soon as any answer differs. */
  static String idempotencyKey(Form form) {
    StringBuilder content = new StringBuilder(form.text("nonce"));
    answers(form)
        .forEach(
            (part, text) ->
                content
                    .append('&')
                    .append(Links.escape(part))
                    .append('=')
                    .append(Links.escape(text)));
    return form.text("nonce").isEmpty() ? "" : Secrets.hash(content.toString()).substring(0, 32);
  }

  public boolean canSend() {
    return use != Use.LOOK && fields.stream().anyMatch(field -> !field.locked());
  }
}
