package org.telegrapher.line.theory;

import static org.telegrapher.line.Quantity.LUMPED_SERIES;
import static org.telegrapher.line.Quantity.LUMPED_SHUNT;
import static org.telegrapher.line.Quantity.REFLECTION_IN;
import static org.telegrapher.line.Quantity.SECOND_ALPHA;
import static org.telegrapher.line.Quantity.Z_OPEN;
import static org.telegrapher.line.Quantity.Z_SHORT;
import static org.telegrapher.line.theory.Condition.LOSSLESS;
import static org.telegrapher.line.theory.Condition.MATCHED;
import static org.telegrapher.line.theory.Condition.OPEN;
import static org.telegrapher.line.theory.Condition.SHORT;

import java.util.List;

/** Reflection, power, measurement, matching, cascades and equivalent circuits. */
final class Neighbours {
  static final List<Relation> RELATIONS =
      List.of(
          // Reflection
          Relation.of("GammaL = 1", OPEN),
          Relation.of("GammaL = -1", SHORT),
          Relation.of("GammaL = 0", MATCHED),
          Relation.of("GammaL = (Z2 - Z0)/(Z2 + Z0)"),
          Relation.of("GammaL = rho*e^(j*theta)"),
          Relation.of("GammaIn = GammaL*e^(-2*(al + j*bl))"),
          Relation.of("GammaIn = Bw/Aw"),
          Relation.of("rho = abs(GammaL)"),
          Relation.of("rho = (VSWR - 1)/(VSWR + 1)"),
          Relation.of("theta = arg(GammaL)"),
          Relation.of("bmin = beta*dmin"),
          Relation.of("theta = 2*bmin - pi", LOSSLESS),
          Relation.of("VSWR = (1 + rho)/(1 - rho)"),
          Relation.of("RL = -20*log10(rho)"),
          Relation.of("dmin = mod(theta + pi, 2*pi)/(2*beta)", LOSSLESS),
          Relation.of("Z2 = Z0*((1 + GammaL)/(1 - GammaL))"),
          Relation.of("Zin = Z0*((1 + GammaIn)/(1 - GammaIn))").with(REFLECTION_IN),

          // A source, and power in RMS phasors
          Relation.of("I1 = Vg/(Zg + Zin)"),
          Relation.of("V1 = Vg*(Zin/(Zg + Zin))"),
          Relation.of("P1 = re(V1*conj(I1))"),
          Relation.of("P2 = re(V2*conj(I2))"),
          Relation.of("eta = P2/P1"),

          // Open and short measurements. The principal atanh is right for βl < π/2.
          Relation.of("Z0 = sqrt(Zshort*Zopen)"),
          Relation.of("gl = atanh(Zshort/Z0)").with(Z_SHORT, Z_OPEN),
          Relation.of("gamma = gl/l"),

          // The quarter-wave transformer, for a resistive load
          Relation.of("Zq = sqrt(Z0*Z2)"),
          Relation.of("lq = lambda/4"),

          // A shunt stub at the nearest point where y = 1 + jb with b > 0. There Γ has the angle
          // −acos(−|Γ|), and the shorted stub adds −j cot βl = −jb.
          Relation.of("dstub = mod(theta + acos(-rho), 2*pi)/(2*beta)", LOSSLESS),
          Relation.of("bstub = (2*rho)/sqrt(1 - rho^2)", LOSSLESS),
          Relation.of("lstub = atan(1/bstub)/beta", LOSSLESS),

          // A second line, lossless unless it has an α of its own
          Relation.of("blb = betab*lb"),
          Relation.of("Ab = cos(blb)").without(SECOND_ALPHA),
          Relation.of("Bb = j*Z0b*sin(blb)").without(SECOND_ALPHA),
          Relation.of("Cb = (j*sin(blb))/Z0b").without(SECOND_ALPHA),
          Relation.of("Db = cos(blb)").without(SECOND_ALPHA),
          Relation.of("Ab = cosh(alphab*lb + j*blb)"),
          Relation.of("Bb = Z0b*sinh(alphab*lb + j*blb)"),
          Relation.of("Cb = sinh(alphab*lb + j*blb)/Z0b"),
          Relation.of("Db = cosh(alphab*lb + j*blb)"),

          // A series element, a shunt element, or the two in that order
          Relation.of("Ab = 1 + Za/Zb"),
          Relation.of("Ab = 1").with(LUMPED_SERIES).without(LUMPED_SHUNT),
          Relation.of("Ab = 1").with(LUMPED_SHUNT).without(LUMPED_SERIES),
          Relation.of("Bb = Za"),
          Relation.of("Bb = 0").with(LUMPED_SHUNT).without(LUMPED_SERIES),
          Relation.of("Cb = 1/Zb"),
          Relation.of("Cb = 0").with(LUMPED_SERIES).without(LUMPED_SHUNT),
          Relation.of("Db = 1").with(LUMPED_SERIES),
          Relation.of("Db = 1").with(LUMPED_SHUNT),

          // The cascade is the product of the F-matrices
          Relation.of("At = A*Ab + B*Cb"),
          Relation.of("Bt = A*Bb + B*Db"),
          Relation.of("Ct = C*Ab + D*Cb"),
          Relation.of("Dt = C*Bb + D*Db"),
          Relation.of("Zint = Bt/Dt", SHORT),
          Relation.of("Zint = At/Ct", OPEN),
          Relation.of("Zint = (At*Z2 + Bt)/(Ct*Z2 + Dt)"),

          // Equivalent T and π
          Relation.of("ZT = (A - 1)/C"),
          Relation.of("YT = C"),
          Relation.of("Zpi = B"),
          Relation.of("Ypi = (A - 1)/B"));

  private Neighbours() {}
}
