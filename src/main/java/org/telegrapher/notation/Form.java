package org.telegrapher.notation;

/**
 * A way of writing a value. An answer has one of RECTANGULAR, POLAR, EXPONENTIAL, ARITHMETIC and
 * FUNCTION, and may be EXACT besides.
 */
public enum Form {
  /** 30+j40, or either part alone. */
  RECTANGULAR,
  /** 50∠53.1°, or 50(cos 53.1° + j sin 53.1°). */
  POLAR,
  /** 50e^(j0.93). */
  EXPONENTIAL,
  /** With π, √ or a fraction. */
  EXACT,
  /** Sums, products and powers that are left to do: 10(3+j4). */
  ARITHMETIC,
  /** With cosh, sin, ln, or e to a power with a real part: not a worked-out value. */
  FUNCTION
}
