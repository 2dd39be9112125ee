package org.telegrapher.notation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A size recognised as a small fraction times 1, π or a surd of the usual angles. */
record ExactNumber(long numerator, long denominator, Base base) {
  /**
   * With these limits about one random double in a hundred thousand passes for an exact form, and
   * even that one agrees with it to thirteen digits.
   */
  private static final double TOLERANCE = 1e-13;

  private static final long LARGEST_PRODUCT = 1_000_000;

  /** An irrational factor, such as √6+√2. */
  record Base(double value, String text) {
    boolean isSum() {
      return text.contains("+") || text.contains("-");
    }

    String print(boolean tex) {
      return tex ? text.replaceAll("√(\\d+)", "\\\\sqrt{$1}").replace("π", "\\pi") : text;
    }
  }

  private static final double ROOT_2 = Math.sqrt(2);
  private static final double ROOT_3 = Math.sqrt(3);
  private static final double ROOT_5 = Math.sqrt(5);
  private static final double ROOT_6 = Math.sqrt(6);
  private static final List<Base> BASES =
      List.of(
          new Base(1, ""),
          new Base(Math.PI, "π"),
          new Base(ROOT_2, "√2"),
          new Base(ROOT_3, "√3"),
          new Base(ROOT_5, "√5"),
          new Base(ROOT_6, "√6"),
          new Base(Math.sqrt(7), "√7"),
          new Base(Math.sqrt(10), "√10"),
          new Base(Math.sqrt(15), "√15"),
          new Base(ROOT_6 + ROOT_2, "√6+√2"),
          new Base(ROOT_6 - ROOT_2, "√6-√2"),
          new Base(2 + ROOT_3, "2+√3"),
          new Base(2 - ROOT_3, "2-√3"),
          new Base(ROOT_2 + 1, "√2+1"),
          new Base(ROOT_2 - 1, "√2-1"),
          new Base(ROOT_3 + 1, "√3+1"),
          new Base(ROOT_3 - 1, "√3-1"),
          new Base(ROOT_5 + 1, "√5+1"),
          new Base(ROOT_5 - 1, "√5-1"));

  static @Nullable ExactNumber of(double size) {
    for (Base base : BASES) {
      ExactNumber found = multipleOf(base, size / base.value());
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Walks the convergents of the continued fraction, which are its best approximations. */
  private static @Nullable ExactNumber multipleOf(Base base, double ratio) {
    double above = Math.floor(ratio);
    double below = 1;
    double aboveBefore = 1;
    double belowBefore = 0;
    double rest = ratio - above;
    while (Math.max(above, 1) * below <= LARGEST_PRODUCT) {
      if (Math.abs(above / below - ratio) <= TOLERANCE * ratio) {
        return new ExactNumber((long) above, (long) below, base);
      }
      double term = Math.floor(1 / rest);
      rest = 1 / rest - term;
      double nextAbove = term * above + aboveBefore;
      double nextBelow = term * below + belowBefore;
      aboveBefore = above;
      belowBefore = below;
      above = nextAbove;
      below = nextBelow;
    }
    return null;
  }

  /** Whether it is better left as a decimal: 30.5, and not 61/2. */
  boolean isDecimal() {
    return base.text().isEmpty()
        && denominator > 1
        && numerator > 9
        && 1_000_000 % denominator == 0;
  }

  boolean isPlain() {
    return isDecimal() || (base.text().isEmpty() && denominator == 1);
  }

  /** The size after a lead such as j. One that follows a sign has its sum in brackets. */
  String print(String lead, boolean afterSign, boolean tex) {
    if (isDecimal()) {
      return lead + Numbers.decimal((double) numerator / denominator, 15, tex);
    }
    boolean stacked = tex && denominator > 1;
    String factor = base.print(tex);
    if (base.isSum() && (numerator > 1 || (!stacked && (afterSign || denominator > 1)))) {
      factor = "(" + factor + ")";
    }
    boolean unwritten = numerator == 1 && (!factor.isEmpty() || (!lead.isEmpty() && !stacked));
    String top = (unwritten ? "" : Long.toString(numerator)) + factor;
    if (denominator == 1) {
      return lead + top;
    }
    return lead + (tex ? "\\frac{" + top + "}{" + denominator + "}" : top + "/" + denominator);
  }
}
