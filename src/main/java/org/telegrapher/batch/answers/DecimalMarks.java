package org.telegrapher.batch.answers;

import java.util.regex.Pattern;
import org.telegrapher.notation.DecimalMark;
import org.telegrapher.table.Format;

/** Gathers what a file's answers and separator show of its decimal mark. */
final class DecimalMarks {
  // A mark with exactly three digits after it, and at most three before, may group thousands.
  private static final String SURE =
      "(?:(?<![\\d.,])0|\\d{4})%1$s\\d|\\d%1$s(?:\\d{1,2}(?!\\d)|\\d{4})";
  private static final Pattern COMMA = Pattern.compile(SURE.formatted(","));
  private static final Pattern POINT = Pattern.compile(SURE.formatted("\\."));
  private static final Pattern ANY_POINT = Pattern.compile("\\d\\.\\d");
  private static final Pattern PAIR = Pattern.compile("\\([^,]*,[^,]*\\)");

  private boolean commas;
  private boolean points;
  private boolean doubtfulPoints;

  void see(String answer) {
    if (ANY_POINT.matcher(answer).find()) {
      doubtfulPoints = true;
      points = points || POINT.matcher(answer).find();
    } else if (!commas && !PAIR.matcher(answer).matches()) {
      commas = COMMA.matcher(answer).find();
    }
  }

  /** Spreadsheets use semicolons only where the comma is the decimal mark. */
  DecimalMark shown(Format format) {
    boolean semicolons = format instanceof Format.Text text && text.separator() == ';';
    if (commas) {
      return semicolons || !points ? DecimalMark.COMMA : DecimalMark.UNKNOWN;
    }
    if (semicolons) {
      return doubtfulPoints ? DecimalMark.UNKNOWN : DecimalMark.COMMA;
    }
    return points ? DecimalMark.POINT : DecimalMark.UNKNOWN;
  }
}
