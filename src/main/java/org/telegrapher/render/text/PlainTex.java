package org.telegrapher.render.text;

import java.util.regex.Pattern;

/** TeX as a person would type it, for a terminal or a script: {@code Z0 sinh γl}. */
public final class PlainTex {
  private static final String ATOM = "(?:[\\p{L}\\d.√∞']++|\\([^()]*\\))";
  private static final Pattern PRODUCT = Pattern.compile(ATOM + "++");
  private static final Pattern SINGLE =
      Pattern.compile("[\\d.]+|\\p{L}|[A-Z]\\d+|√[\\d.]+|\\([^()]*\\)");

  private static final Pattern STARTS_FACTOR = Pattern.compile(" *[\\p{L}\\d(√]");

  private final TexTokens tokens;
  private final StringBuilder out = new StringBuilder();
  private boolean isAfterFraction;

  private PlainTex(String tex) {
    tokens = new TexTokens(tex);
  }

  public static String of(String tex) {
    PlainTex plain = new PlainTex(tex);
    while (plain.tokens.hasNext()) {
      plain.write(plain.tokens.next());
    }
    return plain
        .out
        .toString()
        .replaceAll("\\s+", " ")
        .replaceAll("(?<=[(\\[∠]) | (?=[)\\],;])", "")
        .replaceAll(
            "(?<=\\p{IsGreek}) (?=[lxd]\\b)|(?<=[µμ]) |(?<=\\blog) (?=10\\()|(?<=\\b\\d) (?=π)", "")
        .replaceAll("(?<=sin|cos|tan|cot|sinh|cosh|tanh|coth) (?=\\()", "")
        .strip();
  }

  /** 1/2 x could be read two ways, so a factor after a fraction gets its sign. A unit does not. */
  private void write(String token) {
    String text = written(token);
    if (isAfterFraction && STARTS_FACTOR.matcher(text).lookingAt()) {
      out.append(" × ");
    }
    out.append(text);
    isAfterFraction =
        token.endsWith("frac") || (isAfterFraction && text.isBlank() && !token.equals("\\,"));
  }

  private String written(String token) {
    return switch (token) {
      case "{", "}", "\\!", "\\displaystyle", "\\textstyle", "\\limits" -> "";
      case "\\,", "\\;", "\\:", "\\ ", "~", "\\quad", "\\qquad" -> " ";
      case "\\left", "\\right", "\\big", "\\bigl", "\\bigr", "\\Big", "\\Bigl", "\\Bigr" ->
          of(tokens.argument()).replace(".", "");
      case "_" -> of(tokens.argument());
      case "^" -> superscript(of(tokens.argument()));
      case "\\frac", "\\dfrac", "\\tfrac" -> fraction(of(tokens.argument()), of(tokens.argument()));
      case "\\sqrt" -> root(of(tokens.option()), of(tokens.argument()));
      case "\\overline", "\\bar" -> " conj(" + of(tokens.argument()) + ")";
      case "\\operatorname" -> " " + of(tokens.argument());
      case "\\begin", "\\end" -> matrixEdge(token, tokens.argument());
      case "\\\\" -> "; ";
      case "&" -> " ";
      case "\\circ" -> "°";
      case "\\prime" -> "'";
      case "\\ne", "\\neq" -> " ≠ ";
      case "\\dots" -> "…";
      case "\\dot", "\\hat", "\\vec", "\\boldsymbol", "\\boxed" -> "";
      default -> TexTokens.isWord(token) ? word(token.substring(1)) : token.replace("\\", "");
    };
  }

  private static String word(String name) {
    if (name.startsWith("math") || name.startsWith("text")) {
      return "";
    }
    return KatexNames.characterOf(name).orElse(" " + name + " ");
  }

  private static String superscript(String raised) {
    return raised.equals("°") || raised.equals("'") || raised.equals("∗")
        ? raised
        : "^" + (raised.matches("-?\\d+") ? raised : single(raised));
  }

  private String fraction(String above, String below) {
    boolean afterDigit = !out.isEmpty() && Character.isDigit(out.charAt(out.length() - 1));
    return (afterDigit ? " × " : "")
        + (PRODUCT.matcher(above).matches() ? above : "(" + above + ")")
        + "/"
        + single(below);
  }

  private static String root(String degree, String under) {
    return degree.isEmpty() ? "√" + single(under) : single(under) + "^(1/" + degree + ")";
  }

  private static String matrixEdge(String command, String environment) {
    if (!environment.contains("matrix")) {
      return " ";
    }
    return command.equals("\\begin") ? "[" : "]";
  }

  private static String single(String text) {
    return SINGLE.matcher(text).matches() ? text : "(" + text + ")";
  }
}
