package org.telegrapher.notation.syntax;

import org.telegrapher.notation.tree.Node;
import org.telegrapher.notation.tree.Node.Angle;
import org.telegrapher.notation.tree.Node.AngleMark;
import org.telegrapher.notation.tree.Node.Binary;
import org.telegrapher.notation.tree.Node.Call;
import org.telegrapher.notation.tree.Node.Negation;
import org.telegrapher.notation.tree.Node.Operator;
import org.telegrapher.notation.tree.Node.Variable;

/** Settles the unit of an angle that does not state one. */
final class AngleUnits {
  private AngleUnits() {}

  /** Degrees, unless the angle holds π or a symbol, or comes from an inverse function. */
  static Node afterAngleSign(Node angle) {
    if (angle instanceof Negation negation) {
      return new Negation(afterAngleSign(negation.operand()));
    }
    if (angle.holds(Angle.class)) {
      return shareDegrees(angle);
    }
    return new Angle(
        angle, isInRadians(angle) ? AngleMark.IMPLIED_RADIANS : AngleMark.IMPLIED_DEGREES);
  }

  /** In 90−30° the 90 is in degrees too. */
  static Node shareDegrees(Node angle) {
    return angle.isSum() && hasDegrees(angle) ? markTerms(angle) : angle;
  }

  private static Node markTerms(Node term) {
    if (term.isSum()) {
      return term.map(AngleUnits::markTerms);
    }
    return term.holds(Angle.class) || isInRadians(term) ? term : new Angle(term, AngleMark.DEGREES);
  }

  private static boolean hasDegrees(Node node) {
    if (node instanceof Angle angle) {
      return angle.mark() == AngleMark.DEGREES;
    }
    for (Node child : node.children()) {
      if (hasDegrees(child)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInRadians(Node angle) {
    return angle.isInTermsOfPi() || angle.holds(Variable.class) || comesFromInverse(angle);
  }

  /** True of atan(4/3) and 2 atan(1/2), but not of atan(4/3)×180/π. */
  static boolean comesFromInverse(Node angle) {
    if (angle instanceof Binary binary) {
      return binary.operator() == Operator.OVER
          ? comesFromInverse(binary.left()) && !binary.right().isInTermsOfPi()
          : (comesFromInverse(binary.left()) && !dividesByPi(binary.right()))
              || (comesFromInverse(binary.right()) && !dividesByPi(binary.left()));
    }
    return angle.unsigned() instanceof Call call && call.function().givesAngle();
  }

  private static boolean dividesByPi(Node node) {
    return node.is(Operator.OVER) && ((Binary) node).right().isInTermsOfPi();
  }
}
