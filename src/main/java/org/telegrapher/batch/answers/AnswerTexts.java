package org.telegrapher.batch.answers;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Part;
import org.telegrapher.batch.Spelling;
import org.telegrapher.batch.answers.Layout.Place;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.Answers;
import org.telegrapher.notation.DecimalMark;
import org.telegrapher.notation.Reading;
import org.telegrapher.notation.Unit;
import org.telegrapher.table.Cell;
import org.telegrapher.table.Row;

/** Makes one typed answer of an answer's cells: its text or its two components, and its unit. */
final class AnswerTexts {
  private static final Pattern PLAIN_NUMBER = Pattern.compile("[+-]?[\\d.,]+([eE][+-]?\\d+)?");
  private static final Pattern FORMATTED_NEGATIVE =
      Pattern.compile("\\(([\\d.,]+)\\)|([\\d.,]+)-|[▲△] ?([\\d.,]+)");
  private static final Pattern HAS_J = Pattern.compile("(?i)(?<![a-z])[ij](?![a-z])");
  private static final Pattern NO_UNIT = Pattern.compile("(?i)[-‐-―−ー]|none|n/a|なし|無次元");

  private final DecimalMark mark;
  private final boolean dashIsBlank;
  private boolean sawComma;

  AnswerTexts(DecimalMark mark, boolean dashIsBlank) {
    this.mark = mark;
    this.dashIsBlank = dashIsBlank;
  }

  TypedAnswer typed(String text) {
    sawComma |= text.indexOf(',') >= 0;
    return new TypedAnswer(text, mark);
  }

  /** Whether the decimal mark can have mattered to any answer so far. */
  boolean sawComma() {
    return sawComma;
  }

  Salvage read(Row row, Place place, Part part) {
    boolean inPercent = part.unit().symbol().equals("%");
    Salvage answer = Salvage.of(row.cell(place.answer()), inPercent);
    if (dashIsBlank && answer.text().equals("-")) {
      return answer.withText("");
    }
    if (answer.text().isEmpty() && place.re() >= 0) {
      answer =
          join(
              component(row.cell(place.re()), inPercent),
              component(row.cell(place.im()), inPercent));
    }
    String unit = row.text(place.unit());
    boolean takesUnit = !unit.isEmpty() && !answer.lost() && !answer.text().isEmpty();
    return takesUnit && part.ask() instanceof Ask.Value ask
        ? withUnit(answer, unit, part, ask)
        : answer;
  }

  private static Salvage component(Cell cell, boolean inPercent) {
    Salvage number = Salvage.of(cell, inPercent);
    Matcher negative = FORMATTED_NEGATIVE.matcher(number.text());
    if (number.lost() || !negative.matches()) {
      return number;
    }
    String signed = "-" + negative.replaceFirst("$1$2$3");
    return new Salvage(
        signed,
        false,
        Optional.of(Message.of("answers.formatted-negative", number.text(), signed)));
  }

  private static Salvage join(Salvage re, Salvage im) {
    if (re.lost() || im.lost()) {
      return re.lost() ? re : im;
    }
    String real = re.text();
    String imaginary = im.text();
    if (imaginary.isEmpty() || (imaginary.equals("0") && !real.isEmpty())) {
      return re;
    }
    String term;
    if (PLAIN_NUMBER.matcher(imaginary).matches()) {
      term = (imaginary.startsWith("-") ? "-j" : "+j") + imaginary.replaceFirst("^[+-]", "");
    } else {
      term = (HAS_J.matcher(Spelling.plain(imaginary)).find() ? "+(" : "+j(") + imaginary + ")";
    }
    String text;
    if (real.isEmpty()) {
      text = term.replaceFirst("^\\+", "");
    } else {
      text = (PLAIN_NUMBER.matcher(real).matches() ? real : "(" + real + ")") + term;
    }
    return new Salvage(text, false, re.note().or(im::note));
  }

  /** The blank file comes with units filled in, so a unit typed with the answer overrules them. */
  private Salvage withUnit(Salvage answer, String unit, Part part, Ask.Value ask) {
    String expected = part.unit().symbol();
    if ((unit.equals(expected) && !ask.needsUnit())
        || isWreckOf(expected, unit)
        || NO_UNIT.matcher(unit).matches()) {
      return answer;
    }
    if (!(Answers.read(answer.text(), part.unit(), mark) instanceof Reading.Value value)
        || value.hasUnit()) {
      return answer;
    }
    String joined = answer.text() + " " + unit;
    boolean readsAsUnit =
        Answers.read(joined, part.unit(), mark) instanceof Reading.Value whole && whole.hasUnit();
    if (!readsAsUnit && !isUnit(unit)) {
      // An unquoted 1,5 leaves its 5 in the unit's column.
      String both = answer.text() + " | " + unit;
      return new Salvage(both, true, Optional.of(Message.of("answers.not-a-unit", unit)));
    }
    return answer.withText(joined);
  }

  /** In the wrong code page, Ω turns into ?, O, or one or two strange letters. */
  private static boolean isWreckOf(String expected, String unit) {
    String wreck = unit.replaceAll("O|[^\\p{ASCII}]{1,2}", "?");
    return !wreck.equals(expected)
        && wreck.equals(expected.replaceAll("[^\\p{ASCII}]", "?"))
        && !isUnit(unit);
  }

  private static boolean isUnit(String text) {
    try {
      return !Unit.of(text).equals(Unit.NONE);
    } catch (Refusal e) {
      return false;
    }
  }
}
