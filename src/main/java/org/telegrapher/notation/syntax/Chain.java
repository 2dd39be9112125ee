package org.telegrapher.notation.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.text.Source;
import org.telegrapher.notation.tree.Node;
import org.telegrapher.notation.tree.Node.Quantity;
import org.telegrapher.notation.units.Measure;
import org.telegrapher.notation.units.UnitScanner;

/**
 * An answer as a chain of equal things: Zin = Z0 tanh γl = j50√3 ≈ j86.6.
 *
 * @param links those that can be read, in order, ending with the last. Labels are left out.
 * @param otherReadings of the last link, which get the benefit of the doubt
 */
public record Chain(List<Node> links, List<Node> otherReadings) {
  private static final String RELATIONS = "=≈~:";
  private static final String[] CLAUSE_WORDS = {
    " or ", " and ", " at ", " where ", " when ", " with ", " if ", "または", "ただし", "のとき"
  };

  public static Chain parse(String typed, Dialect dialect) {
    List<Source> links = split(withoutRemark(withoutWrapping(Source.of(typed)), dialect));
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < links.size() - 1; i++) {
      Source link = links.get(i);
      // I2 and i(x) are currents here, although they could be read as imaginary numbers.
      boolean current = link.isAnyOf(0, "IiJeE") && link.length() <= "I_{in}(0.25)".length();
      try {
        if (link.length() > 0 && !(current && isLabel(link, i))) {
          nodes.add(Parser.parse(link, dialect).node());
        }
      } catch (Refusal unreadable) {
        if (!isLabel(link, i)) {
          throw unreadable;
        }
      }
    }
    Parser.Parsed last = Parser.parse(links.get(links.size() - 1), dialect);
    nodes.add(last.node());
    Measure unit =
        links.size() > 1 && dialect.isValue() ? unitOfLabel(links.get(0), dialect) : null;
    return unit == null
        ? new Chain(nodes, last.others())
        : new Chain(inUnit(nodes, unit), inUnit(last.others(), unit));
  }

  private static List<Node> inUnit(List<Node> nodes, Measure unit) {
    return nodes.stream()
        .map(node -> node.holds(Quantity.class) ? node : new Quantity(node, unit, 1))
        .toList();
  }

  /** The kΩ of "Zin [kΩ] = 0.03+j0.04". */
  private static @Nullable Measure unitOfLabel(Source label, Dialect dialect) {
    int open = Math.max(label.text().lastIndexOf('['), label.text().lastIndexOf('('));
    UnitScanner.Match match =
        open < 1 || startsWithNumber(label)
            ? null
            : UnitScanner.scan(label.text(), open, dialect.expected());
    return match != null
            && match.end() == label.length()
            && !match.measure().isLonePrefix()
            && match.measure().convertsTo(dialect.expected())
        ? match.measure()
        : null;
  }

  /** Without a spreadsheet's guard, quotation marks, "Ans." or a full stop. */
  private static Source withoutWrapping(Source source) {
    int start = 0;
    int end = source.length();
    while (source.isAnyOf(start, " '\"`")) {
      start++;
    }
    boolean quoted = source.text().substring(0, start).strip().length() > 0;
    while (end > start && source.isAnyOf(end - 1, quoted ? " .,;'\"`" : " .,;")) {
      if (source.at(end - 1) == '.' && source.at(end - 2) == '.') {
        break;
      }
      end--;
    }
    for (String word : new String[] {"answer is", "answer", "ans.", "ans", "approx.", "about"}) {
      if (source.text().regionMatches(true, start, word, 0, word.length())) {
        start = Math.min(end, start + word.length());
        break;
      }
    }
    return source.slice(start, end);
  }

  /** Without an ending that changes nothing: phasors are RMS anyway, and a VSWR of 2:1 is 2. */
  private static Source withoutRemark(Source source, Dialect dialect) {
    String[] remarks =
        dialect.expected().symbol().isEmpty()
            ? new String[] {":1", ": 1", "[-]", "[無次元]", "(無次元)"}
            : new String[] {" rms", "(rms)", "[rms]", "_rms", "_{rms}"};
    for (String remark : remarks) {
      int start = source.length() - remark.length();
      if (dialect.isValue()
          && source.text().regionMatches(true, start, remark, 0, remark.length())
          && (remark.charAt(0) != ':' || endsWithNumber(source.slice(0, start)))) {
        return source.slice(0, start);
      }
    }
    return source;
  }

  private static List<Source> split(Source source) {
    List<Source> links = new ArrayList<>();
    int start = 0;
    int depth = 0;
    for (int at = 0; at < source.length(); at++) {
      depth += source.isAnyOf(at, "([{") ? 1 : source.isAnyOf(at, ")]}") ? -1 : 0;
      boolean is = source.text().startsWith(" is ", at);
      if (depth == 0 && (is || source.isAnyOf(at, RELATIONS))) {
        Source link = source.slice(start, at);
        // 1:2 is a ratio and 30~40 a range.
        if (source.isAnyOf(at, ":~") && startsWithNumber(link)) {
          throw source.refusal("notation.unknown-character", at, at + 1);
        }
        if (source.skipSpaces(at + 1) == source.length()) {
          throw source.refusal("notation.missing-after", at, at + 1);
        }
        // What stands before a colon is a heading, even one that has a value: "open: -j50".
        if (source.at(at) != ':'
            || !isLabel(link, links.size())
            || link.isAnyOf(link.length() - 1, ")]")) {
          links.add(link);
        }
        start = at + (is ? " is".length() : 1);
      }
    }
    links.add(source.slice(start, source.length()));
    return links;
  }

  /**
   * Whether a link may be passed over as a name or as working. One that holds a value of its own
   * may not: "R = 30, X = 40" and "30+j40 at x = 2" must not be read as 40 and 2.
   */
  private static boolean isLabel(Source link, int place) {
    String text = link.text().toLowerCase(Locale.ROOT);
    if (place > 0 || startsWithNumber(link) || text.length() > "voltage at the load".length()) {
      for (String word : CLAUSE_WORDS) {
        if (text.contains(word)) {
          return false;
        }
      }
    }
    int depth = 0;
    for (int at = 0; at < link.length(); at++) {
      depth += link.isAnyOf(at, "([{") ? 1 : link.isAnyOf(at, ")]}") ? -1 : 0;
      if (depth == 0 && link.isAnyOf(at, ",;")) {
        return false;
      }
    }
    return !startsWithNumber(link) || (place == 0 && !text.contains(" ") && !text.contains("+"));
  }

  /** True of "VSWR = 1.5", but not of the label "V2". */
  private static boolean endsWithNumber(Source text) {
    int start = text.length();
    while (text.isDigit(start - 1) || text.isAnyOf(start - 1, ".,")) {
      start--;
    }
    return start < text.length() && (start == 0 || text.isAnyOf(start - 1, " =≈"));
  }

  private static boolean startsWithNumber(Source link) {
    int at = 0;
    while (link.isAnyOf(at, " +-j.√")) {
      at++;
    }
    return link.isDigit(at);
  }
}
