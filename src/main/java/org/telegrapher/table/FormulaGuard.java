package org.telegrapher.table;

/** The leading apostrophe that keeps a spreadsheet from running text as a formula. */
final class FormulaGuard {
  // A spreadsheet in a Japanese locale can take the full-width signs for the plain ones.
  private static final String RISKY = "=+-@'\t\r＝＋－＠";

  private FormulaGuard() {}

  static String add(String text) {
    return !text.isEmpty() && RISKY.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
  }

  /** Also unwraps ="00123", which other programs write to keep leading zeros. */
  static String remove(String text) {
    char first = text.isEmpty() ? ' ' : text.charAt(0);
    if (first == '\'') {
      return text.substring(1);
    }
    boolean wrapped =
        first == '=' && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
    return wrapped ? text.substring(2, text.length() - 1) : text;
  }
}
