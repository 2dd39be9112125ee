package org.telegrapher.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.telegrapher.message.Refusal;

/** What a person has said about a file. Whatever is left empty is detected. */
public record ReadOptions(
    Optional<Charset> encoding, Optional<Character> separator, Optional<String> sheet) {
  public static final ReadOptions DETECT = of("", "", "");

  /** Options as they are typed, where an empty text leaves the choice open. */
  public static ReadOptions of(String encoding, String separator, String sheet) {
    return new ReadOptions(
        Optional.of(encoding.strip()).filter(name -> !name.isEmpty()).map(ReadOptions::charset),
        Optional.of(separator).filter(name -> !name.isEmpty()).map(ReadOptions::separator),
        Optional.of(sheet).filter(name -> !name.isBlank()));
  }

  private static Charset charset(String name) {
    try {
      // Java's Shift_JIS lacks 髙 and ①, and its cp932 is IBM's. People mean Windows's.
      return switch (name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
        case "shiftjis", "sjis", "cp932", "932" -> Encodings.japanese();
        case "utf8sig", "utf8bom" -> StandardCharsets.UTF_8;
        default -> Charset.forName(name);
      };
    } catch (IllegalArgumentException e) {
      throw Refusal.of("table.unknown-encoding", name);
    }
  }

  private static char separator(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "comma", "," -> ',';
      case "semicolon", ";" -> ';';
      case "tab", "\t", "\\t" -> '\t';
      case "bar", "|" -> '|';
      default -> throw Refusal.of("table.unknown-separator", name);
    };
  }
}
