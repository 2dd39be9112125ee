package org.telegrapher.notation;

import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.text.Source;
import org.telegrapher.notation.units.Measure;
import org.telegrapher.notation.units.UnitScanner;

/** The unit of a given or an answer. Two spellings of one unit are equal: ohm and Ω. */
public final class Unit {
  public static final Unit NONE = new Unit(Measure.NONE);

  private final Measure measure;

  private Unit(Measure measure) {
    this.measure = measure;
  }

  /** Refuses text that is no unit. Empty text, 1 and - are {@link #NONE}. */
  public static Unit of(String text) {
    String folded = Source.of(text).text().strip();
    if (folded.isEmpty() || folded.equals("1") || folded.equals("-")) {
      return NONE;
    }
    Measure measure = UnitScanner.whole(folded);
    if (measure == null) {
      throw Refusal.of("notation.unknown-unit", text);
    }
    return new Unit(measure);
  }

  public String symbol() {
    return measure.symbol();
  }

  /** In upright letters, with no space in front. Empty for {@link #NONE}. */
  public String tex() {
    return measure.tex();
  }

  /** Ω for kΩ, Np/m for dB/km, rad for °, and no unit for %. */
  public Unit si() {
    return new Unit(measure.si());
  }

  public boolean convertsTo(Unit other) {
    return measure.convertsTo(other.measure);
  }

  /** True of ° and rad, whose values repeat every turn. */
  public boolean isAngle() {
    return measure.isAngle();
  }

  public Complex toSi(Complex value) {
    return measure.inSi() == 1 ? value : value.multiply(measure.inSi());
  }

  public Complex fromSi(Complex value) {
    return measure.inSi() == 1 ? value : value.divide(measure.inSi());
  }

  Measure measure() {
    return measure;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Unit unit && symbol().equals(unit.symbol());
  }

  @Override
  public int hashCode() {
    return symbol().hashCode();
  }

  @Override
  public String toString() {
    return symbol();
  }
}
