package org.telegrapher.render.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Walks TeX a command or a character at a time. */
final class TexTokens {
  private static final Pattern TOKEN = Pattern.compile("(?s)\\\\[a-zA-Z]+|\\\\.|.");

  private final String tex;
  private final Matcher matcher;
  private int at;

  TexTokens(String tex) {
    this.tex = tex;
    matcher = TOKEN.matcher(tex);
  }

  boolean hasNext() {
    return at < tex.length();
  }

  /** Empty at the end. */
  String next() {
    if (!matcher.find(at)) {
      return "";
    }
    at = matcher.end();
    return matcher.group();
  }

  boolean hasArgument() {
    String rest = tex.substring(at).stripLeading();
    return !rest.isEmpty() && "}^_&".indexOf(rest.charAt(0)) < 0;
  }

  /** What a command or a script takes: a group without its braces, or else one token. */
  String argument() {
    String first = next();
    while (!first.isEmpty() && first.isBlank()) {
      first = next();
    }
    return first.equals("{") ? upTo("}") : first;
  }

  /** What stands in square brackets next, as the 3 of a cube root. */
  String option() {
    if (!tex.startsWith("[", at)) {
      return "";
    }
    at++;
    return upTo("]");
  }

  static boolean isWord(String token) {
    return token.length() > 1 && token.charAt(0) == '\\' && Character.isLetter(token.charAt(1));
  }

  private String upTo(String close) {
    int start = at;
    int depth = 0;
    while (hasNext()) {
      String token = next();
      if (depth == 0 && token.equals(close)) {
        return tex.substring(start, at - 1);
      }
      depth += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
    }
    return tex.substring(start);
  }
}
