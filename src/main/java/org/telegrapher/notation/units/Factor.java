package org.telegrapher.notation.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One unit of a compound, such as the km⁻¹ of dB/km. The prefix is its power of ten. */
record Factor(int prefix, BaseUnit base, int power) {
  private static final int NO_PREFIX = 0;
  private static final int CENTI = -2;
  private static final int LONGEST_PREFIX = 5;

  /** What a word may mean, the likeliest first. The expected unit chooses among them. */
  static List<Factor> meanings(String word) {
    List<Factor> meanings = new ArrayList<>(2);
    if (word.equals("mhz")) {
      return List.of(new Factor(6, BaseUnit.HERTZ, 1));
    }
    if (word.equalsIgnoreCase("kilohm") || word.equalsIgnoreCase("kilohms")) {
      return List.of(new Factor(3, BaseUnit.OHM, 1));
    }
    add(meanings, NO_PREFIX, word);
    for (int split = 1; split <= Math.min(word.length(), LONGEST_PREFIX); split++) {
      int prefix = prefixNamed(word.substring(0, split));
      if (prefix != NO_PREFIX && split < word.length()) {
        add(meanings, prefix, word.substring(split));
      } else if (prefix != NO_PREFIX && prefix != CENTI) {
        meanings.add(new Factor(prefix, BaseUnit.ONE, 1));
      }
    }
    return meanings;
  }

  private static void add(List<Factor> meanings, int prefix, String word) {
    BaseUnit base = BaseUnit.named(word);
    if (base == null
        || (prefix != NO_PREFIX && !base.takesPrefix())
        || (prefix == CENTI && base != BaseUnit.METRE)) {
      return;
    }
    meanings.add(new Factor(prefix, base, 1));
    if (word.equalsIgnoreCase("s")) {
      meanings.add(
          new Factor(prefix, base == BaseUnit.SECOND ? BaseUnit.SIEMENS : BaseUnit.SECOND, 1));
    }
  }

  static int prefixNamed(String word) {
    return switch (word.length() == 1 ? word : word.toLowerCase(Locale.ROOT)) {
      case "p", "pico" -> -12;
      case "n", "nano" -> -9;
      case "μ", "u", "micro" -> -6;
      case "m", "milli" -> -3;
      case "c", "centi" -> CENTI;
      case "k", "K", "kilo" -> 3;
      case "M", "meg", "mega" -> 6;
      case "G", "giga" -> 9;
      default -> NO_PREFIX;
    };
  }

  Factor raisedTo(int exponent) {
    return new Factor(prefix, base, power * exponent);
  }

  /** The symbol, with the size of the power but not its sign. */
  String print(boolean tex) {
    String letter =
        switch (prefix) {
          case -12 -> "p";
          case -9 -> "n";
          case -6 -> tex ? "\\mu " : "µ";
          case -3 -> "m";
          case CENTI -> "c";
          case 3 -> "k";
          case 6 -> "M";
          case 9 -> "G";
          default -> "";
        };
    String unit = letter + (tex ? base.tex : base.symbol);
    if (Math.abs(power) == 1) {
      return unit;
    }
    return (tex ? "{" + unit + "}" : unit) + "^" + Math.abs(power);
  }
}
