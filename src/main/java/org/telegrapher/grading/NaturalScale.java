package org.telegrapher.grading;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Variant;
import org.telegrapher.line.Quantity;
import org.telegrapher.notation.Unit;

/** What stands in for |key| where the key is exactly zero. */
final class NaturalScale {
  private NaturalScale() {}

  /** In the given unit. A pure number or an angle has the scale 1. */
  static double of(Variant variant, Unit unit) {
    double z0 = size(variant, Quantity.Z0);
    double gamma = size(variant, Quantity.GAMMA);
    double volts = drive(variant, z0);
    double si = 1;
    if (is(unit, "Ω")) {
      si = z0;
    } else if (is(unit, "S")) {
      si = 1 / z0;
    } else if (is(unit, "V")) {
      si = volts;
    } else if (is(unit, "A")) {
      si = volts / z0;
    } else if (is(unit, "W") || is(unit, "var") || is(unit, "VA")) {
      si = volts * volts / z0;
    } else if (is(unit, "1/m") || is(unit, "Np/m") || is(unit, "rad/m")) {
      si = gamma;
    } else if (is(unit, "Ω/m")) {
      si = gamma * z0;
    } else if (is(unit, "S/m")) {
      si = gamma / z0;
    } else if (is(unit, "m")) {
      si = 1 / gamma;
    }
    return unit.fromSi(Complex.ofCartesian(si, 0)).abs();
  }

  private static boolean is(Unit unit, String kind) {
    return unit.convertsTo(Unit.of(kind));
  }

  private static double drive(Variant variant, double z0) {
    for (Quantity voltage : List.of(Quantity.VG, Quantity.V1, Quantity.V2, Quantity.INCIDENT)) {
      if (variant.gives(voltage) && magnitude(variant, voltage) > 0) {
        return magnitude(variant, voltage);
      }
    }
    return z0 * size(variant, variant.gives(Quantity.I1) ? Quantity.I1 : Quantity.I2);
  }

  private static double size(Variant variant, Quantity quantity) {
    double magnitude = magnitude(variant, quantity);
    return magnitude > 0 && Double.isFinite(magnitude) ? magnitude : 1;
  }

  private static double magnitude(Variant variant, Quantity quantity) {
    return variant.find(quantity).map(Complex::abs).orElse(0.0);
  }
}
