package org.telegrapher.render.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Figure;
import org.telegrapher.bank.Variant;
import org.telegrapher.line.Quantity;
import org.telegrapher.message.Message;

/**
 * The way that the reflection coefficient goes, from the load toward the source.
 *
 * @param stops the points that are named, the load's first
 */
record Locus(List<Complex> path, List<Stop> stops, Message caption) {
  /** A point, with its symbol as {@link Svg#symbol} takes it. */
  record Stop(String symbol, Complex reflection) {
    /** The normalised impedance there, or the admittance on a chart of admittances. */
    Complex normalised() {
      Complex gap = Complex.ONE.subtract(reflection);
      return gap.abs() < 1e-9
          ? Complex.ofCartesian(Double.POSITIVE_INFINITY, 0)
          : Complex.ONE.add(reflection).divide(gap);
    }
  }

  private static final double DEGREES_PER_POINT = 4;
  private static final double MOST_TURNS = 6;

  /** Empty where a chart would not help: no impedance is in question, or the line is matched. */
  static Optional<Locus> of(Variant variant) {
    Figure figure = variant.template().figure();
    if (figure == Figure.QUARTER_WAVE) {
      return variant
          .find(Quantity.Z2)
          .flatMap(load -> variant.find(Quantity.TRANSFORMER_Z0).map(z -> reflection(load, z)))
          .filter(Locus::isOnChart)
          .map(Locus::quarterWave);
    }
    Optional<Complex> atLoad = variant.find(Quantity.REFLECTION).filter(Locus::isOnChart);
    if (figure == Figure.STUB) {
      return atLoad.flatMap(
          load -> over(variant, Quantity.STUB_POSITION).map(travel -> stub(load, travel)));
    }
    boolean helps =
        (figure == Figure.LINE || figure == Figure.NONE)
            && new Setting(variant)
                .mentions(
                    Quantity.ZIN,
                    Quantity.ZX,
                    Quantity.REFLECTION,
                    Quantity.REFLECTION_IN,
                    Quantity.VSWR,
                    Quantity.FIRST_MINIMUM);
    return helps ? atLoad.map(load -> alongLine(variant, load)) : Optional.empty();
  }

  private static Locus alongLine(Variant variant, Complex load) {
    List<Stop> stops = new ArrayList<>(List.of(new Stop("z_2", load)));
    Optional<Complex> whole = over(variant, Quantity.LENGTH);
    if (whole.isPresent()) {
      over(variant, Quantity.X)
          .ifPresent(x -> stops.add(new Stop("z(x)", moved(load, whole.get().subtract(x)))));
      stops.add(new Stop("z_{in}", moved(load, whole.get())));
      return new Locus(spiral(load, whole.get()), stops, Message.of("figure.smith-line"));
    }
    if (new Setting(variant).mentions(Quantity.FIRST_MINIMUM)) {
      Complex travel = Complex.ofCartesian(0, (load.arg() + Math.PI) / 2);
      stops.add(new Stop("z_{min}", moved(load, travel)));
      return new Locus(spiral(load, travel), stops, Message.of("figure.smith-minimum"));
    }
    return new Locus(List.of(), stops, Message.of("figure.smith-load"));
  }

  private static Locus quarterWave(Complex load) {
    return new Locus(
        spiral(load, Complex.ofCartesian(0, Math.PI / 2)),
        List.of(new Stop("z_2", load), new Stop("z_{in}", load.negate())),
        Message.of("figure.smith-quarter-wave"));
  }

  /** Turned by half a turn the chart reads as admittance, to which a shunt stub simply adds. */
  private static Locus stub(Complex load, Complex travel) {
    Stop start = new Stop("y_2", load.negate());
    Stop atStub = new Stop("y(d)", moved(start.reflection(), travel));
    List<Complex> path = spiral(start.reflection(), travel);
    Complex admittance = atStub.normalised();
    int count = 30;
    for (int i = count - 1; i >= 0; i--) {
      double susceptance = 2 * Math.tan(Math.atan(admittance.imag() / 2) * i / count);
      path.add(reflection(Complex.ofCartesian(admittance.real(), susceptance), Complex.ONE));
    }
    return new Locus(
        path,
        List.of(start, atStub, new Stop("y_{in}", path.get(path.size() - 1))),
        Message.of("figure.smith-stub"));
  }

  /** γ times a distance. */
  private static Optional<Complex> over(Variant variant, Quantity distance) {
    return variant
        .find(Quantity.GAMMA)
        .flatMap(gamma -> variant.find(distance).map(gamma::multiply))
        .filter(Complex::isFinite);
  }

  /** Empty where it would turn so often as to blot the chart. */
  private static List<Complex> spiral(Complex from, Complex travel) {
    List<Complex> path = new ArrayList<>();
    double degrees = Math.toDegrees(2 * Math.abs(travel.imag()));
    int count = Math.max(8, (int) (degrees / DEGREES_PER_POINT));
    for (int i = 0; i <= count && degrees <= 360 * MOST_TURNS; i++) {
      path.add(moved(from, travel.multiply((double) i / count)));
    }
    return path;
  }

  private static Complex moved(Complex reflection, Complex travel) {
    return reflection.multiply(travel.multiply(-2).exp());
  }

  static Complex reflection(Complex impedance, Complex reference) {
    return impedance.subtract(reference).divide(impedance.add(reference));
  }

  private static boolean isOnChart(Complex reflection) {
    return reflection.abs() > 1e-3 && reflection.abs() < 1 + 1e-9;
  }
}
