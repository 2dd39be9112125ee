package org.telegrapher.line.theory;

import static org.telegrapher.line.theory.Condition.DISTORTIONLESS;
import static org.telegrapher.line.theory.Condition.LOSSLESS;
import static org.telegrapher.line.theory.Condition.MATCHED;
import static org.telegrapher.line.theory.Condition.OPEN;
import static org.telegrapher.line.theory.Condition.SHORT;

import java.util.List;

/** The relations of one uniform line. A semi-infinite line counts as matched. */
final class Lecture {
  static final List<Relation> RELATIONS =
      List.of(
          // Line constants
          Relation.of("omega = 2*pi*f"),
          Relation.of("Z0 = sqrt(L/Cap)", LOSSLESS),
          Relation.of("v = 1/sqrt(L*Cap)", LOSSLESS),
          Relation.of("beta = omega*sqrt(L*Cap)", LOSSLESS),
          Relation.of("gamma = j*beta", LOSSLESS),
          Relation.of("L = Z0/v", LOSSLESS),
          Relation.of("Cap = 1/(Z0*v)", LOSSLESS),
          Relation.of("G = (R*Cap)/L", DISTORTIONLESS),
          Relation.of("L = (R*Cap)/G", DISTORTIONLESS),
          Relation.of("Z0 = sqrt(L/Cap)", DISTORTIONLESS),
          Relation.of("alpha = sqrt(R*G)", DISTORTIONLESS),
          Relation.of("beta = omega*sqrt(L*Cap)", DISTORTIONLESS),
          Relation.of("v = 1/sqrt(L*Cap)", DISTORTIONLESS),
          Relation.of("Z = R + j*omega*L"),
          Relation.of("Y = G + j*omega*Cap"),
          Relation.of("gamma = sqrt(Z*Y)"),
          Relation.of("Z0 = sqrt(Z/Y)"),
          Relation.of("gamma = alpha + j*beta"),
          Relation.of("alpha = re(gamma)"),
          Relation.of("beta = im(gamma)"),
          Relation.of("alpha = (ln(10)/20)*alphaDb"),
          Relation.of("alphaDb = (20/ln(10))*alpha"),
          Relation.of("v = omega/beta"),
          Relation.of("v = f*lambda"),
          Relation.of("lambda = (2*pi)/beta"),
          Relation.of("lambda = v/f"),
          Relation.of("beta = (2*pi)/lambda"),
          Relation.of("beta = omega/v"),

          // Hyperbolic functions, by the addition theorems
          Relation.of("al = alpha*l"),
          Relation.of("bl = beta*l"),
          Relation.of("al = re(gamma)*l"),
          Relation.of("bl = im(gamma)*l"),
          Relation.of("al = re(gl)"),
          Relation.of("bl = im(gl)"),
          Relation.of("gl = al + j*bl"),
          Relation.of("coshGl = cos(bl)", LOSSLESS),
          Relation.of("sinhGl = j*sin(bl)", LOSSLESS),
          Relation.of("tanhGl = j*tan(bl)", LOSSLESS),
          Relation.of("decayL = e^(-j*bl)", LOSSLESS),
          Relation.of("coshGl = cosh(al)*cos(bl) + j*sinh(al)*sin(bl)"),
          Relation.of("sinhGl = sinh(al)*cos(bl) + j*cosh(al)*sin(bl)"),
          Relation.of("tanhGl = sinhGl/coshGl"),
          Relation.of("decayL = e^(-al)*(cos(bl) - j*sin(bl))"),
          Relation.of("ax = alpha*x"),
          Relation.of("bx = beta*x"),
          Relation.of("ax = re(gamma)*x"),
          Relation.of("bx = im(gamma)*x"),
          Relation.of("coshGx = cos(bx)", LOSSLESS),
          Relation.of("sinhGx = j*sin(bx)", LOSSLESS),
          Relation.of("decayX = e^(-j*bx)", LOSSLESS),
          Relation.of("growthX = e^(j*bx)", LOSSLESS),
          Relation.of("coshGx = cosh(ax)*cos(bx) + j*sinh(ax)*sin(bx)"),
          Relation.of("sinhGx = sinh(ax)*cos(bx) + j*cosh(ax)*sin(bx)"),
          Relation.of("decayX = e^(-ax)*(cos(bx) - j*sin(bx))"),
          Relation.of("growthX = e^(ax)*(cos(bx) + j*sin(bx))"),
          Relation.of("ad = alpha*(l - x)"),
          Relation.of("bd = beta*(l - x)"),
          Relation.of("ad = re(gamma)*(l - x)"),
          Relation.of("bd = im(gamma)*(l - x)"),
          Relation.of("coshGd = cos(bd)", LOSSLESS),
          Relation.of("sinhGd = j*sin(bd)", LOSSLESS),
          Relation.of("coshGd = cosh(ad)*cos(bd) + j*sinh(ad)*sin(bd)"),
          Relation.of("sinhGd = sinh(ad)*cos(bd) + j*cosh(ad)*sin(bd)"),

          // F-parameters
          Relation.of("A = coshGl"),
          Relation.of("B = Z0*sinhGl"),
          Relation.of("C = sinhGl/Z0"),
          Relation.of("D = coshGl"),

          // Impedances
          Relation.of("Z2 = Z0", MATCHED),
          Relation.of("Zin = Z0", MATCHED),
          Relation.of("Zx = Z0", MATCHED),
          Relation.of("Zin = B/D", SHORT),
          Relation.of("Zin = A/C", OPEN),
          Relation.of("Zin = Z0*tanhGl", SHORT),
          Relation.of("Zin = Z0/tanhGl", OPEN),
          Relation.of("Zin = (A*Z2 + B)/(C*Z2 + D)"),
          Relation.of("Zin = V1/I1"),
          Relation.of("Zshort = Z0*tanhGl"),
          Relation.of("Zopen = Z0/tanhGl"),
          Relation.of("Zx = Vx/Ix"),
          Relation.of("Zx = Z0*(sinhGd/coshGd)", SHORT),
          Relation.of("Zx = Z0*(coshGd/sinhGd)", OPEN),
          Relation.of("Zx = Z0*((Z2*coshGd + Z0*sinhGd)/(Z0*coshGd + Z2*sinhGd))"),
          Relation.of("Z2 = V2/I2"),

          // The ends
          Relation.of("V2 = 0", SHORT),
          Relation.of("I2 = 0", OPEN),
          Relation.of("I1 = V1/Z0", MATCHED),
          Relation.of("V2 = V1*decayL", MATCHED),
          Relation.of("I2 = V2/Z0", MATCHED),
          Relation.of("I2 = V1/(Z0*sinhGl)", SHORT),
          Relation.of("V2 = V1/coshGl", OPEN),
          Relation.of("I2 = V2/Z2"),
          Relation.of("V2 = Z2*I2"),
          Relation.of("V1 = A*V2 + B*I2"),
          Relation.of("I1 = C*V2 + D*I2"),
          Relation.of("V1 = V2*coshGl + Z0*I2*sinhGl"),
          Relation.of("I1 = I2*coshGl + (V2/Z0)*sinhGl"),
          Relation.of("V2 = V1/(coshGl + (Z0/Z2)*sinhGl)"),
          Relation.of("V2 = V1*coshGl - Z0*I1*sinhGl"),
          Relation.of("I2 = I1*coshGl - (V1/Z0)*sinhGl"),
          Relation.of("I1 = V1/Zin"),
          Relation.of("V1 = Zin*I1"),

          // Waves
          Relation.of("Aw = (V1 + Z0*I1)/2"),
          Relation.of("Bw = (V1 - Z0*I1)/2"),
          Relation.of("Ah = Aw + Bw"),
          Relation.of("Bh = Bw - Aw"),
          Relation.of("V1 = Aw + Bw"),
          Relation.of("I1 = (Aw - Bw)/Z0"),

          // Along the line
          Relation.of("Vx = V1*decayX", MATCHED),
          Relation.of("Ix = I1*decayX", MATCHED),
          Relation.of("Vx = V1*(sinhGd/sinhGl)", SHORT),
          Relation.of("Ix = (V1/Z0)*(coshGd/sinhGl)", SHORT),
          Relation.of("Vx = V1*(coshGd/coshGl)", OPEN),
          Relation.of("Ix = (V1/Z0)*(sinhGd/coshGl)", OPEN),
          Relation.of("Vx = Ah*coshGx + Bh*sinhGx"),
          Relation.of("Ix = -(Bh*coshGx + Ah*sinhGx)/Z0"),
          Relation.of("Vx = Aw*decayX + Bw*growthX"),
          Relation.of("Ix = (Aw*decayX - Bw*growthX)/Z0"),
          Relation.of("Vx = V2*coshGd + Z0*I2*sinhGd"),
          Relation.of("Ix = I2*coshGd + (V2/Z0)*sinhGd"),
          Relation.of("Vx = V1*coshGx - Z0*I1*sinhGx"),
          Relation.of("Ix = I1*coshGx - (V1/Z0)*sinhGx"));

  private Lecture() {}
}
