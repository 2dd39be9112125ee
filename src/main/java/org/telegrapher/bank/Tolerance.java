package org.telegrapher.bank;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.Unit;

/** How far a finite answer may be from a finite key. */
public sealed interface Tolerance {
  Tolerance DEFAULT = new Relative(0.01);

  /** Includes the edge, which binary fractions would otherwise decide by chance. */
  double SLACK = 1e-12;

  static Tolerance relative(double fraction) {
    return new Relative(fraction);
  }

  /**
   * @param size |key|, or the quantity's natural scale where the key is zero
   */
  boolean accepts(Complex answer, Complex key, double size);

  /** The same rule, wider or narrower. */
  Tolerance times(double factor);

  /** The rule as a student is told it. */
  Message inWords(Unit unit);

  /** |answer − key| ≤ fraction × |key|. */
  record Relative(double fraction) implements Tolerance {
    public Relative {
      check(fraction);
    }

    @Override
    public boolean accepts(Complex answer, Complex key, double size) {
      return isWithin(answer, key, (fraction + SLACK) * size);
    }

    @Override
    public Tolerance times(double factor) {
      return new Relative(fraction * factor);
    }

    @Override
    public Message inWords(Unit unit) {
      return Message.of("bank.tolerance-relative", percent(fraction));
    }
  }

  /** |answer − key| ≤ amount, in the part's unit. */
  record Absolute(double amount) implements Tolerance {
    public Absolute {
      check(amount);
    }

    @Override
    public boolean accepts(Complex answer, Complex key, double size) {
      return isWithin(answer, key, amount + SLACK * size);
    }

    @Override
    public Tolerance times(double factor) {
      return new Absolute(amount * factor);
    }

    @Override
    public Message inWords(Unit unit) {
      return Message.of("bank.tolerance-absolute", amount, (" " + unit.symbol()).stripTrailing());
    }
  }

  /** Each component within a fraction of itself, or of |key| where that component is zero. */
  record Components(double fraction) implements Tolerance {
    public Components {
      check(fraction);
    }

    @Override
    public boolean accepts(Complex answer, Complex key, double size) {
      return accepts(answer.real(), key.real(), size) && accepts(answer.imag(), key.imag(), size);
    }

    private boolean accepts(double answer, double key, double size) {
      double own = Math.abs(key) <= SLACK * size ? size : Math.abs(key);
      return Math.abs(answer - key) <= fraction * own + SLACK * size;
    }

    @Override
    public Tolerance times(double factor) {
      return new Components(fraction * factor);
    }

    @Override
    public Message inWords(Unit unit) {
      return Message.of("bank.tolerance-components", percent(fraction));
    }
  }

  /** The magnitude within a fraction, and the angle within some degrees. Zero has no angle. */
  record Polar(double fraction, double degrees) implements Tolerance {
    public Polar {
      check(fraction);
      check(degrees);
    }

    @Override
    public boolean accepts(Complex answer, Complex key, double size) {
      double turn = Math.IEEEremainder(answer.arg() - key.arg(), 2 * Math.PI);
      return Math.abs(answer.abs() - key.abs()) <= (fraction + SLACK) * size
          && (key.abs() == 0 || Math.abs(turn) <= Math.toRadians(degrees) + SLACK);
    }

    @Override
    public Tolerance times(double factor) {
      return new Polar(fraction * factor, degrees * factor);
    }

    @Override
    public Message inWords(Unit unit) {
      return Message.of("bank.tolerance-polar", percent(fraction), degrees);
    }
  }

  private static boolean isWithin(Complex answer, Complex key, double radius) {
    double real = Math.abs(answer.real() - key.real());
    double imaginary = Math.abs(answer.imag() - key.imag());
    // Nearly every answer is plainly in or plainly out, and hypot is slow.
    return real + imaginary <= radius
        || (real <= radius && imaginary <= radius && Math.hypot(real, imaginary) <= radius);
  }

  private static double percent(double fraction) {
    return new BigDecimal(fraction * 100, new MathContext(10)).doubleValue();
  }

  private static void check(double amount) {
    if (!(amount >= 0 && Double.isFinite(amount))) {
      throw Refusal.of("bank.bad-tolerance");
    }
  }
}
