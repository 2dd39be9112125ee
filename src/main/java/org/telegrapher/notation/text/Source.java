package org.telegrapher.notation.text;

import java.util.Arrays;
import java.util.Locale;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** Text folded to plain spellings, which remembers where each character was typed. */
public final class Source {
  private static final int MOST_CHARACTERS = 1000;
  public static final int MOST_NESTING = 50;
  private static final int LONGEST_QUOTE = 24;

  private final String typed;
  private final String text;
  private final int[] origins;

  private Source(String typed, String text, int[] origins) {
    this.typed = typed;
    this.text = text;
    this.origins = origins;
  }

  /** Folds Unicode forms, Japanese words and LaTeX. Refuses text that is too long. */
  public static Source of(String typed) {
    if (typed.length() > MOST_CHARACTERS
        && typed.codePointCount(0, typed.length()) > MOST_CHARACTERS) {
      throw Refusal.of("notation.too-long", MOST_CHARACTERS);
    }
    return Latex.fold(JapaneseWords.fold(Characters.fold(typed)));
  }

  /** Whether there is nothing to see: only spaces and invisible characters. */
  public static boolean isBlank(String typed) {
    for (int i = 0; i < typed.length(); i++) {
      if (!Characters.isSpace(typed.charAt(i)) && !Characters.isInvisible(typed.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  public String text() {
    return text;
  }

  public int length() {
    return text.length();
  }

  /** The character at an index, or NUL outside the text. */
  public char at(int index) {
    return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
  }

  public boolean isDigit(int index) {
    return at(index) >= '0' && at(index) <= '9';
  }

  public boolean isAnyOf(int index, String characters) {
    return characters.indexOf(at(index)) >= 0;
  }

  public int skipSpaces(int index) {
    int end = index;
    while (at(end) == ' ') {
      end++;
    }
    return end;
  }

  public int skipDigits(int index) {
    int end = index;
    while (isDigit(end)) {
      end++;
    }
    return end;
  }

  /** A part of the text, without the spaces around it. */
  public Source slice(int from, int to) {
    int start = Math.min(skipSpaces(from), to);
    int end = to;
    while (end > start && at(end - 1) == ' ') {
      end--;
    }
    return new Source(typed, text.substring(start, end), Arrays.copyOfRange(origins, start, end));
  }

  /** A refusal whose message takes what was typed at this place, and its position from one. */
  public Refusal refusal(String key, int from, int to, Object... more) {
    int start = from < length() ? origins[from] : 0;
    int last = from < length() ? origins[Math.min(Math.max(from, to - 1), length() - 1)] : 0;
    int end = last < typed.length() ? typed.offsetByCodePoints(last, 1) : last;
    Object[] arguments = new Object[2 + more.length];
    arguments[0] = quote(typed.substring(start, Math.max(start, end)));
    arguments[1] = typed.codePointCount(0, start) + 1;
    System.arraycopy(more, 0, arguments, 2, more.length);
    return new Refusal(Message.of(key, arguments));
  }

  private static String quote(String part) {
    StringBuilder quote = new StringBuilder();
    for (int i = 0; i < part.length(); i = part.offsetByCodePoints(i, 1)) {
      if (i >= LONGEST_QUOTE) {
        return quote.append('…').toString();
      }
      int c = part.codePointAt(i);
      int type = Character.getType(c);
      if (type == Character.CONTROL
          || type == Character.FORMAT
          || type == Character.SURROGATE
          || type == Character.PRIVATE_USE
          || type == Character.UNASSIGNED) {
        quote.append(String.format(Locale.ROOT, "U+%04X", c));
      } else {
        quote.appendCodePoint(c);
      }
    }
    return quote.toString();
  }

  /** Starts a rewriting of this text. */
  public Builder rewrite() {
    return new Builder(typed, origins);
  }

  /** Collects a rewriting. Each addition names the index that it came from. */
  public static final class Builder {
    private final String typed;
    private final int[] earlier;
    private final StringBuilder text = new StringBuilder();
    private int[] origins = new int[32];

    /** Starts the first rewriting, whose indices are those of the typed text. */
    Builder(String typed) {
      this(typed, new int[0]);
    }

    private Builder(String typed, int[] earlier) {
      this.typed = typed;
      this.earlier = earlier;
    }

    public void add(char c, int from) {
      if (text.length() == origins.length) {
        origins = Arrays.copyOf(origins, 2 * origins.length);
      }
      origins[text.length()] =
          earlier.length == 0 ? from : earlier[Math.min(from, earlier.length - 1)];
      text.append(c);
    }

    public void add(String characters, int from) {
      for (int i = 0; i < characters.length(); i++) {
        add(characters.charAt(i), from);
      }
    }

    /** The character so many places from the end, where 1 is the last; NUL before the start. */
    char fromEnd(int places) {
      return places <= text.length() ? text.charAt(text.length() - places) : '\0';
    }

    /** Takes characters off the end, and returns them. */
    String takeBack(int count) {
      String taken = text.substring(text.length() - count);
      text.setLength(text.length() - count);
      return taken;
    }

    public Source build() {
      return new Source(typed, text.toString(), Arrays.copyOf(origins, text.length()));
    }
  }
}
