package org.telegrapher.message;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.StringJoiner;

/**
 * Fills a pattern's placeholders. MessageFormat would eat apostrophes, reject the braces of TeX and
 * print line 1234 as 1,234.
 */
final class Placeholders {
  private Placeholders() {}

  static String fill(String pattern, List<Object> arguments, Language language) {
    StringBuilder out = new StringBuilder();
    int copied = 0;
    for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', open + 1)) {
      int close = pattern.indexOf('}', open);
      int index = close < 0 ? -1 : Character.digit(pattern.charAt(open + 1), 10);
      if (index < 0 || index >= arguments.size()) {
        continue;
      }
      String text = show(arguments.get(index), language);
      if (pattern.charAt(open + 2) == '|') {
        int bar = pattern.indexOf('|', open + 3);
        text =
            text.equals("1") ? pattern.substring(open + 3, bar) : pattern.substring(bar + 1, close);
      } else if (close != open + 2) {
        continue;
      }
      out.append(pattern, copied, open).append(text);
      copied = close + 1;
    }
    return out.append(pattern, copied, pattern.length()).toString();
  }

  private static String show(Object argument, Language language) {
    if (argument instanceof Message message) {
      return message.in(language);
    }
    if (argument instanceof Words words) {
      return words.in(language);
    }
    if (argument instanceof Collection<?> items) {
      StringJoiner joined = new StringJoiner(Bundles.pattern("message.comma", language));
      for (Object item : items) {
        joined.add(show(item, language));
      }
      return joined.toString();
    }
    if (argument instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return argument.toString();
  }
}
