package org.telegrapher.line.theory;

import static org.telegrapher.line.theory.Condition.DISTORTIONLESS;
import static org.telegrapher.line.theory.Condition.LOSSLESS;
import static org.telegrapher.line.theory.Condition.MATCHED;
import static org.telegrapher.line.theory.Condition.OPEN;
import static org.telegrapher.line.theory.Condition.SHORT;

import java.util.List;

/** What a derivation arrives at. The first that holds, in the symbols allowed, is the key. */
final class ClosedForms {
  static final List<Relation> RELATIONS =
      List.of(
          Relation.of("Vx = (V1*sin(beta*(l - x)))/sin(beta*l)", SHORT, LOSSLESS),
          Relation.of("Ix = (V1*cos(beta*(l - x)))/(j*Z0*sin(beta*l))", SHORT, LOSSLESS),
          Relation.of("Zin = j*Z0*tan(beta*l)", SHORT, LOSSLESS),
          Relation.of("Vx = (V1*cos(beta*(l - x)))/cos(beta*l)", OPEN, LOSSLESS),
          Relation.of("Ix = (j*V1*sin(beta*(l - x)))/(Z0*cos(beta*l))", OPEN, LOSSLESS),
          Relation.of("Zin = -j*Z0*cot(beta*l)", OPEN, LOSSLESS),
          Relation.of("Vx = (V1*sinh(gamma*(l - x)))/sinh(gamma*l)", SHORT),
          Relation.of("Ix = (V1*cosh(gamma*(l - x)))/(Z0*sinh(gamma*l))", SHORT),
          Relation.of("Zin = Z0*tanh(gamma*l)", SHORT),
          Relation.of("Vx = (V1*cosh(gamma*(l - x)))/cosh(gamma*l)", OPEN),
          Relation.of("Ix = (V1*sinh(gamma*(l - x)))/(Z0*cosh(gamma*l))", OPEN),
          Relation.of("Zin = Z0*coth(gamma*l)", OPEN),
          Relation.of("Vx = V1*e^(-gamma*x)", MATCHED),
          Relation.of("Ix = (V1/Z0)*e^(-gamma*x)", MATCHED),
          Relation.of("Zin = Z0", MATCHED),
          Relation.of("Zshort = j*Z0*tan(beta*l)", LOSSLESS),
          Relation.of("Zopen = -j*Z0*cot(beta*l)", LOSSLESS),
          Relation.of("Zin = Z0*((Z2 + j*Z0*tan(beta*l))/(Z0 + j*Z2*tan(beta*l)))", LOSSLESS),
          Relation.of("Vx = V1*cos(beta*x) - j*Z0*I1*sin(beta*x)", LOSSLESS),
          Relation.of("Ix = I1*cos(beta*x) - j*(V1/Z0)*sin(beta*x)", LOSSLESS),
          Relation.of("Vx = V2*cos(beta*(l - x)) + j*Z0*I2*sin(beta*(l - x))", LOSSLESS),
          Relation.of("Ix = I2*cos(beta*(l - x)) + j*(V2/Z0)*sin(beta*(l - x))", LOSSLESS),
          Relation.of("Z0 = sqrt(L/C)", LOSSLESS),
          Relation.of("beta = omega*sqrt(L*C)", LOSSLESS),
          Relation.of("v = 1/sqrt(L*C)", LOSSLESS),
          Relation.of("Z0 = sqrt(L/C)", DISTORTIONLESS),
          Relation.of("alpha = sqrt(R*G)", DISTORTIONLESS),
          Relation.of("beta = omega*sqrt(L*C)", DISTORTIONLESS),
          Relation.of("Zshort = Z0*tanh(gamma*l)"),
          Relation.of("Zopen = Z0*coth(gamma*l)"),
          Relation.of("Zin = Z0*((Z2 + Z0*tanh(gamma*l))/(Z0 + Z2*tanh(gamma*l)))"),
          Relation.of("Vx = V1*cosh(gamma*x) - Z0*I1*sinh(gamma*x)"),
          Relation.of("Ix = I1*cosh(gamma*x) - (V1/Z0)*sinh(gamma*x)"),
          Relation.of("Vx = V2*cosh(gamma*(l - x)) + Z0*I2*sinh(gamma*(l - x))"),
          Relation.of("Ix = I2*cosh(gamma*(l - x)) + (V2/Z0)*sinh(gamma*(l - x))"),
          Relation.of("V1 = V2*cosh(gamma*l) + Z0*I2*sinh(gamma*l)"),
          Relation.of("I1 = I2*cosh(gamma*l) + (V2/Z0)*sinh(gamma*l)"),
          Relation.of("A = cosh(gamma*l)"),
          Relation.of("B = Z0*sinh(gamma*l)"),
          Relation.of("C = sinh(gamma*l)/Z0"),
          Relation.of("D = cosh(gamma*l)"),
          Relation.of("GammaL = (Z2 - Z0)/(Z2 + Z0)"),
          Relation.of("gamma = sqrt((R + j*omega*L)*(G + j*omega*C))"),
          Relation.of("Z0 = sqrt((R + j*omega*L)/(G + j*omega*C))"));

  private ClosedForms() {}
}
