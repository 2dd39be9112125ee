package org.telegrapher.course.model;

/** Scores as they are shown. */
public final class Points {
  private Points() {}

  /** To four decimals, which hides the last bits left by sums and fractions. */
  public static double rounded(double points) {
    return Math.round(points * 1e4) / 1e4;
  }
}
