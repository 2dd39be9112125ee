package org.telegrapher.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.telegrapher.message.Refusal;

/** Finds a text's encoding. General detectors miss short Japanese rosters. */
final class Encodings {
  private static final char REPLACEMENT = '\uFFFD';

  /** What came of decoding a whole file one way. */
  record Decoding(Charset charset, int lines, int beyondAscii, int bad, int firstBadLine) {}

  private Encodings() {}

  static Charset japanese() {
    return Charset.forName("windows-31j");
  }

  static Decoding detect(Source source, Optional<Charset> told) throws IOException {
    if (told.isPresent()) {
      Decoding decoding = decode(source, told.get());
      if (decoding.bad() > 0) {
        throw Refusal.of("table.not-that-encoding", told.get().name(), decoding.firstBadLine());
      }
      return decoding;
    }
    Optional<Charset> marked = marked(source);
    if (marked.isPresent()) {
      return decode(source, marked.get());
    }
    byte[] start = source.first(4096);
    Optional<Charset> wide = unmarkedUtf16(start);
    if (wide.isPresent()) {
      return decode(source, wide.get());
    }
    if (isBinary(start)) {
      throw Refusal.of("table.not-a-table");
    }
    // Text in a code page is seldom valid UTF-8 for long, so a few bad bytes among many are damage.
    Decoding utf8 = decode(source, UTF_8);
    return utf8.bad() * 2 <= utf8.beyondAscii() ? utf8 : codePage(source);
  }

  private static Decoding codePage(Source source) throws IOException {
    Decoding japanese = decode(source, japanese());
    Decoding western = decode(source, Charset.forName("windows-1252"));
    if (japanese.bad() == 0 && western.bad() > 0) {
      return japanese;
    }
    boolean mostlyValid = japanese.bad() * 20 <= japanese.beyondAscii();
    return mostlyValid && readsAsJapanese(source) ? japanese : western;
  }

  private static Optional<Charset> marked(Source source) throws IOException {
    ByteOrderMark[] marks = {
      ByteOrderMark.UTF_8,
      ByteOrderMark.UTF_16LE,
      ByteOrderMark.UTF_16BE,
      ByteOrderMark.UTF_32LE,
      ByteOrderMark.UTF_32BE
    };
    try (BOMInputStream in =
        BOMInputStream.builder().setInputStream(source.open()).setByteOrderMarks(marks).get()) {
      return Optional.ofNullable(in.getBOMCharsetName()).map(Charset::forName);
    }
  }

  /** Separators and digits have a zero byte in UTF-16, always on the same side. */
  private static Optional<Charset> unmarkedUtf16(byte[] start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most * 10 <= start.length || most < 4 * Math.min(zeros[0], zeros[1])) {
      return Optional.empty();
    }
    return Optional.of(most == zeros[0] ? UTF_16BE : UTF_16LE);
  }

  private static boolean isBinary(byte[] start) {
    int controls = 0;
    for (byte b : start) {
      controls += b >= 0 && b < '\t' ? 1 : 0;
    }
    return controls > 3 && controls * 50 > start.length;
  }

  private static Decoding decode(Source source, Charset charset) throws IOException {
    int lines = 1;
    int beyondAscii = 0;
    int bad = 0;
    int firstBadLine = 0;
    int lineLength = 0;
    char previous = 0;
    char[] buffer = new char[1 << 13];
    try (Reader in = new InputStreamReader(source.open(), charset)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          char c = buffer[i];
          lineLength++;
          if (c == '\r' || c == '\n') {
            lines += c == '\n' && previous == '\r' ? 0 : 1;
            lineLength = 0;
          } else if (c == REPLACEMENT) {
            firstBadLine = bad++ == 0 ? lines : firstBadLine;
          } else if (c > 0x7F) {
            beyondAscii++;
          }
          previous = c;
        }
        if (lines > Limits.ROWS + 1) {
          throw Refusal.of("table.too-many-rows", Limits.ROWS);
        }
        if (lineLength > Limits.LINE_LENGTH) {
          throw Refusal.of("table.long-line", lines, Limits.LINE_LENGTH);
        }
      }
    }
    return new Decoding(charset, lines, beyondAscii, bad, firstBadLine);
  }

  /**
   * Weighs bytes that both code pages accept. In Western text a high byte is an accent, a dash or a
   * sign that stands alone among ASCII letters and digits. In Japanese, high bytes keep together.
   */
  private static boolean readsAsJapanese(Source source) throws IOException {
    long japanese = 0;
    try (InputStream in = new BufferedInputStream(source.open())) {
      int before = ' ';
      int current = in.read();
      int second = in.read();
      int third = in.read();
      while (current >= 0 && Math.abs(japanese) < 1000) {
        boolean pair = (current > 0x80 && current < 0xA0) || current >= 0xE0;
        if (pair) {
          japanese += weighPair(before, current, second, third);
          // The second byte of a kanji is no letter, whatever it looks like.
          before = isAlphanumeric(before) ? second : current;
          current = third;
          second = in.read();
        } else {
          if (current >= 0xA0) {
            boolean amongKana = isHalfWidthKana(before) || isHalfWidthKana(second);
            boolean byLetter = isAlphanumeric(before) || isAlphanumeric(second);
            japanese += amongKana && !byLetter ? 1 : -3;
          }
          before = current;
          current = second;
          second = third;
        }
        third = in.read();
      }
    }
    return japanese >= 0;
  }

  private static int weighPair(int before, int lead, int trail, int after) {
    boolean westernLead =
        lead >= 0xE0
            || (lead >= 0x91 && lead <= 0x97)
            || "\u008A\u008E\u009A\u009C\u009E".indexOf(lead) >= 0;
    boolean westernTrail = isAlphanumeric(trail) || (trail >= 0xE0 && lead >= 0xE0) || trail < 0x40;
    if (!westernLead || !westernTrail) {
      return 2;
    }
    return isAlphanumeric(before) || isAlphanumeric(after) || trail < 0x40 ? -1 : 0;
  }

  private static boolean isAlphanumeric(int b) {
    return b > 0 && b < 0x80 && Character.isLetterOrDigit(b);
  }

  private static boolean isHalfWidthKana(int b) {
    return b >= 0xA6 && b <= 0xDF;
  }
}
