package org.telegrapher.notation;

import java.util.List;
import org.telegrapher.notation.text.Greek;

/**
 * A name in a formula. Subscripts need no spellings of their own: Z0 also matches Z_0, Z_{0} and
 * Z₀. Nor does a Greek letter: gamma also matches γ and \gamma.
 */
public record Symbol(String name, String tex, List<String> otherSpellings) {
  public Symbol {
    otherSpellings = List.copyOf(otherSpellings);
  }

  /** As a person types it: γ for gamma. */
  public String text() {
    String letter = Greek.letter(name);
    return letter == null ? name : letter;
  }
}
