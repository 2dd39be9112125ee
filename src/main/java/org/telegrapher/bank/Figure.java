package org.telegrapher.bank;

import java.util.Locale;

/** The circuit that is drawn with a problem. Its source and load come from the givens. */
public enum Figure {
  NONE,
  /** One line, finite or semi-infinite. */
  LINE,
  /** A short piece of line as R, L, G and C. */
  SECTION,
  /** The line, then a second line. */
  TWO_LINES,
  /** The line, then a series element, a shunt element or both. */
  LINE_AND_LUMPED,
  QUARTER_WAVE,
  STUB,
  TEE,
  PI;

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
