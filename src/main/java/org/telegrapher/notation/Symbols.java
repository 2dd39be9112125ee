package org.telegrapher.notation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.telegrapher.notation.text.Source;

/** The names that a formula may use. A symbol's index is where its value is passed. */
public final class Symbols {
  static final Symbols NONE = new Symbols(List.of());

  /** A symbol's index and the end of its text; the index is −1 where there is none. */
  public record Match(int index, int end) {}

  private record Spelling(String text, int index) {}

  private final List<Symbol> symbols;
  private final List<Spelling> spellings = new ArrayList<>();

  private Symbols(List<Symbol> symbols) {
    this.symbols = List.copyOf(symbols);
    // Names come first, so that one symbol's other spelling never hides another's name.
    for (int i = 0; i < symbols.size(); i++) {
      spellings.add(new Spelling(symbols.get(i).name(), i));
      spellings.add(new Spelling(symbols.get(i).text(), i));
    }
    for (int i = 0; i < symbols.size(); i++) {
      for (String other : symbols.get(i).otherSpellings()) {
        spellings.add(new Spelling(Source.of(other).text().strip(), i));
      }
    }
  }

  public static Symbols of(List<Symbol> symbols) {
    return new Symbols(symbols);
  }

  /** V1 I1 V2 I2 Z0 Z2 gamma alpha beta l x omega R L G C, in that order. */
  public static Symbols standard() {
    return Standard.SYMBOLS;
  }

  /** Those with these names, in their present order and indexed afresh. */
  public Symbols only(Collection<String> names) {
    List<Symbol> kept = new ArrayList<>();
    for (Symbol symbol : symbols) {
      if (names.contains(symbol.name())) {
        kept.add(symbol);
      }
    }
    return new Symbols(kept);
  }

  public List<Symbol> all() {
    return symbols;
  }

  /** −1 if there is no such symbol. */
  public int indexOf(String name) {
    for (int i = 0; i < symbols.size(); i++) {
      if (symbols.get(i).name().equals(name)) {
        return i;
      }
    }
    return -1;
  }

  /** The longest symbol at a place in folded text. Another case is tried only as a last resort. */
  public Match longestAt(String text, int start, boolean orAnyCase) {
    Match exact = longest(text, start, false);
    return exact.index() < 0 && orAnyCase ? longest(text, start, true) : exact;
  }

  private Match longest(String text, int start, boolean anyCase) {
    int index = -1;
    int longest = start;
    for (Spelling spelling : spellings) {
      // A small r or g is more likely meant as γ than as R or G.
      boolean capital =
          spelling.text().length() == 1 && Character.isUpperCase(spelling.text().charAt(0));
      int end = end(spelling.text(), text, start, anyCase && !capital);
      if (end > longest) {
        index = spelling.index();
        longest = end;
      }
    }
    return new Match(index, longest);
  }

  /** Where a spelling ends in the text, which may set its tail as a subscript; or −1. */
  private static int end(String spelling, String text, int start, boolean anyCase) {
    int at = start;
    boolean braced = false;
    for (int i = 0; i < spelling.length(); i++) {
      if (i > 0 && spelling.charAt(i) != '_' && text.startsWith("_", at)) {
        braced = text.startsWith("{", at + 1) || text.startsWith("(", at + 1);
        at += braced ? 2 : 1;
      }
      // Γ is never γ, nor Ω ω.
      if (!text.regionMatches(anyCase && spelling.charAt(i) < 128, at++, spelling, i, 1)) {
        return -1;
      }
    }
    if (!braced) {
      return at;
    }
    return text.startsWith("}", at) || text.startsWith(")", at) ? at + 1 : -1;
  }

  private static final class Standard {
    static final Symbols SYMBOLS =
        of(
            List.of(
                symbol("V1", "V_1", "v1"),
                symbol("I1", "I_1", "i1"),
                symbol("V2", "V_2", "v2"),
                symbol("I2", "I_2", "i2"),
                symbol("Z0", "Z_0", "z0", "Zo", "ZO", "zo", "Zc"),
                symbol("Z2", "Z_2", "z2", "ZL", "Zl"),
                symbol("gamma", "\\gamma", "Gamma", "ganma"),
                symbol("alpha", "\\alpha", "Alpha"),
                symbol("beta", "\\beta", "Beta"),
                symbol("l", "l", "ell"),
                symbol("x", "x", "χ"),
                symbol("omega", "\\omega", "w"),
                symbol("R", "R"),
                symbol("L", "L"),
                symbol("G", "G"),
                symbol("C", "C")));

    private static Symbol symbol(String name, String tex, String... otherSpellings) {
      return new Symbol(name, tex, List.of(otherSpellings));
    }
  }
}
