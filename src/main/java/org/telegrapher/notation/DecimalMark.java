package org.telegrapher.notation;

/** The decimal mark of the file that an answer came from. It settles only text like 1,234. */
public enum DecimalMark {
  UNKNOWN,
  POINT,
  COMMA
}
