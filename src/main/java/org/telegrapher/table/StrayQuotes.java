package org.telegrapher.table;

import java.io.IOException;
import java.io.Reader;

/**
 * Replaces each opening quote that is never properly closed with {@link #MARK}. A CSV parser would
 * take the rows that follow for part of that cell, and their answers would be lost.
 */
final class StrayQuotes extends Reader {
  /** Not a character in Unicode, so no text holds it. */
  static final char MARK = '\uFFFF';

  private static final int LOOK_AHEAD = 2 * Limits.CELL_LENGTH;

  private final Reader in;
  private final char separator;
  private final char[] window = new char[4 * LOOK_AHEAD];
  private int next;
  private int checked;
  private int end;
  private boolean exhausted;
  private boolean atCellStart = true;

  StrayQuotes(Reader in, char separator) {
    this.in = in;
    this.separator = separator;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (next == checked) {
      refill();
      check(exhausted ? end : end - LOOK_AHEAD);
    }
    int count = Math.min(length, checked - next);
    System.arraycopy(window, next, into, offset, count);
    next += count;
    return count == 0 && length > 0 ? -1 : count;
  }

  private void refill() throws IOException {
    System.arraycopy(window, next, window, 0, end - next);
    end -= next;
    next = 0;
    checked = 0;
    while (!exhausted && end < window.length) {
      int count = in.read(window, end, window.length - end);
      exhausted = count < 0;
      end += Math.max(count, 0);
    }
  }

  private void check(int until) {
    int at = checked;
    for (; at < until; at++) {
      char c = window[at];
      if (c == '"' && atCellStart) {
        int closing = closingQuote(at);
        if (closing < 0) {
          window[at] = MARK;
        } else {
          at = closing;
        }
        atCellStart = false;
      } else {
        atCellStart = endsCell(c) || (atCellStart && Character.isWhitespace(c));
      }
    }
    checked = at;
  }

  private int closingQuote(int opening) {
    boolean spansLines = false;
    int limit = Math.min(end, opening + LOOK_AHEAD - 1);
    for (int at = opening + 1; at < limit; at++) {
      if (window[at] != '"') {
        spansLines |= window[at] == '\n' || window[at] == '\r';
      } else if (at + 1 < end && window[at + 1] == '"') {
        at++;
      } else {
        int after = at + 1;
        while (after < end && window[after] == ' ') {
          after++;
        }
        return !spansLines || after == end || endsCell(window[after]) ? at : -1;
      }
    }
    return -1;
  }

  private boolean endsCell(char c) {
    return c == separator || c == '\n' || c == '\r';
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
