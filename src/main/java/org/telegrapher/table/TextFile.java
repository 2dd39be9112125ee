package org.telegrapher.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.telegrapher.message.Refusal;

/** A small text file that is not a table, in whichever encoding an editor saved it. */
public final class TextFile {
  /** No Western word has so many accents in a row, but another code page read as one does. */
  private static final Pattern GARBLED = Pattern.compile("[^\\p{ASCII}\\h]{4}");

  private TextFile() {}

  public static String decode(byte[] bytes, String name) {
    Encodings.Decoding decoding;
    try {
      decoding = Encodings.detect(Source.of(bytes), Optional.empty());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (Refusal e) {
      throw Refusal.of("text.unreadable", name, 1);
    }
    if (decoding.bad() > 0) {
      throw Refusal.of("text.unreadable", name, decoding.firstBadLine());
    }
    String text = new String(bytes, decoding.charset()).replaceFirst("^\uFEFF+", "");
    Matcher garbled = GARBLED.matcher(text);
    if (decoding.charset().name().equals("windows-1252") && garbled.find()) {
      throw Refusal.of("text.unreadable", name, text.substring(0, garbled.end()).lines().count());
    }
    return text;
  }
}
