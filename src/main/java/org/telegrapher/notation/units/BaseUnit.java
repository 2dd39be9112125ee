package org.telegrapher.notation.units;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A unit without a prefix, as powers of volt, ampere, metre and second. */
enum BaseUnit {
  OHM("Ω", "\\Omega", 1, -1, 0, 0),
  SIEMENS("S", "S", -1, 1, 0, 0),
  VOLT("V", "V", 1, 0, 0, 0),
  AMPERE("A", "A", 0, 1, 0, 0),
  WATT("W", "W", 1, 1, 0, 0),
  VAR("var", "var", 1, 1, 0, 0),
  VOLT_AMPERE("VA", "VA", 1, 1, 0, 0),
  METRE("m", "m", 0, 0, 1, 0),
  SECOND("s", "s", 0, 0, 0, 1),
  HERTZ("Hz", "Hz", 0, 0, 0, -1),
  HENRY("H", "H", 1, -1, 0, 1),
  FARAD("F", "F", -1, 1, 0, 1),
  RADIAN("rad", "rad", 0, 0, 0, 0),
  DEGREE("°", "{}^\\circ", 0, 0, 0, 0),
  NEPER("Np", "Np", 0, 0, 0, 0),
  DECIBEL("dB", "dB", 0, 0, 0, 0),
  WAVELENGTH("λ", "\\lambda", 0, 0, 0, 0),
  PERCENT("%", "\\%", 0, 0, 0, 0),
  /** What a prefix that stands alone is attached to. */
  ONE("", "", 0, 0, 0, 0);

  /** What a unit counts where dimensions cannot tell: Hz is not rad/s, and Np/m is not rad/m. */
  enum Count {
    NOTHING,
    ANGLE,
    LEVEL,
    CYCLES,
    WAVELENGTHS
  }

  final String symbol;
  final String tex;

  /** The four powers as digits in base 256, so that multiplying units adds their dimensions. */
  final long dimension;

  BaseUnit(String symbol, String tex, int volt, int ampere, int metre, int second) {
    this.symbol = symbol;
    this.tex = tex;
    this.dimension = ((volt * 256L + ampere) * 256 + metre) * 256 + second;
  }

  double inSi() {
    if (this == DEGREE) {
      return Math.PI / 180;
    }
    if (this == DECIBEL) {
      return Math.log(10) / 20;
    }
    return this == PERCENT ? 0.01 : 1;
  }

  BaseUnit si() {
    if (this == DEGREE) {
      return RADIAN;
    }
    if (this == DECIBEL) {
      return NEPER;
    }
    return this == PERCENT ? ONE : this;
  }

  Count count() {
    BaseUnit si = si();
    if (si == RADIAN) {
      return Count.ANGLE;
    }
    if (si == NEPER) {
      return Count.LEVEL;
    }
    if (si == HERTZ) {
      return Count.CYCLES;
    }
    return si == WAVELENGTH ? Count.WAVELENGTHS : Count.NOTHING;
  }

  boolean takesPrefix() {
    return si() == this && this != WAVELENGTH;
  }

  /** The unit that a word names, in any case. Only the letter s names two, told apart by case. */
  static @Nullable BaseUnit named(String word) {
    return switch (word.toLowerCase(Locale.ROOT)) {
      case "ω", "ohm", "ohms", "omega" -> OHM;
      case "s" -> word.equals("S") ? SIEMENS : SECOND;
      case "siemens", "mho", "mhos" -> SIEMENS;
      case "v", "volt", "volts", "vrms" -> VOLT;
      case "a", "amp", "amps", "ampere", "amperes", "arms" -> AMPERE;
      case "w", "watt", "watts" -> WATT;
      case "var", "vars" -> VAR;
      case "va" -> VOLT_AMPERE;
      case "m", "meter", "meters", "metre", "metres" -> METRE;
      case "sec", "second", "seconds" -> SECOND;
      case "hz", "hertz" -> HERTZ;
      case "h", "henry", "henries", "henrys" -> HENRY;
      case "f", "farad", "farads" -> FARAD;
      case "rad", "rads", "radian", "radians" -> RADIAN;
      case "°", "deg", "degs", "degree", "degrees" -> DEGREE;
      case "np", "nep", "neper", "nepers" -> NEPER;
      case "db", "decibel", "decibels" -> DECIBEL;
      case "λ", "lambda", "wavelength", "wavelengths" -> WAVELENGTH;
      case "%", "percent" -> PERCENT;
      default -> null;
    };
  }
}
