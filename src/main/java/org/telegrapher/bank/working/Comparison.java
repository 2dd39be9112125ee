package org.telegrapher.bank.working;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.Formula;

/** An author's condition on a variant, such as {@code 0.1 < al < 2}. It compares real parts. */
public final class Comparison {
  private static final Pattern SIGN = Pattern.compile("<=|>=|[<>≤≥]");

  private final String text;
  private final List<Formula> sides = new ArrayList<>();
  private final List<String> signs;
  private final List<Term> terms;

  public Comparison(String text, Vocabulary vocabulary) {
    this.text = text;
    signs = SIGN.matcher(text).results().map(MatchResult::group).toList();
    if (signs.isEmpty()) {
      throw Refusal.of("bank.not-comparison", text);
    }
    for (String side : SIGN.split(text, -1)) {
      sides.add(vocabulary.parse(side));
    }
    terms = sides.stream().flatMap(side -> vocabulary.termsOf(side).stream()).distinct().toList();
  }

  public String text() {
    return text;
  }

  public List<Term> terms() {
    return terms;
  }

  public boolean holds(Working working) {
    for (int i = 0; i < signs.size(); i++) {
      double left = working.evaluate(sides.get(i), terms).real();
      double right = working.evaluate(sides.get(i + 1), terms).real();
      boolean holds =
          switch (signs.get(i)) {
            case "<" -> left < right;
            case ">" -> left > right;
            case "<=", "≤" -> left <= right;
            default -> left >= right;
          };
      if (!holds) {
        return false;
      }
    }
    return true;
  }
}
