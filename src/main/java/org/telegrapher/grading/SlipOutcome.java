package org.telegrapher.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.bank.working.Alteration;
import org.telegrapher.line.Quantity;
import org.telegrapher.notation.Unit;

/** The answer that a slip leads to, in the part's unit. */
public record SlipOutcome(Slip slip, Complex value) {
  private record Way(Slip slip, Alteration alteration) {
    Way(Slip slip, String... equations) {
      this(slip, Alteration.ofEquations(equations));
    }
  }

  /** Slips made part way through. Each is followed through whatever working a problem has. */
  private static final List<Way> IN_THE_WORKING =
      List.of(
          new Way(
              Slip.DEGREES,
              "bl = (bl*pi)/180",
              "bx = (bx*pi)/180",
              "bd = (bd*pi)/180",
              "blb = (blb*pi)/180",
              "bmin = (bmin*pi)/180"),
          new Way(Slip.WRONG_END, "x = l - x"),
          new Way(Slip.WRONG_END, "ax = -ax", "bx = -bx"),
          new Way(Slip.WRONG_END, "ad = -ad", "bd = -bd"),
          new Way(Slip.OPEN_SHORT, "Zshort = Z0/tanhGl", "Zopen = Z0*tanhGl"),
          new Way(Slip.LOSS_IGNORED, "al = 0", "ax = 0", "ad = 0"),
          new Way(Slip.LOSS_IGNORED, "R = 0", "G = 0"),
          new Way(Slip.DB_FOR_NP, "alpha = (20/ln(10))*alpha"),
          new Way(Slip.DB_FOR_NP, "alpha = (ln(10)/20)*alpha"),
          new Way(Slip.B_C_SWAPPED, "B = sinhGl/Z0", "C = Z0*sinhGl"),
          new Way(
              Slip.MISSING_J,
              "coshGl = cosh(al + bl)",
              "sinhGl = sinh(al + bl)",
              "tanhGl = tanh(al + bl)",
              "decayL = e^(-al - bl)",
              "coshGx = cosh(ax + bx)",
              "sinhGx = sinh(ax + bx)",
              "decayX = e^(-ax - bx)",
              "growthX = e^(ax + bx)",
              "coshGd = cosh(ad + bd)",
              "sinhGd = sinh(ad + bd)"),
          new Way(
              Slip.MISSING_J,
              "sinhGl = re(sinhGl) + im(sinhGl)",
              "tanhGl = re(tanhGl) + im(tanhGl)",
              "sinhGx = re(sinhGx) + im(sinhGx)",
              "sinhGd = re(sinhGd) + im(sinhGd)"),
          new Way(Slip.MISSING_J, "Z = re(Z) + im(Z)", "Y = re(Y) + im(Y)"),
          new Way(
              Slip.COSH_SINH_SWAPPED,
              "coshGl = sinh(al + j*bl)",
              "sinhGl = cosh(al + j*bl)",
              "coshGx = sinh(ax + j*bx)",
              "sinhGx = cosh(ax + j*bx)",
              "coshGd = sinh(ad + j*bd)",
              "sinhGd = cosh(ad + j*bd)"),
          new Way(Slip.F_FOR_OMEGA, "f = f/(2*pi)"));

  private static final Unit OHM = Unit.of("Ω");
  private static final Unit SIEMENS = Unit.of("S");
  private static final double[] PREFIXES = {1e-9, 1e-6, 1e-3, 1e3, 1e6, 1e9};

  /** Solves the part again under every slip that bears on it. */
  public static List<SlipOutcome> of(Variant variant, Part part, Ask.Value ask) {
    List<SlipOutcome> outcomes = new ArrayList<>();
    for (Way way : IN_THE_WORKING) {
      Optional<Complex> held = variant.working().altered(ask.term(), way.alteration());
      if (held.isPresent()) {
        outcomes.add(new SlipOutcome(way.slip(), ask.shown(held.get(), part.unit())));
      }
    }
    variant
        .workingWithOtherEnd()
        .flatMap(working -> working.value(ask.term()))
        .ifPresent(
            held -> outcomes.add(new SlipOutcome(Slip.OPEN_SHORT, ask.shown(held, part.unit()))));
    Complex key = variant.value(part, ask);
    if (key.isFinite() && !Target.isZero(key)) {
      addRewritten(key, part.unit(), outcomes);
      addNormalised(variant, key, part.unit(), outcomes);
    } else {
      Complex reciprocal =
          key.isFinite() ? Complex.ofCartesian(Double.POSITIVE_INFINITY, 0) : Complex.ZERO;
      outcomes.add(new SlipOutcome(Slip.RECIPROCAL, reciprocal));
    }
    return outcomes;
  }

  /** Slips made in writing the result down. One that leaves the key as it is, is no slip. */
  private static void addRewritten(Complex key, Unit unit, List<SlipOutcome> to) {
    to.add(new SlipOutcome(Slip.SIGN, key.negate()));
    Complex si = unit.toSi(key);
    to.add(new SlipOutcome(Slip.RECIPROCAL, Complex.ONE.divide(key)));
    if (!si.equals(key)) {
      to.add(new SlipOutcome(Slip.RECIPROCAL, unit.fromSi(Complex.ONE.divide(si))));
      to.add(new SlipOutcome(unit.isAngle() ? Slip.ANGLE_UNIT : Slip.PREFIX, si));
    } else if (unit.isAngle()) {
      to.add(new SlipOutcome(Slip.ANGLE_UNIT, key.multiply(180 / Math.PI)));
    }
    for (double factor : PREFIXES) {
      to.add(new SlipOutcome(Slip.PREFIX, key.multiply(factor)));
    }
    if (key.imag() != 0) {
      to.add(new SlipOutcome(Slip.CONJUGATE, key.conj()));
      to.add(new SlipOutcome(Slip.MISSING_J, Complex.ofCartesian(key.real() + key.imag(), 0)));
    }
    if (key.imag() != 0 || key.real() < 0) {
      double size = key.abs();
      to.add(new SlipOutcome(Slip.MAGNITUDE_ONLY, Complex.ofCartesian(size, 0)));
    }
  }

  private static void addNormalised(Variant variant, Complex key, Unit unit, List<SlipOutcome> to) {
    boolean isImpedance = unit.convertsTo(OHM);
    Optional<Complex> z0 =
        isImpedance || unit.convertsTo(SIEMENS) ? variant.find(Quantity.Z0) : Optional.empty();
    if (z0.isPresent()) {
      Complex si = unit.toSi(key);
      Complex normalised = isImpedance ? si.divide(z0.get()) : si.multiply(z0.get());
      to.add(new SlipOutcome(Slip.NORMALISED, normalised));
    }
  }
}
