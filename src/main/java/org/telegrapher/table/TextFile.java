package org.telegrapher.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.telegrapher.message.Refusal;

/** A small text file that is not a table, in whichever encoding an editor saved it. */
public final class TextFile {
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
    return new String(bytes, decoding.charset()).replaceFirst("^\uFEFF+", "");
  }
}
