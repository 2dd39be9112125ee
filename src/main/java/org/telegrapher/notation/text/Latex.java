package org.telegrapher.notation.text;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.tree.MathFunction;

/** Rewrites LaTeX as plain notation. Braces that group stay, and are read as brackets. */
final class Latex {
  private final Source source;
  private final Source.Builder out;
  private int at;
  private int depth;

  private Latex(Source source) {
    this.source = source;
    this.out = source.rewrite();
  }

  static Source fold(Source source) {
    String text = source.text();
    if (text.indexOf('\\') < 0 && text.indexOf('$') < 0 && text.indexOf('{') < 0) {
      return source;
    }
    Latex latex = new Latex(source);
    while (latex.at < source.length()) {
      latex.item();
    }
    return latex.out.build();
  }

  private void item() {
    char c = source.at(at);
    if (c == '\\') {
      command();
    } else if (source.text().startsWith("{,}", at) || source.text().startsWith("{.}", at)) {
      out.add(source.at(at + 1), at);
      at += 3;
    } else if (source.text().startsWith("{}", at)) {
      at += 2;
    } else if (c == '{') {
      group("{", "}");
    } else {
      out.add(c == '$' || c == '~' || c == '&' ? ' ' : c, at++);
    }
  }

  private void command() {
    int start = at++;
    while (source.at(at) < 128 && Character.isLetter(source.at(at))) {
      at++;
    }
    if (at == start + 1) {
      char c = source.at(at++);
      out.add("{}%_".indexOf(c) >= 0 ? String.valueOf(c) : c == '!' ? "" : " ", start);
      if ("{}%_!,;:> ()[]\\".indexOf(c) < 0) {
        throw source.refusal("notation.unknown-command", start, at);
      }
      return;
    }
    String name = source.text().substring(start + 1, at);
    switch (name) {
      case "frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac" -> fraction(start);
      case "sqrt" -> root(start);
      case "mathrm",
          "text",
          "textrm",
          "textnormal",
          "mathit",
          "textit",
          "mathbf",
          "textbf",
          "bm",
          "boldsymbol",
          "mathsf",
          "mbox",
          "operatorname",
          "dot",
          "hat",
          "tilde",
          "vec",
          "underline",
          "boxed",
          "num",
          "si",
          "unit",
          "SI",
          "qty",
          "ensuremath" -> {
        boolean isScript = out.fromEnd(1) == '^' || out.fromEnd(1) == '_';
        argument(start, isScript ? "{" : "", isScript ? "}" : "");
      }
      case "overline", "bar" -> argument(start, " conj(", ")");
      case "phase" -> argument(start, "∠(", ")");
      case "ang" -> argument(start, "", "°");
      case "begin", "end" -> at = Math.max(at, source.text().indexOf('}', at) + 1);
      case "left", "right" -> at += source.at(at) == '.' ? 1 : 0;
      default -> {
        String meaning = meaning(name);
        if (meaning == null) {
          throw source.refusal("notation.unknown-command", start, at);
        }
        out.add(meaning, start);
        at = source.skipSpaces(at);
      }
    }
  }

  private void fraction(int start) {
    out.add('{', start);
    argument(start, "(", ")");
    out.add('/', start);
    argument(start, "(", ")");
    out.add('}', at - 1);
  }

  private void root(int start) {
    at = source.skipSpaces(at);
    int close = source.skipDigits(at + 1);
    if (source.at(at) == '[' && source.at(close) == ']') {
      String degree = source.text().substring(at + 1, close);
      at = close + 1;
      argument(start, "((", ")^(1/" + degree + "))");
    } else {
      out.add('√', start);
    }
  }

  /** A group in braces, a command, or a single character, as in \frac12. */
  private void argument(int command, String open, String close) {
    at = source.skipSpaces(at);
    if (source.at(at) == '{') {
      group(open, close);
      return;
    }
    if (at >= source.length()) {
      throw source.refusal("notation.missing-after", command, at);
    }
    descend();
    out.add(open, at);
    boolean isRoot = source.text().startsWith("\\sqrt", at);
    item();
    if (isRoot && out.fromEnd(1) == '√') {
      argument(command, "(", ")");
    }
    out.add(close, at - 1);
    depth--;
  }

  private void group(String open, String close) {
    descend();
    int start = at++;
    out.add(open, start);
    while (source.at(at) != '}') {
      if (at >= source.length()) {
        throw source.refusal("notation.unclosed", start, start + 1);
      }
      item();
    }
    out.add(close, at++);
    depth--;
  }

  private void descend() {
    if (++depth > Source.MOST_NESTING) {
      throw Refusal.of("notation.too-deep", Source.MOST_NESTING);
    }
  }

  private static @Nullable String meaning(String name) {
    String letter = Greek.letter(name.replaceFirst("^(var|up)", ""));
    if (letter != null) {
      return letter;
    }
    return switch (name) {
      case "times" -> "×";
      case "cdot", "ast" -> "*";
      case "div", "per" -> "/";
      case "angle", "measuredangle" -> "∠";
      case "circ", "degree", "textdegree" -> "°";
      case "infty" -> "∞";
      case "approx", "simeq", "sim", "cong", "fallingdotseq", "risingdotseq", "doteq" -> "≈";
      case "to", "rightarrow", "Rightarrow", "equiv" -> "=";
      case "pm", "mp" -> "±";
      case "ell" -> "l";
      case "jmath" -> "j";
      case "imath" -> "i";
      case "ohm", "textohm" -> "Ω";
      case "mho" -> "S";
      case "textmu" -> "μ";
      case "lvert", "rvert", "vert", "mid" -> "|";
      case "lbrack" -> "[";
      case "rbrack" -> "]";
      case "quad", "qquad", "enspace", "thinspace", "space", "therefore" -> " ";
      case "displaystyle",
          "textstyle",
          "rm",
          "it",
          "bf",
          "big",
          "Big",
          "bigg",
          "Bigg",
          "bigl",
          "bigr",
          "Bigl",
          "Bigr",
          "biggl",
          "biggr",
          "Biggl",
          "Biggr" ->
          "";
      case "pico",
          "nano",
          "micro",
          "milli",
          "centi",
          "kilo",
          "mega",
          "giga",
          "volt",
          "ampere",
          "siemens",
          "watt",
          "meter",
          "metre",
          "second",
          "hertz",
          "henry",
          "farad",
          "radian",
          "neper",
          "decibel",
          "percent",
          "deg",
          "log" ->
          name;
      default ->
          MathFunction.named(name.toLowerCase(Locale.ROOT)) != null ? " " + name + " " : null;
    };
  }
}
