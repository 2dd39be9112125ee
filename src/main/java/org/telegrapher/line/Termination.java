package org.telegrapher.line;

import java.util.Locale;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** What the receiving end is connected to. An open circuit is never a large number. */
public sealed interface Termination {
  /** The terminations that have a name in place of a value. */
  enum Named implements Termination {
    OPEN,
    SHORT,
    MATCHED;

    /** Takes {@code open}, {@code short} and {@code matched}, or their Japanese names. */
    public static Optional<Named> fromId(String id) {
      return switch (id.strip().toLowerCase(Locale.ROOT)) {
        case "open", "開放" -> Optional.of(OPEN);
        case "short", "短絡" -> Optional.of(SHORT);
        case "matched", "整合" -> Optional.of(MATCHED);
        default -> Optional.empty();
      };
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A finite load, in ohms. */
  record Impedance(Complex value) implements Termination {}

  static Termination of(Complex impedance) {
    return impedance.isInfinite() ? Named.OPEN : new Impedance(impedance);
  }
}
