package org.telegrapher.notation.tree;

import static org.telegrapher.notation.tree.Arithmetic.INFINITY;
import static org.telegrapher.notation.tree.Arithmetic.UNDEFINED;
import static org.telegrapher.notation.tree.Arithmetic.cosh;
import static org.telegrapher.notation.tree.Arithmetic.isZero;
import static org.telegrapher.notation.tree.Arithmetic.negate;
import static org.telegrapher.notation.tree.Arithmetic.real;
import static org.telegrapher.notation.tree.Arithmetic.sinh;
import static org.telegrapher.notation.tree.Arithmetic.tanh;

import java.util.Locale;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/** The functions of one argument. Inverses give their principal values. */
public enum MathFunction {
  SIN,
  COS,
  TAN,
  CSC,
  SEC,
  COT,
  SINH,
  COSH,
  TANH,
  CSCH,
  SECH,
  COTH,
  ASIN,
  ACOS,
  ATAN,
  ACSC,
  ASEC,
  ACOT,
  ASINH,
  ACOSH,
  ATANH,
  ACSCH,
  ASECH,
  ACOTH,
  SQRT,
  EXP,
  LN,
  LOG10,
  ABS,
  ARG,
  RE,
  IM,
  CONJ;

  /** The function with this lower-case name. An inverse may start with a, ar or arc. */
  public static @Nullable MathFunction named(String name) {
    MathFunction direct = namedDirectly(name);
    for (int skip = 1;
        direct == null && skip <= 3 && name.regionMatches(0, "arc", 0, skip);
        skip++) {
      MathFunction inverted = namedDirectly(name.substring(skip));
      direct = inverted == null ? null : inverted.inverse();
    }
    return direct;
  }

  private static @Nullable MathFunction namedDirectly(String name) {
    return switch (name) {
      case "sin" -> SIN;
      case "cos" -> COS;
      case "tan" -> TAN;
      case "csc", "cosec" -> CSC;
      case "sec" -> SEC;
      case "cot", "cotan" -> COT;
      case "sinh" -> SINH;
      case "cosh" -> COSH;
      case "tanh" -> TANH;
      case "csch", "cosech" -> CSCH;
      case "sech" -> SECH;
      case "coth", "cotanh" -> COTH;
      case "exp" -> EXP;
      case "ln" -> LN;
      case "abs" -> ABS;
      case "arg" -> ARG;
      case "re", "real" -> RE;
      case "im", "imag" -> IM;
      case "conj" -> CONJ;
      default -> null;
    };
  }

  /** What the power −1 on the function's name means, if it has an inverse. */
  public @Nullable MathFunction inverse() {
    return compareTo(COTH) <= 0 ? valueOf("A" + name()) : null;
  }

  public boolean takesAngle() {
    return compareTo(COT) <= 0;
  }

  boolean takesImaginaryAngle() {
    return this == EXP || (compareTo(SINH) >= 0 && compareTo(COTH) <= 0);
  }

  public boolean givesAngle() {
    return this == ARG || (compareTo(ASIN) >= 0 && compareTo(ACOT) <= 0);
  }

  String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isInverse() {
    return compareTo(ASIN) >= 0 && compareTo(ACOTH) <= 0;
  }

  String tex() {
    String name = isInverse() ? text().substring(1) : text();
    String operator =
        switch (name) {
          case "log10" -> "\\log_{10}";
          case "re" -> "\\operatorname{Re}";
          case "im" -> "\\operatorname{Im}";
          case "csch", "sech" -> "\\operatorname{" + name + "}";
          default -> "\\" + name;
        };
    return isInverse() ? operator + "^{-1}" : operator;
  }

  Complex apply(Complex z) {
    if (z.isInfinite()) {
      return atInfinity(z);
    }
    return switch (this) {
      case SIN -> overJ(sinh(timesJ(z)));
      case COS -> cosh(timesJ(z));
      case TAN -> overJ(tanh(timesJ(z)));
      case CSC -> reciprocal(SIN.apply(z));
      case SEC -> reciprocal(COS.apply(z));
      case COT -> reciprocal(TAN.apply(z));
      case SINH -> sinh(z);
      case COSH -> cosh(z);
      case TANH -> tanh(z);
      case CSCH -> reciprocal(sinh(z));
      case SECH -> reciprocal(cosh(z));
      case COTH -> reciprocal(tanh(z));
      case ASIN -> tidy(z.asin());
      case ACOS -> tidy(z.acos());
      case ATAN -> tidy(z.atan());
      case ACSC -> ASIN.apply(reciprocal(z));
      case ASEC -> ACOS.apply(reciprocal(z));
      case ACOT -> ATAN.apply(reciprocal(z));
      case ASINH -> tidy(z.asinh());
      case ACOSH -> tidy(z.acosh());
      case ATANH -> tidy(z.atanh());
      case ACSCH -> ASINH.apply(reciprocal(z));
      case ASECH -> ACOSH.apply(reciprocal(z));
      case ACOTH -> ATANH.apply(reciprocal(z));
      case SQRT -> tidy(tidy(z).sqrt());
      case EXP -> Arithmetic.exp(z);
      case LN -> tidy(tidy(z).log());
      case LOG10 -> isZero(z) ? negate(INFINITY) : log10(tidy(z));
      case ABS -> real(z.abs());
      case ARG -> real(tidy(z).arg());
      case RE -> real(z.real());
      case IM -> real(z.imag());
      case CONJ -> tidy(z.conj());
    };
  }

  private Complex atInfinity(Complex z) {
    return switch (this) {
      case SQRT, ABS, CONJ, LN, LOG10 -> INFINITY;
      case ATAN -> real(z.real() < 0 ? -Math.PI / 2 : Math.PI / 2);
      case ATANH -> Complex.ofCartesian(0, Math.PI / 2);
      case ACSC, ACOT, ACSCH, ACOTH -> Complex.ZERO;
      case TANH, COTH -> Double.isInfinite(z.imag()) ? UNDEFINED : real(Math.signum(z.real()));
      case EXP -> Double.isInfinite(z.imag()) ? UNDEFINED : z.real() < 0 ? Complex.ZERO : INFINITY;
      default -> UNDEFINED;
    };
  }

  /** The library's log10 leaves the imaginary part undivided by ln 10. */
  private static Complex log10(Complex z) {
    return Complex.ofCartesian(z.log10().real(), z.arg() / Math.log(10));
  }

  /** Without a negative zero, which would put a value on the far side of a branch cut. */
  private static Complex tidy(Complex z) {
    return Complex.ofCartesian(z.real() + 0.0, z.imag() + 0.0);
  }

  private static Complex reciprocal(Complex z) {
    return z.isNaN() ? z : Arithmetic.divide(Complex.ONE, z);
  }

  private static Complex timesJ(Complex z) {
    return Complex.ofCartesian(-z.imag(), z.real());
  }

  private static Complex overJ(Complex z) {
    return z.isFinite() ? Complex.ofCartesian(z.imag(), 0.0 - z.real()) : z;
  }
}
