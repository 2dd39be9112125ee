package org.telegrapher.line;

import static org.telegrapher.line.Quantity.I1;
import static org.telegrapher.line.Quantity.I2;
import static org.telegrapher.line.Quantity.LENGTH;
import static org.telegrapher.line.Quantity.V1;
import static org.telegrapher.line.Quantity.V2;
import static org.telegrapher.line.Quantity.X;

import java.math.BigDecimal;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.message.Refusal;

/** Applies the boundary conditions: the voltages, currents and impedances along a line. */
final class Ends {
  private final Line line;
  private final Knowns knowns;
  private final Solution solution;

  Ends(Line line, Knowns knowns, Solution solution) {
    this.line = line;
    this.knowns = knowns;
    this.solution = solution;
  }

  void solve() {
    boolean isSemiInfinite = knowns.has(LENGTH) && Double.isInfinite(knowns.size(LENGTH));
    Drive drive = Drive.of(knowns, isSemiInfinite);
    Termination load = knowns.load();
    if (isSemiInfinite) {
      semiInfinite(drive);
    } else if (drive == Drive.SENDING_PAIR) {
      fromSendingEnd(Phasors.of(knowns.complex(V1), knowns.complex(I1)));
    } else if (drive == Drive.RECEIVING_PAIR) {
      fromReceivingEnd(Phasors.of(knowns.complex(V2), knowns.complex(I2)), drive);
    } else if (load != null) {
      fromReceivingEnd(shapeAt(load), drive);
    }
    for (Quantity given : drive.quantities()) {
      solution.putFinite(given, knowns.complex(given));
    }
  }

  /** A voltage and current in the ratio that the load demands. The drive sets their size. */
  private Phasors shapeAt(Termination load) {
    if (load instanceof Termination.Impedance impedance) {
      return Phasors.of(impedance.value(), Complex.ONE);
    }
    return switch ((Termination.Named) load) {
      case OPEN -> Phasors.of(Complex.ONE, Complex.ZERO);
      case SHORT -> Phasors.of(Complex.ZERO, Complex.ONE);
      case MATCHED -> Phasors.of(line.z0(), Complex.ONE);
    };
  }

  private void semiInfinite(Drive drive) {
    Phasors sending = shapeAt(Termination.Named.MATCHED);
    Scale scale = scale(drive, sending, sending);
    put(Point.SENDING, sending, scale);
    if (knowns.has(X)) {
      put(Point.INSIDE, line.towardSource(sending, -knowns.size(X)), scale);
    }
  }

  private void fromSendingEnd(Phasors sending) {
    put(Point.SENDING, sending, Scale.AS_IT_IS);
    if (knowns.has(X)) {
      put(Point.INSIDE, line.towardSource(sending, -knowns.size(X)), Scale.AS_IT_IS);
    }
    if (knowns.has(LENGTH)) {
      double length = knowns.size(LENGTH);
      Phasors receiving = line.towardSource(sending, -length);
      put(Point.RECEIVING, receiving, Scale.AS_IT_IS);
      putStandingWaveRatio(receiving);
      // Γ grows by e^{2γl}. Taking it from V2 and I2 would cancel where it is large.
      Complex atSource = line.reflection(sending);
      if (atSource.isFinite()) {
        Complex turned = atSource.multiply(Exact.turn(2 * line.beta() * length));
        solution.putFinite(Quantity.REFLECTION, Exact.grown(turned, 2 * line.alpha() * length));
      } else {
        solution.putRatio(Quantity.REFLECTION, atSource);
      }
    }
  }

  private void fromReceivingEnd(Phasors receiving, Drive drive) {
    solution.putRatio(Quantity.REFLECTION, line.reflection(receiving));
    putStandingWaveRatio(receiving);
    if (drive == Drive.NONE && !knowns.has(LENGTH) && !knowns.has(X)) {
      return;
    }
    double length = knowns.size(LENGTH);
    Phasors sending = line.towardSource(receiving, length);
    Scale scale = scale(drive, sending, receiving);
    put(Point.SENDING, sending, scale);
    put(Point.RECEIVING, receiving, scale);
    if (knowns.has(X)) {
      put(Point.INSIDE, line.towardSource(receiving, remaining(length, knowns.size(X))), scale);
    }
  }

  /** l − x, as the decimals that were typed: 4.1 − 3.1 must be 1 for a quarter wave to be one. */
  private static double remaining(double length, double x) {
    double difference = length - x;
    if (difference > length / 8) {
      return difference;
    }
    return Math.max(0, BigDecimal.valueOf(length).subtract(BigDecimal.valueOf(x)).doubleValue());
  }

  private Scale scale(Drive drive, Phasors sending, Phasors receiving) {
    return switch (drive) {
      case NONE -> Scale.UNKNOWN;
      case SENDING_PAIR, RECEIVING_PAIR -> Scale.AS_IT_IS;
      case SENDING_VOLTAGE -> forced(V1, sending.v(), sending, "line.v1-into-short");
      case SENDING_CURRENT -> forced(I1, sending.i(), sending, "line.i1-into-open");
      case RECEIVING_VOLTAGE -> forced(V2, receiving.v(), receiving, "line.v2-across-short");
      case RECEIVING_CURRENT -> forced(I2, receiving.i(), receiving, "line.i2-through-open");
      case SOURCE -> {
        Complex drop = knowns.complex(Quantity.ZG).multiply(sending.i());
        yield forced(Quantity.VG, Exact.sum(sending.v(), drop), sending, "line.source-resonates");
      }
    };
  }

  private Scale forced(Quantity drive, Complex unscaled, Phasors at, String whyImpossible) {
    if (Exact.isZero(unscaled)) {
      throw Refusal.of(whyImpossible);
    }
    return new Scale(knowns.complex(drive).divide(unscaled), -at.nepers());
  }

  private void putStandingWaveRatio(Phasors receiving) {
    solution.putRatio(Quantity.VSWR, Complex.ofCartesian(line.standingWaveRatio(receiving), 0));
  }

  private void put(Point point, Phasors shape, Scale scale) {
    solution.putRatio(point.impedance, shape.impedance());
    if (!scale.factor.isNaN()) {
      Phasors actual = shape.times(scale.factor, scale.nepers);
      solution.putFinite(point.voltage, actual.voltage());
      solution.putFinite(point.current, actual.current());
    }
  }

  /** factor × e^nepers, by which the drive multiplies the shape. */
  private record Scale(Complex factor, double nepers) {
    static final Scale AS_IT_IS = new Scale(Complex.ONE, 0);
    static final Scale UNKNOWN = new Scale(Complex.ofCartesian(Double.NaN, Double.NaN), 0);
  }

  private enum Point {
    SENDING(V1, I1, Quantity.ZIN),
    INSIDE(Quantity.VX, Quantity.IX, Quantity.ZX),
    RECEIVING(V2, I2, Quantity.Z2);

    final Quantity voltage;
    final Quantity current;
    final Quantity impedance;

    Point(Quantity voltage, Quantity current, Quantity impedance) {
      this.voltage = voltage;
      this.current = current;
      this.impedance = impedance;
    }
  }
}
