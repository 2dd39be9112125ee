package org.telegrapher.notation.units;

import java.util.ArrayList;
import java.util.List;
import org.telegrapher.notation.units.BaseUnit.Count;

/** A product of units, with its dimension and its size in SI. */
public final class Measure {
  public static final Measure NONE = new Measure(List.of());

  private final List<Factor> factors;
  private final long dimension;
  private final Count count;
  private final double inSi;
  private final String symbol;

  Measure(List<Factor> factors) {
    long powers = 0;
    Count counted = Count.NOTHING;
    double size = 1;
    int tens = 0;
    for (Factor factor : factors) {
      powers += factor.base().dimension * factor.power();
      size *= Math.pow(factor.base().inSi(), factor.power());
      tens += factor.prefix() * factor.power();
      if (counted == Count.NOTHING) {
        counted = factor.base().count();
      }
    }
    this.factors = List.copyOf(factors);
    this.dimension = powers;
    this.count = counted;
    this.inSi = size * Math.pow(10, tens);
    this.symbol = print(false);
  }

  public String symbol() {
    return symbol;
  }

  public String tex() {
    return factors.isEmpty() ? "" : "\\mathrm{" + print(true) + "}";
  }

  public double inSi() {
    return inSi;
  }

  public Measure si() {
    List<Factor> plain = new ArrayList<>();
    for (Factor factor : factors) {
      if (factor.base().si() != BaseUnit.ONE) {
        plain.add(new Factor(0, factor.base().si(), factor.power()));
      }
    }
    return new Measure(plain);
  }

  /** Whether both measure one quantity. 1/m goes with Np/m and with rad/m, but dB is no ratio. */
  public boolean convertsTo(Measure other) {
    return dimension == other.dimension
        && (count == other.count || (standsIn(other) || other.standsIn(this)));
  }

  private boolean standsIn(Measure counting) {
    return count == Count.NOTHING
        && counting.count != Count.WAVELENGTHS
        && (dimension != 0 || (inSi == 1 && counting.inSi == 1));
  }

  /** Whether a loss or a phase in this unit can be one part of a γ or a γl in the other. */
  public boolean isPartOfPropagation(Measure other) {
    return dimension == other.dimension && (count == Count.ANGLE || count == Count.LEVEL);
  }

  /** How many of the other unit make one of this. A lone prefix replaces the other's own. */
  public double in(Measure other) {
    if (isLonePrefix()) {
      boolean prefixed = !other.factors.isEmpty() && other.factors.get(0).power() == 1;
      return Math.pow(10, factors.get(0).prefix() - (prefixed ? other.factors.get(0).prefix() : 0));
    }
    return inSi / other.inSi;
  }

  public boolean isLonePrefix() {
    return factors.size() == 1 && factors.get(0).base() == BaseUnit.ONE;
  }

  /** True of ° and rad, and also of °/m and rad/s. */
  public boolean countsAngle() {
    return count == Count.ANGLE;
  }

  public boolean isAngle() {
    return countsAngle() && dimension == 0;
  }

  public boolean countsDegrees() {
    return countsAngle() && factors.get(0).base() == BaseUnit.DEGREE;
  }

  public boolean isImpedance() {
    return dimension == BaseUnit.OHM.dimension;
  }

  public boolean isAdmittance() {
    return dimension == BaseUnit.SIEMENS.dimension;
  }

  private String print(boolean tex) {
    StringBuilder above = new StringBuilder();
    StringBuilder below = new StringBuilder();
    for (Factor factor : factors) {
      if (factor.power() < 0) {
        below.append('/').append(factor.print(tex));
      } else {
        above.append(above.isEmpty() ? "" : tex ? "\\cdot " : "·").append(factor.print(tex));
      }
    }
    if (above.isEmpty() && !below.isEmpty()) {
      above.append('1');
    }
    return above.append(below).toString();
  }
}
