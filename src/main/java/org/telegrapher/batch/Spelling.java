package org.telegrapher.batch;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Ways to compare and to list names and ids, which people type differently. */
public final class Spelling {
  private static final Pattern FORMATTED =
      Pattern.compile(
          "(?<whole>\\d{1,3}(,\\d{3})+|\\d{3,}(?=\\.))(\\.00?)?|(?<digits>\\d\\.\\d{4,})E\\+(?<power>\\d\\d)");

  private Spelling() {}

  /** Full-width letters and digits made plain, and every kind of dash a hyphen. */
  public static String plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 0x7F) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
            .replaceAll("[‐-―−]|(?<=\\p{Alnum})ー(?=\\p{Alnum})", "-");
      }
    }
    return text;
  }

  /** An id as it was before a spreadsheet formatted it as a number, if no digit has been lost. */
  static String unformatted(String id) {
    Matcher number = FORMATTED.matcher(id);
    if (!number.matches()) {
      return id;
    }
    if (number.group("power") == null) {
      return number.group("whole").replace(",", "");
    }
    String digits = number.group("digits").replace(".", "");
    return digits.length() == Integer.parseInt(number.group("power")) + 1 ? digits : id;
  }

  /** Only the letters and digits, in lower case. */
  public static String bare(String text) {
    StringBuilder bare = new StringBuilder();
    plain(text)
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(bare::appendCodePoint);
    return bare.toString();
  }

  /** The start of a list that may be too long to show. */
  public static List<String> firstFew(Collection<?> items) {
    Stream<String> few = items.stream().limit(8).map(String::valueOf);
    return (items.size() > 8 ? Stream.concat(few, Stream.of("…")) : few).toList();
  }
}
