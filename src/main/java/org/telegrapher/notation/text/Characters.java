package org.telegrapher.notation.text;

import java.text.Normalizer;

/**
 * Folds each character to the one that the tokenizer knows. NFKC comes last and only where it does
 * no harm: by itself it would turn 10³ into 103 and ①5 into 15.
 */
final class Characters {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲˣˡᵞᵝᵅᶿ˙";
  private static final String RAISED = "0123456789+-()ijxlγβαθ.";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉ₒₗᵢₙₓₛᵣ";
  private static final String LOWERED = "0123456789olinxsr";
  private static final String KNOWN = "×√∠°∞≈±・、。ー";

  private Characters() {}

  static Source fold(String typed) {
    Source.Builder out = new Source.Builder(typed);
    int at = 0;
    while (at < typed.length()) {
      int c = typed.codePointAt(at);
      if (c >= ' ' && c < 0x7f) {
        out.add((char) c, at++);
      } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
        at = superscript(typed, at, out);
      } else if (SUBSCRIPTS.indexOf(c) >= 0) {
        boolean continued = at > 0 && SUBSCRIPTS.indexOf(typed.charAt(at - 1)) >= 0;
        out.add((continued ? "" : "_") + LOWERED.charAt(SUBSCRIPTS.indexOf(c)), at++);
      } else if ((c >= '¼' && c <= '¾') || (c >= '⅐' && c <= '⅞')) {
        fraction(c, at++, out);
      } else {
        character(c, at, out);
        at += Character.charCount(c);
      }
    }
    return out.build();
  }

  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x85 || c == 0;
  }

  /** A soft hyphen is not among these: in text from a PDF it may be all that is left of a minus. */
  static boolean isInvisible(int c) {
    return (c != 0xad && Character.getType(c) == Character.FORMAT) || (c >= 0xfe00 && c <= 0xfe0f);
  }

  private static int superscript(String typed, int start, Source.Builder out) {
    StringBuilder raised = new StringBuilder();
    int end = start;
    while (isRaised(typed, end)
        || (isRaised(typed, end + 1) && ".·⋅".indexOf(typed.charAt(end)) >= 0)) {
      int index = SUPERSCRIPTS.indexOf(typed.charAt(end++));
      raised.append(index < 0 ? '.' : RAISED.charAt(index));
    }
    String power = raised.toString();
    if (power.equals(".")) {
      out.add('˙', start);
    } else if (power.equals("-")) {
      // A calculator's negative sign, or the start of an exponent whose digits came down.
      out.add(out.fromEnd(1) == '0' && out.fromEnd(2) == '1' ? "^-" : "-", start);
    } else if (power.equals("0") && isDigit(out.fromEnd(1)) && !endsInTimesTen(out)) {
      out.add('°', start);
    } else {
      out.add("^(" + power, start);
      out.add(')', end - 1);
    }
    return end;
  }

  private static boolean isRaised(String typed, int at) {
    return at < typed.length() && SUPERSCRIPTS.indexOf(typed.charAt(at)) >= 0;
  }

  private static boolean endsInTimesTen(Source.Builder out) {
    return out.fromEnd(1) == '0'
        && out.fromEnd(2) == '1'
        && "×*xX・ \0".indexOf(out.fromEnd(3)) >= 0;
  }

  /** ½, and 1½ as one and a half. */
  private static void fraction(int c, int at, Source.Builder out) {
    int gap = out.fromEnd(1) == ' ' ? 1 : 0;
    int digits = 0;
    while (isDigit(out.fromEnd(gap + digits + 1))) {
      digits++;
    }
    boolean mixed = digits > 0 && ".,^√/".indexOf(out.fromEnd(gap + digits + 1)) < 0;
    String whole = mixed ? out.takeBack(gap + digits) + "+" : "";
    out.add("(" + whole + compatible(c).replace('⁄', '/') + ")", at);
  }

  private static void character(int c, int at, Source.Builder out) {
    if (isSpace(c)) {
      out.add(' ', at);
    } else if (isInvisible(c) || isAccent(c)) {
      return;
    } else if (c >= '！' && c <= '～') {
      out.add((char) (c - '！' + '!'), at);
    } else if (c == 'ﾟ' && out.fromEnd(1) < 'ぁ') {
      out.add('°', at);
    } else if (c == 'ﾞ' || c == 'ﾟ' || c == 0x3099 || c == 0x309a) {
      String kana = out.fromEnd(1) == '\0' ? "" : out.takeBack(1);
      out.add(Normalizer.normalize(kana + (char) c, Normalizer.Form.NFKC), at);
    } else if (plain(c) != c || isKnown(c) || isNumeral(c)) {
      out.add(Character.toString(plain(c)), at);
    } else {
      for (char part : compatible(c).toCharArray()) {
        out.add((char) plain(part), at);
      }
    }
  }

  private static int plain(int c) {
    return switch (c) {
      case '−', '–', '—', '‐', '‑', '‒', '―', '﹣', '─', '━', '˗', '⁃', '➖' -> '-';
      case '➕' -> '+';
      case '✕', '✖', '⨯', '╳' -> '×';
      case '·', '⋅', '∙', '•', '∗', '⁎' -> '*';
      case '÷', '∕', '⁄' -> '/';
      case 'º', '˚', '゜', '∘', '◦', 'ᵒ' -> '°';
      case '∡', '⦟', '∟', '⦠', '∢' -> '∠';
      case '≒', '≃', '≅', '≓', '≑', '∼', '〜' -> '≈';
      case '→', '⇒', '≡' -> '=';
      case '「', '【', '〔', '『', '｢', '［' -> '[';
      case '」', '】', '〕', '』', '｣', '］' -> ']';
      case '〖' -> '(';
      case '〗' -> ')';
      case '‘', '’', '′', '´' -> '\'';
      case '“', '”', '″' -> '"';
      case '¥', '￥' -> '\\';
      case '∣', '│' -> '|';
      case 'ˆ' -> '^';
      case '∓' -> '±';
      case '∴' -> ' ';
      case '⎷' -> '√';
      case '♾' -> '∞';
      case '℧' -> 'S';
      case 'µ' -> 'μ';
      case 0x2126 -> 'Ω';
      case 'Π', 'п' -> 'π';
      case 'ɣ' -> 'γ';
      case 'ß' -> 'β';
      case 'ɑ' -> 'α';
      case 'ᴇ' -> 'E';
      case 'ȷ' -> 'j';
      case 'ı' -> 'i';
      case 'Ż' -> 'Z';
      case 'İ' -> 'I';
      default -> c;
    };
  }

  /** The dot or bar over a phasor's letter. */
  private static boolean isAccent(int c) {
    return c == 0x307 || c == 0x304 || c == 0x305 || c == 0x332 || c == 0x20d7;
  }

  /** Characters that NFKC leaves alone, listed so that most answers never load its tables. */
  private static boolean isKnown(int c) {
    return (c >= 'Α' && c <= 'ω')
        || (c >= 'ぁ' && c <= 'ゖ')
        || (c >= 'ァ' && c <= 'ヺ')
        || (c >= 0x4e00 && c <= 0x9fff)
        || KNOWN.indexOf(c) >= 0;
  }

  private static boolean isNumeral(int c) {
    return Character.getType(c) == Character.OTHER_NUMBER
        || Character.getType(c) == Character.LETTER_NUMBER;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static String compatible(int c) {
    return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
  }
}
