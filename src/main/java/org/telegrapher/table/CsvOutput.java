package org.telegrapher.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/**
 * Writes CSV that a spreadsheet opens safely: UTF-8 with a byte-order mark, and no text that runs
 * as a formula. Only whole rows reach the stream, which is left open. Flush after the last.
 */
public final class CsvOutput implements Flushable {
  private static final int BUFFERED_CHARACTERS = 1 << 13;

  private final OutputStream out;
  private final StringBuilder buffer = new StringBuilder();
  // Each has its own, because a format takes a lock for every cell.
  private final CSVFormat quoted = CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();
  private boolean atRowStart = true;

  private CsvOutput(OutputStream out) {
    this.out = out;
  }

  /** Starts a file with its header. */
  public static CsvOutput start(OutputStream out, List<String> headings) throws IOException {
    CsvOutput csv = new CsvOutput(out);
    csv.buffer.append('\uFEFF');
    for (String heading : headings) {
      csv.text(heading);
    }
    csv.endRow();
    return csv;
  }

  /** Adds rows to a file that was started before. */
  public static CsvOutput resume(OutputStream out) {
    return new CsvOutput(out);
  }

  public CsvOutput text(String text) throws IOException {
    String guarded = FormulaGuard.add(text);
    if (isPlain(guarded)) {
      return plain(guarded);
    }
    quoted.print(guarded, buffer, atRowStart);
    atRowStart = false;
    return this;
  }

  /** A score or a count, to at most four decimals. */
  public CsvOutput number(double number) {
    if (number == (long) number) {
      return plain(Long.toString((long) number));
    }
    BigDecimal rounded = BigDecimal.valueOf(number).setScale(4, RoundingMode.HALF_UP);
    return plain(rounded.stripTrailingZeros().toPlainString());
  }

  /** A number that reads back to the last bit. */
  public CsvOutput fullPrecision(double number) {
    if (Double.isInfinite(number)) {
      return plain("inf");
    }
    return number == (int) number ? number(number) : plain(Double.toString(number));
  }

  public void endRow() throws IOException {
    buffer.append("\r\n");
    atRowStart = true;
    if (buffer.length() > BUFFERED_CHARACTERS) {
      drain();
    }
  }

  @Override
  public void flush() throws IOException {
    drain();
    out.flush();
  }

  /**
   * A spreadsheet in another locale splits at semicolons or tabs, and the text after one could run
   * as a formula. The library's own rule leaves those bare, and quotes Brightspace's closing #.
   */
  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '"' || c == ',' || c == ';') {
        return false;
      }
    }
    return text.strip().length() == text.length();
  }

  private CsvOutput plain(String cell) {
    (atRowStart ? buffer : buffer.append(',')).append(cell);
    atRowStart = false;
    return this;
  }

  private void drain() throws IOException {
    out.write(buffer.toString().getBytes(UTF_8));
    buffer.setLength(0);
  }
}
