package org.telegrapher.cli.query;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import org.jspecify.annotations.Nullable;

/** Lines of UTF-8, or of the UTF-16 that PowerShell writes, each cut off past a limit. */
final class InputLines {
  static final int LONGEST = 1_000_000;

  private final BufferedReader reader;
  private int number;
  private boolean afterReturn;

  InputLines(InputStream in) throws IOException {
    PushbackInputStream bytes = new PushbackInputStream(in);
    int first = bytes.read();
    if (first >= 0) {
      bytes.unread(first);
    }
    // Neither byte of UTF-16's byte-order mark occurs in UTF-8.
    reader = new BufferedReader(new InputStreamReader(bytes, first >= 0xfe ? UTF_16 : UTF_8));
  }

  /** The next line, which is longer than {@link #LONGEST} if it was cut; null at the end. */
  @Nullable String next() throws IOException {
    int c = reader.read();
    if (afterReturn && c == '\n') {
      c = reader.read();
    }
    // Files that were joined have a byte-order mark at the start of each.
    if (c == 0xfeff) {
      c = reader.read();
    }
    if (c < 0) {
      return null;
    }
    StringBuilder line = new StringBuilder();
    for (; c >= 0 && c != '\n' && c != '\r'; c = reader.read()) {
      if (line.length() <= LONGEST) {
        line.append((char) c);
      }
    }
    afterReturn = c == '\r';
    number++;
    return line.toString();
  }

  /** That of the last line read, from one. */
  int number() {
    return number;
  }
}
