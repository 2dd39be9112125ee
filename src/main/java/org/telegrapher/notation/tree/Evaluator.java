package org.telegrapher.notation.tree;

import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.notation.tree.Node.Angle;
import org.telegrapher.notation.tree.Node.AngleMark;
import org.telegrapher.notation.tree.Node.Binary;
import org.telegrapher.notation.tree.Node.Call;
import org.telegrapher.notation.tree.Node.Constant;
import org.telegrapher.notation.tree.Node.Literal;
import org.telegrapher.notation.tree.Node.Negation;
import org.telegrapher.notation.tree.Node.Quantity;
import org.telegrapher.notation.tree.Node.Variable;

/** Works out a tree. It never throws: what has no value is NaN. */
public final class Evaluator {
  /** How angles are taken. */
  public enum Angles {
    AS_READ,
    /** A bare angle after ∠ is in radians if it is within ±2π. */
    SMALL_AS_RADIANS,
    /** Degrees as radians and radians as degrees. */
    EXCHANGED
  }

  private static final int UNROUNDED = 0;
  private static final double DEGREE = Math.PI / 180;
  private static final Complex PI = Complex.ofCartesian(Math.PI, 0);
  private static final Complex[] NO_VALUES = {};

  private final Complex[] values;
  private final int digits;
  private final Angles angles;

  private Evaluator(Complex[] values, int digits, Angles angles) {
    this.values = values;
    this.digits = digits;
    this.angles = angles;
  }

  public static Complex evaluate(Node node) {
    return evaluate(node, Angles.AS_READ);
  }

  public static Complex evaluate(Node node, Angles angles) {
    return new Evaluator(NO_VALUES, UNROUNDED, angles).value(node);
  }

  public static Complex evaluate(Node node, Complex[] values) {
    return evaluate(node, values, UNROUNDED);
  }

  /** Rounds the result of every operation to so many significant digits. */
  public static Complex evaluate(Node node, Complex[] values, int digits) {
    return new Evaluator(values, digits, Angles.AS_READ).value(node);
  }

  private Complex value(Node node) {
    if (node instanceof Binary binary) {
      return rounded(binary(binary));
    }
    if (node instanceof Variable variable) {
      Complex value = variable.index() < values.length ? values[variable.index()] : null;
      return value == null ? Arithmetic.UNDEFINED : value;
    }
    if (node instanceof Literal literal) {
      return Complex.ofCartesian(literal.value(), 0);
    }
    if (node instanceof Call call) {
      return rounded(call(call));
    }
    if (node instanceof Negation negation) {
      return Arithmetic.negate(value(negation.operand()));
    }
    if (node instanceof Angle angle) {
      return radians(angle);
    }
    if (node instanceof Quantity quantity) {
      return scaled(value(quantity.operand()), quantity.factor());
    }
    return switch ((Constant) node) {
      case J -> Complex.I;
      case PI -> PI;
      case E -> Arithmetic.real(Math.E);
      case INFINITY -> Arithmetic.INFINITY;
    };
  }

  private Complex binary(Binary binary) {
    Complex left = value(binary.left());
    Complex right = value(binary.right());
    if (left.isNaN() || right.isNaN()) {
      return left.isNaN() ? left : right;
    }
    return switch (binary.operator()) {
      case PLUS -> Arithmetic.add(left, right);
      case MINUS -> Arithmetic.add(left, Arithmetic.negate(right));
      case TIMES -> Arithmetic.multiply(left, right);
      case OVER -> Arithmetic.divide(left, right);
      case POWER -> Arithmetic.power(left, right);
      case POLAR -> Arithmetic.polar(left, right);
      case MOD -> Arithmetic.mod(left, right);
    };
  }

  private Complex call(Call call) {
    Complex z = value(call.argument());
    if (z.isNaN()) {
      return z;
    }
    if (angles == Angles.EXCHANGED && !call.argument().holds(Angle.class)) {
      if (call.function().takesAngle()) {
        z = Complex.ofCartesian(z.real() * DEGREE, z.imag());
      } else if (call.function().takesImaginaryAngle()) {
        z = Complex.ofCartesian(z.real(), z.imag() * DEGREE);
      }
    }
    return call.function().apply(z);
  }

  private Complex radians(Angle angle) {
    Complex size = value(angle.operand());
    boolean degrees =
        switch (angles) {
          case AS_READ -> angle.mark().isDegrees();
          case EXCHANGED -> !angle.mark().isDegrees();
          case SMALL_AS_RADIANS ->
              angle.mark() == AngleMark.IMPLIED_DEGREES
                  ? size.abs() > 2 * Math.PI
                  : angle.mark().isDegrees();
        };
    return degrees ? scaled(size, DEGREE) : size;
  }

  private static Complex scaled(Complex z, double factor) {
    return z.isFinite() ? Arithmetic.finite(z.real() * factor, z.imag() * factor) : z;
  }

  private Complex rounded(Complex z) {
    return digits == UNROUNDED ? z : Arithmetic.round(z, digits);
  }
}
