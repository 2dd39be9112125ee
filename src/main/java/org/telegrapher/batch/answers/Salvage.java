package org.telegrapher.batch.answers;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;
import org.telegrapher.message.Message;
import org.telegrapher.table.Cell;

/**
 * What was typed into a cell, as far as a spreadsheet has left it.
 *
 * @param lost whether the text is only wreckage
 * @param note what happened to the cell, if anything did
 */
record Salvage(String text, boolean lost, Optional<Message> note) {
  private static final Pattern ERROR =
      Pattern.compile("#[\\p{L}¡¿/0_ ]{2,20}[!?]|#(N/A|NV)|#{3,}|Err:\\d{3}|エラー: ?\\d{3}");
  private static final String MONTH =
      "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|fév|mär|mrz|avr|mai|jui|aoû|okt|dez|déc|ene|abr|ago|dic)\\p{L}{0,6}\\.?";
  private static final Pattern DATE =
      Pattern.compile(
          "(?iu)((19|20)\\d\\d([-/.])[01]?\\d\\3[0-3]?\\d|[0-3]?\\d([-/.])[0-3]?\\d\\4(20)?[23]\\d)([ T]\\d.*)?"
              + ("|\\d{1,2}\\.?[-/ ]"
                  + MONTH
                  + "([-/ ]\\d{2,4})?|"
                  + MONTH
                  + "[-/ ]\\d{1,4}(, \\d{4})?")
              + "|(\\d{4}年)?\\d{1,2}月(\\d{1,2}日)?");

  /** A spreadsheet takes j4 and i4 for the cells J4 and I4, and puts them in capitals. */
  private static final Pattern IMAGINARY = Pattern.compile("(?i)(?<![a-z])[ij](?![a-z])");

  private static final Pattern SYMBOL = Pattern.compile("(?i)gamma|beta|alpha|[γβα]");
  private static final Pattern RECTANGULAR = Pattern.compile("[\\d.E]+ *[+-] *[IJ]\\d+");
  private static final Pattern OTHER_CELLS =
      Pattern.compile("[!$:\"]|(?<![\\w.])(?![IJ]\\d)[A-Z]{1,3}[1-9]\\d*(?![\\w(])");

  /**
   * Reads a cell.
   *
   * @param inPercent whether the answer is expected in percent
   */
  static Salvage of(Cell cell, boolean inPercent) {
    String text = Cell.trim(cell.text());
    if (!cell.formula().isEmpty()) {
      return ofFormula(cell.formula(), text);
    }
    if (cell.kind() == Cell.Kind.DATE || isDate(text)) {
      return lost(text, "answers.became-date");
    }
    if (isError(text)) {
      return lost(text, "answers.became-error");
    }
    if (text.indexOf('\uFFFD') >= 0) {
      return lost(text, "answers.bad-characters");
    }
    if (cell.kind() == Cell.Kind.PERCENTAGE && inPercent) {
      return intact(new BigDecimal(text).scaleByPowerOfTen(2).toPlainString() + "%");
    }
    return intact(text);
  }

  Salvage withText(String other) {
    return new Salvage(other, lost, note);
  }

  private static Salvage ofFormula(String formula, String value) {
    boolean hasValue = !value.isEmpty() && !isError(value);
    boolean usesOtherCells = OTHER_CELLS.matcher(formula).find();
    boolean imaginary = IMAGINARY.matcher(formula).find();
    if (hasValue && !usesOtherCells && !imaginary) {
      return intact(value);
    }
    // Working in column J is rare, and it leaves a value that does not begin as a typed answer
    // does.
    boolean typedAsAnswer =
        formula.startsWith("-")
            || formula.startsWith("+")
            || value.equals("0")
            || RECTANGULAR.matcher(formula).matches();
    // V1 and Z2 are cells too, but no working in cells holds an unknown name as well.
    boolean isDerivation = formula.startsWith("-") && SYMBOL.matcher(formula).find() && !hasValue;
    if (isDerivation || (!usesOtherCells && (!hasValue || typedAsAnswer))) {
      String typed = IMAGINARY.matcher(formula.replace("PI()", "pi")).replaceAll("j");
      return new Salvage(typed, false, Optional.of(Message.of("answers.from-formula", formula)));
    }
    return hasValue
        ? new Salvage(value, false, Optional.of(Message.of("answers.formula-value", formula)))
        : lost("=" + formula, "answers.became-error");
  }

  private static boolean isError(String text) {
    return !text.isEmpty() && "#Eエ".indexOf(text.charAt(0)) >= 0 && ERROR.matcher(text).matches();
  }

  /**
   * The pattern is slow, so it sees only text with a month's worth of letters or two separators.
   */
  private static boolean isDate(String text) {
    int letters = 0;
    int separators = 0;
    for (int i = 0; i < text.length() && i < 12; i++) {
      char c = text.charAt(i);
      if (c == '月') {
        letters = 3;
      } else if (c == '+'
          || c == '('
          || c == '∠'
          || (c == 'j' && i + 1 < text.length() && text.charAt(i + 1) <= '9')) {
        return false;
      }
      letters += Character.isLetter(c) ? 1 : 0;
      separators += c >= '-' && c <= '/' ? 1 : 0;
    }
    return (letters >= 3 || separators >= 2)
        && text.charAt(0) != '-'
        && DATE.matcher(text).matches();
  }

  private static Salvage intact(String text) {
    return new Salvage(text, false, Optional.empty());
  }

  private static Salvage lost(String text, String key) {
    return new Salvage(text, true, Optional.of(Message.of(key, text)));
  }
}
