package org.telegrapher.render.figure;

import static org.telegrapher.render.figure.Svg.Anchor.MIDDLE;
import static org.telegrapher.render.figure.Svg.Anchor.START;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.notation.Numbers;
import org.telegrapher.render.figure.Locus.Stop;
import org.telegrapher.render.figure.Svg.Pen;

/** A locus on the Smith chart, with the values of its stops listed underneath. */
final class SmithChart {
  private static final double RADIUS = 112;
  private static final double CENTRE_X = 150;
  private static final double CENTRE_Y = 134;
  private static final double[] GRID = {0.2, 0.5, 1, 2, 5};
  private static final double LEGEND_LINE = 19;
  private static final double HEAD_LENGTH = 9;

  /** From a stop to the middle of its name, as a share of the radius. */
  private static final double LABEL_DISTANCE = 0.17;

  private final Svg svg = new Svg();

  /** What a stop's name should keep away from. */
  private final List<Complex> taken = new ArrayList<>();

  private SmithChart() {}

  static Illustration draw(Locus locus, Language language) {
    SmithChart chart = new SmithChart();
    chart.grid();
    chart.path(locus);
    List<String> values = new ArrayList<>();
    double y = CENTRE_Y + RADIUS + 18;
    for (Stop stop : locus.stops()) {
      chart.stop(stop);
      String value = shown(stop.normalised());
      y += LEGEND_LINE;
      chart.svg.symbol(CENTRE_X - 74, y, START, stop.symbol() + " = " + value);
      values.add(stop.symbol().replaceAll("[_{}]", "") + " = " + value);
    }
    String description =
        locus.caption().then(Message.of("figure.smith-values", values)).in(language);
    return new Illustration(
        chart.svg.finish("smith", 2 * CENTRE_X, y + 8, description), locus.caption().in(language));
  }

  private void grid() {
    svg.circle(Pen.THIN, CENTRE_X, CENTRE_Y, RADIUS);
    svg.line(Pen.GRID, CENTRE_X - RADIUS, CENTRE_Y, CENTRE_X + RADIUS, CENTRE_Y);
    for (double value : GRID) {
      double radius = RADIUS / (1 + value);
      svg.circle(Pen.GRID, CENTRE_X + RADIUS - radius, CENTRE_Y, radius);
      gridLabel(Complex.ofCartesian((value - 1) / (value + 1), -0.07), value, 0);
      for (double reactance : new double[] {value, -value}) {
        Complex rim = Locus.reflection(Complex.ofCartesian(0, reactance), Complex.ONE);
        svg.arc(Pen.GRID, RADIUS / value, reactance > 0, x(Complex.ONE), CENTRE_Y, x(rim), y(rim));
        gridLabel(Complex.ofCartesian(rim.real() * 1.15, rim.imag() * 1.08), 0, reactance);
      }
    }
  }

  private void gridLabel(Complex at, double real, double imaginary) {
    svg.faintNote(x(at), y(at) + 4, shown(Complex.ofCartesian(real, imaginary)));
    taken.add(at);
  }

  private void path(Locus locus) {
    List<Complex> path = locus.path();
    locus.stops().forEach(stop -> taken.add(stop.reflection()));
    svg.circle(Pen.GUIDE, CENTRE_X, CENTRE_Y, RADIUS * locus.stops().get(0).reflection().abs());
    if (path.isEmpty()) {
      return;
    }
    double[] points = new double[2 * path.size()];
    for (int i = 0; i < path.size(); i++) {
      points[2 * i] = x(path.get(i));
      points[2 * i + 1] = y(path.get(i));
    }
    svg.line(Pen.CURVE, points);
    taken.addAll(path);
    head(path, locus.stops());
  }

  /** Shows the direction, at the point of the curve that is farthest from every stop. */
  private void head(List<Complex> path, List<Stop> stops) {
    List<Complex> dots = stops.stream().map(Stop::reflection).toList();
    Complex tip = Collections.max(path, Comparator.comparingDouble(point -> nearest(dots, point)));
    if (RADIUS * nearest(dots, tip) < 2 * HEAD_LENGTH) {
      return;
    }
    for (int i = path.indexOf(tip); i >= 0; i--) {
      Complex tail = path.get(i);
      if (RADIUS * tip.subtract(tail).abs() > HEAD_LENGTH) {
        svg.head(Pen.MARK, x(tail), y(tail), x(tip), y(tip));
        return;
      }
    }
  }

  private void stop(Stop stop) {
    Complex at = stop.reflection();
    svg.circle(Pen.MARK, x(at), y(at), 4);
    Complex place =
        IntStream.range(0, 12)
            .mapToObj(hour -> at.add(Complex.ofPolar(LABEL_DISTANCE, hour * Math.PI / 6)))
            .max(Comparator.comparingDouble(this::clearance))
            .orElseThrow();
    svg.symbol(x(place), y(place) + 4, MIDDLE, stop.symbol());
    taken.add(place);
  }

  private double clearance(Complex place) {
    return Math.min(Math.abs(1 - place.abs()), nearest(taken, place));
  }

  private static double nearest(List<Complex> points, Complex to) {
    return points.stream().mapToDouble(point -> point.subtract(to).abs()).min().orElseThrow();
  }

  /** To the precision that the chart can be read to, so that noise such as 1e-17 shows as 0. */
  private static String shown(Complex value) {
    double real = Math.abs(value.real()) < 5e-5 ? 0 : value.real();
    double imaginary = Math.abs(value.imag()) < 5e-5 ? 0 : value.imag();
    return Numbers.text(Complex.ofCartesian(real, imaginary), 3).replace('-', '−');
  }

  private static double x(Complex reflection) {
    return CENTRE_X + RADIUS * reflection.real();
  }

  private static double y(Complex reflection) {
    return CENTRE_Y - RADIUS * reflection.imag();
  }
}
