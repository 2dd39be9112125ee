package org.telegrapher.bank;

import static org.apache.commons.numbers.complex.Complex.I;
import static org.apache.commons.numbers.complex.Complex.ONE;
import static org.apache.commons.numbers.complex.Complex.ZERO;

import java.util.Set;
import org.apache.commons.numbers.complex.Complex;

/**
 * Solves the shipped problems by travelling waves and reflection coefficients, where the product
 * uses cosh and sinh. It can also make a student's slip on the way, named by the slip's id.
 */
public final class SecondRoute {
  private static final double DB_PER_NP = 8.685889638065035;

  private final Stated given;
  private final String slip;
  private final double length;
  private final double omega;
  private final Complex z0;
  private final Complex gamma;

  public SecondRoute(Variant variant, String slip) {
    this.given = new Stated(variant);
    this.slip = slip;
    length = given.has("gl") ? 1 : given.real("l");
    omega = given.real("f") * (slip.equals("f-for-omega") ? 1 : 2 * Math.PI);
    if (given.has("L")) {
      boolean keepsLoss = !slip.equals("loss-ignored");
      Complex z = Complex.ofCartesian(keepsLoss ? given.real("R") : 0, omega * given.real("L"));
      Complex y = Complex.ofCartesian(keepsLoss ? conductance() : 0, omega * given.real("Cap"));
      z0 = z.sqrt().divide(y.sqrt());
      gamma = z.sqrt().multiply(y.sqrt());
    } else if (given.has("Zshort")) {
      z0 = given.complex("Zshort").sqrt().multiply(given.complex("Zopen").sqrt());
      // On the shorted line, Γ at the input is −e^{−2γl}.
      gamma = reflection(given.complex("Zshort")).negate().log().divide(-2 * length);
    } else {
      z0 = given.has("Z0") ? given.complex("Z0") : ONE;
      gamma = given.has("gl") ? given.complex("gl") : Complex.ofCartesian(alpha(), beta());
    }
  }

  /** The key in SI units, by the name that the template asks for. */
  public Complex key(String name) {
    return switch (name) {
      case "gamma" -> gamma;
      case "alpha" -> real(gamma.real());
      case "beta" -> real(gamma.imag());
      case "Z0" -> z0;
      case "G" -> real(conductance());
      case "v" -> real(omega / gamma.imag());
      case "lambda" -> real(2 * Math.PI / gamma.imag());
      case "A", "D", "coshGl" -> decay(-length).add(decay(length)).divide(2);
      case "sinhGl" -> decay(-length).subtract(decay(length)).divide(2);
      case "tanhGl" -> ONE.subtract(decay(2 * length)).divide(ONE.add(decay(2 * length)));
      case "B" -> key("sinhGl").multiply(slip.equals("b-c-swapped") ? ONE.divide(z0) : z0);
      case "C" -> key("sinhGl").multiply(slip.equals("b-c-swapped") ? z0 : ONE.divide(z0));
      case "Aw" -> waves()[0];
      case "Bw" -> waves()[1];
      case "Ah", "V1" -> voltage(0);
      case "Bh" -> current(0).multiply(z0).negate();
      case "I1" -> current(0);
      case "V2" -> voltage(length);
      case "I2" -> current(length);
      case "Vx" -> voltage(x());
      case "Ix" -> current(x());
      case "Zin" -> impedance(atLoad().multiply(decay(2 * length)));
      case "Zx" -> impedance(atLoad().multiply(decay(2 * (length - x()))));
      case "P1" -> real(key("I1").norm() * key("Zin").real());
      case "P2" -> real(key("I2").norm() * impedance(atLoad()).real());
      default -> neighbour(name);
    };
  }

  private Complex neighbour(String name) {
    double wavelength = 2 * Math.PI / gamma.imag();
    return switch (name) {
      case "Z2" -> {
        // At a voltage minimum the line looks like Z0/VSWR. The load lies dmin beyond it.
        Complex atMinimum = reflection(z0.divide(given.real("VSWR")));
        yield impedance(atMinimum.multiply(decay(-2 * given.real("dmin"))));
      }
      case "GammaL" -> given.has("load") ? atLoad() : reflection(key("Z2"));
      case "VSWR" -> real(impedance(real(atLoad().abs())).real() / z0.real());
      case "RL" -> real(-DB_PER_NP * Math.log(atLoad().abs()));
      case "Zq" -> z0.log().add(given.complex("load").log()).divide(2).exp();
      case "lq" -> real(wavelength / 4);
      case "dstub" -> real(stubPosition(wavelength));
      case "bstub" -> real(admittance(stubPosition(wavelength)).imag());
      case "lstub" -> real((Math.PI / 2 - Math.atan(key("bstub").real())) / gamma.imag());
      case "ZT" -> z0.multiply(halfTanh());
      case "YT" -> key("C");
      case "Zpi" -> key("B");
      case "Ypi" -> halfTanh().divide(z0);
      case "At" -> throughCascade(ONE, ZERO)[0];
      case "Ct" -> throughCascade(ONE, ZERO)[1];
      case "Bt" -> throughCascade(ZERO, ONE)[0];
      case "Dt" -> throughCascade(ZERO, ONE)[1];
      case "Zint" -> {
        Complex[] input = throughCascade(given.complex("load"), ONE);
        yield input[0].divide(input[1]);
      }
      default -> throw new AssertionError("No second route to " + name);
    };
  }

  private double conductance() {
    boolean isDistortionless = given.has("R") && !given.has("G");
    return isDistortionless
        ? given.real("Cap") / given.real("L") * given.real("R")
        : given.real("G");
  }

  private double alpha() {
    double decibels = given.real("alphaDb");
    double nepers = given.real("alpha") + decibels / DB_PER_NP;
    return switch (slip) {
      case "loss-ignored" -> 0;
      case "db-for-np" -> given.has("alphaDb") ? decibels : nepers / DB_PER_NP;
      default -> nepers;
    };
  }

  private double beta() {
    if (given.has("lambda")) {
      return 2 * Math.PI / given.real("lambda");
    }
    return given.has("v") ? 2 * Math.PI * given.real("f") / given.real("v") : given.real("beta");
  }

  private double x() {
    return slip.equals("wrong-end") && length > 0 ? length - given.real("x") : given.real("x");
  }

  /** e^{−γd}. */
  private Complex decay(double distance) {
    double loss = gamma.real() * distance;
    double phase = gamma.imag() * distance;
    return switch (slip) {
      case "degrees" -> Complex.ofPolar(Math.exp(-loss), -Math.toRadians(phase));
      case "missing-j" -> real(Math.exp(-loss - phase));
      default -> Complex.ofPolar(Math.exp(-loss), -phase);
    };
  }

  private Complex atLoad() {
    if (Set.of("open", "short").contains(given.text("load"))) {
      return real(given.text("load").equals("open") != slip.equals("open-short") ? 1 : -1);
    }
    boolean reflects = given.has("load") && !given.text("load").equals("matched");
    return reflects ? reflection(given.complex("load")) : ZERO;
  }

  /** The incident and reflected amplitudes at x = 0. */
  private Complex[] waves() {
    if (given.has("Aw")) {
      return new Complex[] {given.complex("Aw"), given.complex("Bw")};
    }
    if (given.has("I1")) {
      return split(given.complex("V1"), given.complex("I1"), z0);
    }
    if (given.has("I2")) {
      Complex[] far = split(given.complex("V2"), given.complex("I2"), z0);
      return new Complex[] {far[0].multiply(decay(-length)), far[1].multiply(decay(length))};
    }
    Complex back = atLoad().multiply(decay(2 * length));
    Complex incident;
    if (given.has("Vg")) {
      Complex zg = given.complex("Zg");
      Complex launched = given.complex("Vg").multiply(z0).divide(z0.add(zg));
      incident = launched.divide(ONE.subtract(reflection(zg).multiply(back)));
    } else {
      incident = given.complex("V1").divide(ONE.add(back));
    }
    return new Complex[] {incident, incident.multiply(back)};
  }

  private Complex voltage(double x) {
    return waves()[0].multiply(decay(x)).add(waves()[1].multiply(decay(-x)));
  }

  private Complex current(double x) {
    return waves()[0].multiply(decay(x)).subtract(waves()[1].multiply(decay(-x))).divide(z0);
  }

  private Complex[] throughCascade(Complex volts, Complex amperes) {
    if (given.has("Z0b")) {
      double phase = given.real("betab") * given.real("lb");
      Complex turn = Complex.ofCis(slip.equals("degrees") ? -Math.toRadians(phase) : -phase);
      Complex[] joint = back(volts, amperes, given.complex("Z0b"), turn);
      return back(joint[0], joint[1], z0, decay(length));
    }
    Complex inSeries = amperes.add(volts.divide(given.complex("Zb")));
    return back(volts.add(inSeries.multiply(given.complex("Za"))), inSeries, z0, decay(length));
  }

  /** Walks from the load until the conductance passes 1 with the susceptance positive. */
  private double stubPosition(double wavelength) {
    double stride = wavelength / 400;
    for (int step = 0; step < 200; step++) {
      double near = step * stride;
      double far = near + stride;
      if (admittance(near).real() <= 1 && admittance(far).real() > 1) {
        for (int halving = 0; halving < 50; halving++) {
          double middle = (near + far) / 2;
          near = admittance(middle).real() <= 1 ? middle : near;
          far = admittance(middle).real() <= 1 ? far : middle;
        }
        return admittance(near).imag() > 0 ? near : Double.NaN;
      }
    }
    return Double.NaN;
  }

  private Complex admittance(double fromLoad) {
    Complex turn = I.multiply(-2 * gamma.imag() * fromLoad).exp();
    return z0.divide(impedance(atLoad().multiply(turn)));
  }

  private Complex halfTanh() {
    return ONE.subtract(decay(length)).divide(ONE.add(decay(length)));
  }

  private Complex reflection(Complex impedance) {
    return impedance.subtract(z0).divide(impedance.add(z0));
  }

  private Complex impedance(Complex reflection) {
    return z0.multiply(ONE.add(reflection)).divide(ONE.subtract(reflection));
  }

  private static Complex[] back(Complex volts, Complex amperes, Complex z, Complex decay) {
    Complex[] waves = split(volts, amperes, z);
    Complex incident = waves[0].divide(decay);
    Complex reflected = waves[1].multiply(decay);
    return new Complex[] {incident.add(reflected), incident.subtract(reflected).divide(z)};
  }

  private static Complex[] split(Complex volts, Complex amperes, Complex z) {
    Complex reflected = volts.subtract(z.multiply(amperes)).divide(2);
    return new Complex[] {volts.subtract(reflected), reflected};
  }

  private static Complex real(double value) {
    return Complex.ofCartesian(value, 0);
  }
}
