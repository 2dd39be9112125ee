package org.telegrapher.notation.syntax;

import org.telegrapher.notation.DecimalMark;
import org.telegrapher.notation.Symbols;
import org.telegrapher.notation.units.Measure;

/** What settles the meaning of a letter or a comma: who writes, and what was asked for. */
public record Dialect(Use use, Symbols symbols, Measure expected, DecimalMark mark) {
  /** A value has units and no symbols. A student's formula may have a symbol in the wrong case. */
  public enum Use {
    VALUE,
    STUDENTS_FORMULA,
    AUTHORS_FORMULA
  }

  boolean isValue() {
    return use == Use.VALUE;
  }
}
