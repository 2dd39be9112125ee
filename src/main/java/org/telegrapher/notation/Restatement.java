package org.telegrapher.notation;

import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Refusal;

/** A value said again in brackets, as in 30+j40 (50∠53.1°), which is not a product. */
final class Restatement {
  private static final String RELATIONS = "=＝≈≒";

  private Restatement() {}

  /** Null unless the brackets at the end hold the same value in another form, or start with =. */
  static Reading.@Nullable Value read(String typed, Unit expected, DecimalMark mark) {
    String text = typed.strip();
    int open = openingOfLastBracket(text);
    if (open < 1 || "^*/+-√∠j".indexOf(text.charAt(open - 1)) >= 0) {
      return null;
    }
    String head = text.substring(0, open);
    String inside = text.substring(open + 1, text.length() - 1).strip();
    try {
      Reading.Value first = ValueReader.read(head, expected, mark);
      Reading.Value second = ValueReader.read(inside, expected, mark);
      boolean mayRestate = isAnotherForm(first, second) && !looksLikeFactor(head, first, second);
      // Reading them as a chain refuses values that differ.
      return mayRestate || RELATIONS.indexOf(inside.charAt(0)) >= 0
          ? ValueReader.read(head + "=" + inside, expected, mark)
          : null;
    } catch (Refusal notRestated) {
      return null;
    }
  }

  private static boolean isAnotherForm(Reading.Value first, Reading.Value second) {
    return !first.forms().equals(second.forms())
        && !first.forms().contains(Form.FUNCTION)
        && !second.forms().contains(Form.FUNCTION)
        && !second.forms().contains(Form.ARITHMETIC);
  }

  /** The factors of (1+j)(√2∠45°) and 0.98 (cos 1° + j sin 1°) are alike only by chance. */
  private static boolean looksLikeFactor(String head, Reading.Value first, Reading.Value second) {
    boolean isSize = first.value().imag() == 0 && first.value().real() > 0;
    boolean isPhasor =
        second.forms().contains(Form.POLAR) || second.forms().contains(Form.EXPONENTIAL);
    boolean touches = Character.isDigit(head.charAt(head.length() - 1));
    return (head.startsWith("(") && head.strip().endsWith(")"))
        || (isSize && (isPhasor || (touches && !first.forms().contains(Form.EXACT))));
  }

  /** −1 if the text does not end in a round bracket. */
  private static int openingOfLastBracket(String text) {
    int depth = 0;
    for (int at = text.length() - 1; at >= 0; at--) {
      char c = text.charAt(at);
      depth += c == ')' || c == '）' ? 1 : c == '(' || c == '（' ? -1 : 0;
      if (depth <= 0) {
        return depth == 0 && at < text.length() - 1 ? at : -1;
      }
    }
    return -1;
  }
}
