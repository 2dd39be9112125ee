package org.telegrapher.notation;

import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.text.Source;

/** Reads values as people type them. docs/typing-answers.md has the notation. */
public final class Answers {
  private Answers() {}

  /** Never throws, whatever was typed. */
  public static Reading read(String typed, Unit expected, DecimalMark mark) {
    Complex plain = PlainNumber.parse(typed);
    if (plain != null) {
      return new Reading.Value(plain, typed);
    }
    if (Source.isBlank(typed)) {
      return new Reading.Blank();
    }
    try {
      Reading.Value restated = Restatement.read(typed, expected, mark);
      return restated != null ? restated : ValueReader.read(typed, expected, mark);
    } catch (Refusal refusal) {
      return new Reading.Unreadable(refusal.reason());
    }
  }

  /** A value from an author or the command line, in the expected unit. Refuses what is not one. */
  public static Complex value(String text, Unit expected) {
    Complex plain = PlainNumber.parse(text);
    return plain != null ? plain : ValueReader.read(text, expected, DecimalMark.UNKNOWN).value();
  }
}
