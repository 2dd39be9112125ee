package org.telegrapher.notation.units;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the longest unit at a place in folded text: kΩ, [Np/m], m s^-1, 1/m, /km, ohms per km. */
public final class UnitScanner {
  private static final int MOST_FACTORS = 3;

  /** A unit, and where its text ends. */
  public record Match(Measure measure, int end) {}

  private final String text;
  private final Measure expected;
  private final List<List<Factor>> meanings = new ArrayList<>();
  private int at;
  private int openBrackets;

  private UnitScanner(String text, int start, Measure expected) {
    this.text = text;
    this.at = start;
    this.expected = expected;
  }

  /** Where a letter has two meanings, the one that gives the expected dimension is taken. */
  public static @Nullable Match scan(String text, int start, Measure expected) {
    return new UnitScanner(text, start, expected).longest();
  }

  private @Nullable Match longest() {
    Match longest = null;
    skipOpening();
    if (peek() == '1') {
      at++;
      skipClosing();
      skipSpaces();
      if (peek() != '/' && peek() != '・') {
        return null;
      }
    }
    while (meanings.size() < MOST_FACTORS && factor()) {
      skipClosing();
      Measure measure = openBrackets == 0 ? choose() : null;
      if (measure != null) {
        longest = new Match(measure, at);
      }
    }
    return longest;
  }

  private boolean factor() {
    skipSpaces();
    char joint = text.startsWith("per ", at) ? '/' : peek();
    boolean joined = joint == '/' || joint == '*' || joint == '×' || joint == '・';
    if (joined) {
      at += peek() == 'p' ? "per".length() : 1;
    }
    skipOpening();
    List<Factor> named = word();
    if (named.isEmpty()) {
      return false;
    }
    skipClosing();
    int power = power();
    if (!joined && !meanings.isEmpty() && power > 0) {
      return false;
    }
    List<Factor> raised = new ArrayList<>();
    for (Factor factor : named) {
      raised.add(factor.raisedTo(joint == '/' ? -power : power));
      if (joint == '・') {
        // A Japanese keyboard gives this dot for the slash key.
        raised.add(factor.raisedTo(-power));
      }
    }
    meanings.add(raised);
    return true;
  }

  private List<Factor> word() {
    String word = letters();
    int end = at;
    if (word.equalsIgnoreCase("sec") && !text.substring(at).matches("[ )\\]}]*(\\^.?-1.?)?")) {
      // Anywhere but at the end it is the secant.
      return List.of();
    }
    if (Factor.prefixNamed(word) != 0 && accept(" -")) {
      skipSpaces();
      String base = letters();
      boolean perSecond = word.equals("m") && atPower();
      if (!perSecond && BaseUnit.named(base) != null && !Factor.meanings(word + base).isEmpty()) {
        return Factor.meanings(word + base);
      }
      at = end;
    }
    List<Factor> named = Factor.meanings(word);
    if ((named.isEmpty() || word.equals("ms")) && atPower() && word.matches(".+[ms]")) {
      // ms⁻¹ and Npm⁻¹ are two units that touch.
      at -= word.endsWith("km") ? 2 : 1;
      return Factor.meanings(word.substring(0, word.length() - (end - at)));
    }
    if (named.isEmpty() && (word.endsWith("j") || (word.endsWith("e") && peek() == '^'))) {
      at--;
      return Factor.meanings(word.substring(0, word.length() - 1));
    }
    return named;
  }

  private String letters() {
    int start = at;
    if (peek() == '°' || peek() == '%') {
      at++;
    } else {
      while (Character.isLetter(peek())) {
        at++;
      }
    }
    return text.substring(start, at);
  }

  private boolean atPower() {
    return peek() == '^' || atFlattenedInverse();
  }

  /** Copying from a PDF turns a closing m⁻¹ into m-1. */
  private boolean atFlattenedInverse() {
    return text.startsWith("-1", at)
        && (at + 2 == text.length() || ")]".indexOf(text.charAt(at + 2)) >= 0);
  }

  private int power() {
    if (atFlattenedInverse()) {
      at += 2;
      return -1;
    }
    int start = at;
    if (accept("^")) {
      boolean bracketed = accept("({");
      int sign = accept("-") ? -1 : 1;
      int size = peek() - '0';
      if (accept("123") && (!bracketed || accept(")}"))) {
        return sign * size;
      }
    }
    at = start;
    return 1;
  }

  private @Nullable Measure choose() {
    List<Measure> candidates = new ArrayList<>();
    combine(new ArrayList<>(), candidates);
    Measure fallback = null;
    for (Measure candidate : candidates) {
      if (!candidate.isLonePrefix() && candidate.convertsTo(expected)) {
        return candidate;
      }
      if (fallback == null || candidate.isLonePrefix()) {
        fallback = candidate;
      }
    }
    return fallback;
  }

  private void combine(List<Factor> chosen, List<Measure> candidates) {
    if (chosen.size() == meanings.size()) {
      candidates.add(new Measure(chosen));
      return;
    }
    for (Factor factor : meanings.get(chosen.size())) {
      if (factor.base() != BaseUnit.ONE || (meanings.size() == 1 && factor.power() == 1)) {
        chosen.add(factor);
        combine(chosen, candidates);
        chosen.remove(chosen.size() - 1);
      }
    }
  }

  private void skipOpening() {
    skipSpaces();
    while (accept("([{")) {
      openBrackets++;
      skipSpaces();
    }
  }

  private void skipClosing() {
    while (openBrackets > 0) {
      skipSpaces();
      if (!accept(")]}")) {
        return;
      }
      openBrackets--;
    }
  }

  private void skipSpaces() {
    while (peek() == ' ') {
      at++;
    }
  }

  private boolean accept(String anyOf) {
    boolean found = anyOf.indexOf(peek()) >= 0;
    at += found ? 1 : 0;
    return found;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\0';
  }

  /** The unit that is the whole of this text, where m is the metre and no prefix stands alone. */
  public static @Nullable Measure whole(String text) {
    Measure metre = new Measure(List.of(new Factor(0, BaseUnit.METRE, 1)));
    Match match = scan(text, 0, metre);
    return match == null || match.end() < text.length() || match.measure().isLonePrefix()
        ? null
        : match.measure();
  }
}
