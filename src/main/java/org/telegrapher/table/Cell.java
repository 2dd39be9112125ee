package org.telegrapher.table;

/**
 * One cell of a table. Every cell of a CSV is text.
 *
 * @param text a number in full precision with a point, a date in ISO form, or the text itself,
 *     which for an error is its name
 * @param formula the workbook formula that gave the cell its value, without its "=", or empty
 */
public record Cell(Kind kind, String text, String formula) {
  static final Cell EMPTY = of("");

  /** What a spreadsheet holds the cell to be. */
  public enum Kind {
    TEXT,
    NUMBER,
    /** A number shown as a percentage: its text is 0.5 where the screen has 50%. */
    PERCENTAGE,
    DATE
  }

  public static Cell of(String text) {
    return new Cell(Kind.TEXT, text, "");
  }

  /** Takes off spaces of every width, and the invisible characters that pasting brings. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isInvisible(text.charAt(start))) {
      start++;
    }
    while (start < end && isInvisible(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  private static boolean isInvisible(char c) {
    return c <= ' '
        || (c >= 0x7F && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
