package org.telegrapher.render.text;

import java.util.ArrayList;
import java.util.List;

/** A stretch of an author's text: Markdown, or the TeX between dollar signs. */
record Segment(Kind kind, String text) {
  enum Kind {
    WORDS,
    INLINE,
    DISPLAY,
    /** Dollar signs that nothing closes. */
    STRAY
  }

  boolean isMaths() {
    return kind == Kind.INLINE || kind == Kind.DISPLAY;
  }

  /** A dollar sign after a backslash, or between backticks, is only a dollar sign. */
  static List<Segment> split(String source) {
    List<Segment> segments = new ArrayList<>();
    int start = 0;
    int at = 0;
    while (at < source.length()) {
      char c = source.charAt(at);
      if (c == '\\') {
        at += 2;
      } else if (c == '`') {
        at = afterCode(source, at);
      } else if (c == '$') {
        segments.add(new Segment(Kind.WORDS, source.substring(start, at)));
        String fence = source.startsWith("$$", at) ? "$$" : "$";
        at += fence.length();
        int end = closing(source, fence, at);
        if (end < 0) {
          segments.add(new Segment(Kind.STRAY, fence));
        } else {
          Kind kind = fence.length() == 1 ? Kind.INLINE : Kind.DISPLAY;
          segments.add(new Segment(kind, source.substring(at, end)));
          at = end + fence.length();
        }
        start = at;
      } else {
        at++;
      }
    }
    segments.add(new Segment(Kind.WORDS, source.substring(start)));
    return segments;
  }

  private static int afterCode(String source, int open) {
    int inside = open;
    while (source.startsWith("`", inside)) {
      inside++;
    }
    int close = source.indexOf(source.substring(open, inside), inside);
    return close < 0 ? inside : close + inside - open;
  }

  private static int closing(String source, String fence, int from) {
    for (int at = from; at < source.length(); at += source.charAt(at) == '\\' ? 2 : 1) {
      if (source.startsWith(fence, at)) {
        return at;
      }
    }
    return -1;
  }
}
