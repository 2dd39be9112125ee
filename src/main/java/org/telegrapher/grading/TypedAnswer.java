package org.telegrapher.grading;

import org.telegrapher.notation.DecimalMark;

/** The record that every mark is derived from: the text, and its file's decimal mark if known. */
public record TypedAnswer(String text, DecimalMark mark) {
  public static TypedAnswer of(String text) {
    return new TypedAnswer(text, DecimalMark.UNKNOWN);
  }
}
