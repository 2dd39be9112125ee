package org.telegrapher.render.figure;

import static org.telegrapher.render.figure.Svg.Anchor.END;
import static org.telegrapher.render.figure.Svg.Anchor.MIDDLE;
import static org.telegrapher.render.figure.Svg.Anchor.START;
import static org.telegrapher.render.figure.Svg.Pen.CONDUCTOR;
import static org.telegrapher.render.figure.Svg.Pen.GUIDE;
import static org.telegrapher.render.figure.Svg.Pen.SOLID;
import static org.telegrapher.render.figure.Svg.Pen.THIN;
import static org.telegrapher.render.figure.Svg.Pen.WIRE;

import org.telegrapher.render.figure.Svg.Anchor;

/** Draws a circuit on two rails from left to right, each element where the last one ended. */
final class Ladder {
  static final double TOP = 36;
  static final double BOTTOM = 100;
  static final double CENTRE = (TOP + BOTTOM) / 2;

  /** The baseline of a label between the rails. */
  static final double BETWEEN = CENTRE + 5;

  /** Where lengths and the x axis are drawn. */
  static final double BELOW = BOTTOM + 24;

  private static final double TERMINAL = 3;
  private static final double BOX_LENGTH = 32;
  private static final double BOX_WIDTH = 13;

  final Svg svg = new Svg();
  private double x = 4;

  double x() {
    return x;
  }

  void skip(double length) {
    x += length;
  }

  void wires(double length) {
    rails(WIRE, length);
  }

  void line(double length) {
    rails(CONDUCTOR, length);
  }

  /** A line that goes on out of the picture. */
  void fadingLine() {
    for (int i = 0; i < 3; i++) {
      skip(5);
      line(6);
    }
    skip(5);
  }

  /** Returns their centre. */
  double terminals() {
    svg.circle(WIRE, x + TERMINAL, TOP, TERMINAL);
    svg.circle(WIRE, x + TERMINAL, BOTTOM, TERMINAL);
    x += 2 * TERMINAL;
    return x - TERMINAL;
  }

  void junction() {
    svg.circle(SOLID, x, TOP, 2.4);
    svg.circle(SOLID, x, BOTTOM, 2.4);
  }

  void series(String label) {
    svg.box(x + BOX_LENGTH / 2, TOP, BOX_LENGTH, BOX_WIDTH);
    endSeries(label);
  }

  void coil(String label) {
    double turn = BOX_LENGTH / 4;
    for (int i = 0; i < 4; i++) {
      svg.arc(WIRE, turn / 2, true, x + i * turn, TOP, x + (i + 1) * turn, TOP);
    }
    endSeries(label);
  }

  void shunt(String label) {
    svg.box(x, CENTRE, BOX_WIDTH, BOX_LENGTH);
    leads(BOX_LENGTH / 2);
    svg.symbol(x + BOX_WIDTH, BETWEEN, START, label);
  }

  void capacitor(String label) {
    svg.line(WIRE, x - 10, CENTRE - 3, x + 10, CENTRE - 3);
    svg.line(WIRE, x - 10, CENTRE + 3, x + 10, CENTRE + 3);
    leads(3);
    svg.symbol(x + 15, BETWEEN, START, label);
  }

  void source(String label) {
    double radius = 13;
    skip(label.isEmpty() ? radius : radius + 22);
    svg.circle(WIRE, x, CENTRE, radius);
    svg.arc(WIRE, 4, true, x - 7.5, CENTRE, x, CENTRE);
    svg.arc(WIRE, 4, false, x, CENTRE, x + 7.5, CENTRE);
    leads(radius);
    svg.note(x - 8, CENTRE - radius - 3, MIDDLE, "+");
    svg.symbol(x - radius - 4, BETWEEN, END, label);
  }

  void shortCircuit() {
    leads(0);
  }

  /** A switch across the rails, for a line that is tried both shorted and open. */
  void toggle() {
    leads(14);
    svg.circle(SOLID, x, CENTRE - 14, 2);
    svg.circle(SOLID, x, CENTRE + 14, 2);
    svg.line(WIRE, x, CENTRE + 14, x + 11, CENTRE - 13);
  }

  /** The arrow points to the terminal that is positive. */
  void voltage(double at, Anchor side, String label) {
    svg.arrow(at, BOTTOM - 8, at, TOP + 8);
    svg.symbol(at + (side == START ? 5 : -5), BETWEEN, side, label);
  }

  /** Toward the load, over the upper rail. */
  void current(double centre, String label) {
    svg.arrow(centre - 13, TOP - 9, centre + 13, TOP - 9);
    svg.symbol(centre, TOP - 17, MIDDLE, label);
  }

  /** The impedance that is seen from a point, looking toward the load. */
  void lookingIn(double at, String label) {
    svg.arrow(at - 22, BOTTOM + 12, at - 22, CENTRE, at - 6, CENTRE);
    svg.symbol(at - 26, BOTTOM + 28, MIDDLE, label);
  }

  void length(double from, double to, String label) {
    svg.arrow(from, BELOW, to, BELOW);
    svg.head(SOLID, to, BELOW, from, BELOW);
    svg.line(THIN, from, BELOW - 6, from, BELOW + 6);
    svg.line(THIN, to, BELOW - 6, to, BELOW + 6);
    svg.symbol((from + to) / 2, BELOW + 18, MIDDLE, label);
  }

  /** A mark on the x axis, with a guide up to the line. */
  void tick(double at, String label) {
    svg.line(GUIDE, at, BOTTOM + 5, at, BELOW - 4);
    svg.line(THIN, at, BELOW - 4, at, BELOW + 4);
    svg.symbol(at, BELOW + 19, MIDDLE, label);
  }

  private void rails(Svg.Pen pen, double length) {
    svg.line(pen, x, TOP, x + length, TOP);
    svg.line(pen, x, BOTTOM, x + length, BOTTOM);
    x += length;
  }

  private void endSeries(String label) {
    svg.symbol(x + BOX_LENGTH / 2, TOP - 14, MIDDLE, label);
    svg.line(WIRE, x, BOTTOM, x + BOX_LENGTH, BOTTOM);
    x += BOX_LENGTH;
  }

  private void leads(double halfGap) {
    svg.line(WIRE, x, TOP - 0.6, x, CENTRE - halfGap);
    svg.line(WIRE, x, CENTRE + halfGap, x, BOTTOM + 0.6);
  }
}
