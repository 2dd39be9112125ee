package org.telegrapher.render.figure;

import static org.telegrapher.render.figure.Ladder.BELOW;
import static org.telegrapher.render.figure.Ladder.BETWEEN;
import static org.telegrapher.render.figure.Ladder.BOTTOM;
import static org.telegrapher.render.figure.Ladder.CENTRE;
import static org.telegrapher.render.figure.Ladder.TOP;
import static org.telegrapher.render.figure.Svg.Anchor.END;
import static org.telegrapher.render.figure.Svg.Anchor.MIDDLE;
import static org.telegrapher.render.figure.Svg.Anchor.START;

import java.util.Optional;
import org.telegrapher.bank.Figure;
import org.telegrapher.bank.Variant;
import org.telegrapher.line.Quantity;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.render.figure.Setting.FarEnd;
import org.telegrapher.render.figure.Svg.Pen;

/** The circuit beside a statement. It is labelled with symbols, and only x/l is drawn to scale. */
public final class CircuitDiagram {
  private static final double LINE_LENGTH = 230;

  private final Setting setting;
  private final Language language;
  private final Ladder ladder = new Ladder();
  private final Svg svg = ladder.svg;
  private final CircuitEnds ends;
  private double height = BELOW + 26;

  private CircuitDiagram(Setting setting, Language language) {
    this.setting = setting;
    this.language = language;
    ends = new CircuitEnds(ladder, setting, language);
  }

  /** Empty for a problem that has no figure. */
  public static Optional<String> svg(Variant variant, Language language) {
    Figure figure = variant.template().figure();
    return figure == Figure.NONE
        ? Optional.empty()
        : Optional.of(new CircuitDiagram(new Setting(variant), language).draw(figure));
  }

  private String draw(Figure figure) {
    Message description =
        switch (figure) {
          case NONE, LINE -> isOnlyTheLoad() ? loadOnFeeder() : oneLine();
          case SECTION -> section();
          case TWO_LINES, LINE_AND_LUMPED -> cascade(figure == Figure.TWO_LINES);
          case QUARTER_WAVE -> quarterWave();
          case STUB -> stub();
          case TEE, PI -> equivalent(figure == Figure.TEE);
        };
    return svg.finish("circuit", ladder.x() + 4, height, description.in(language));
  }

  private Message oneLine() {
    Message nearEnd = ends.sendingEnd();
    double start = ladder.x() - 3;
    ladder.line(LINE_LENGTH);
    double end = ladder.x() + 3;
    boolean isEndless = setting.farEnd() == FarEnd.ENDLESS;
    Message point = Message.NONE;
    double labelAt = (start + end) / 2;
    if (setting.mentions(Quantity.X, Quantity.VX, Quantity.IX, Quantity.ZX)) {
      // Kept clear of the labels at the ends.
      double share = Math.max(0.17, Math.min(0.68, setting.position().orElse(0.4)));
      double at = start + share * (end - start);
      askedPoint(at);
      labelAt = share > 0.42 ? (start + 22 + at) / 2 : (at + 20 + end) / 2;
      point = Message.of("figure.point");
    }
    svg.symbol(labelAt, BETWEEN, MIDDLE, constants());
    svg.arrow(start, BELOW, end + 26, BELOW);
    svg.symbol(end + 30, BELOW + 4, START, "x");
    ladder.tick(start, "0");
    if (!isEndless) {
      ladder.tick(end, "l");
    }
    return Message.of(isEndless ? "figure.endless-line" : "figure.line")
        .then(nearEnd)
        .then(ends.receivingEnd())
        .then(point);
  }

  private boolean isOnlyTheLoad() {
    return setting.farEnd() != FarEnd.ENDLESS
        && !ends.showsPhasors()
        && !setting.mentions(
            Quantity.LENGTH, Quantity.X, Quantity.ZIN, Quantity.BETA_L, Quantity.GAMMA_L);
  }

  private Message loadOnFeeder() {
    feeder(170);
    height = BOTTOM + 20;
    return Message.of("figure.feeder").then(ends.farEnd(setting.farEnd(), false));
  }

  private void askedPoint(double at) {
    svg.circle(Pen.MARK, at, TOP, 4);
    svg.circle(Pen.MARK, at, BOTTOM, 4);
    ladder.tick(at, "x");
    if (setting.mentions(Quantity.ZX) && !setting.mentions(Quantity.VX, Quantity.IX)) {
      svg.line(Pen.GUIDE, at, TOP, at, BOTTOM);
      svg.arrow(at, CENTRE + 10, at + 30, CENTRE + 10);
      svg.symbol(at + 5, CENTRE, START, "Z(x)");
    } else {
      ladder.voltage(at, START, "V(x)");
      ladder.current(at, "I(x)");
    }
  }

  private Message section() {
    double start = ladder.terminals();
    ladder.voltage(start, START, "V(x)");
    ladder.current(start + 18, "I(x)");
    ladder.wires(52);
    ladder.series("RΔx");
    ladder.wires(24);
    ladder.coil("LΔx");
    ladder.wires(28);
    ladder.junction();
    ladder.shunt("GΔx");
    ladder.wires(72);
    ladder.junction();
    ladder.capacitor("CΔx");
    ladder.wires(72);
    double end = ladder.terminals();
    ladder.voltage(end, START, "V(x+Δx)");
    ladder.current(end, "I(x+Δx)");
    ladder.length(start, end, "Δx");
    ladder.skip(70);
    return Message.of("figure.section");
  }

  private Message cascade(boolean isTwoLines) {
    Message nearEnd = ends.sendingEnd();
    Message what;
    if (isTwoLines) {
      measuredLine(125, constants(), "l");
      ladder.terminals();
      measuredLine(
          125, setting.mentions(Quantity.SECOND_ALPHA) ? "Z_{0b}, γ_b" : "Z_{0b}, β_b", "l_b");
      what = Message.of("figure.two-lines");
    } else {
      measuredLine(140, constants(), "l");
      ladder.terminals();
      what = Message.of("figure.line").then(lumpedElements());
    }
    return what.then(nearEnd).then(ends.receivingEnd());
  }

  private Message lumpedElements() {
    Message what = Message.NONE;
    ladder.wires(14);
    if (setting.mentions(Quantity.LUMPED_SERIES)) {
      ladder.series("Z_a");
      ladder.wires(18);
      what = Message.of("figure.series");
    }
    if (setting.mentions(Quantity.LUMPED_SHUNT)) {
      ladder.wires(4);
      ladder.junction();
      ladder.shunt("Z_b");
      ladder.wires(ends.showsPhasors() ? 60 : 42);
      what = what.then(Message.of("figure.shunt"));
    }
    return what;
  }

  private Message quarterWave() {
    feeder(110);
    ladder.terminals();
    measuredLine(120, "Z_q", "l_q");
    return Message.of("figure.quarter-wave").then(ends.farEnd(FarEnd.LOAD, false));
  }

  /** The stub leaves both conductors at a slant, as if it came out of the page. */
  private Message stub() {
    feeder(120);
    double at = ladder.x();
    double run = 64;
    double drop = 92;
    svg.line(Pen.CONDUCTOR, at, BOTTOM, at - run, BOTTOM + drop);
    // The gap shows that the upper conductor crosses the lower one without touching it.
    double before = (BOTTOM - TOP - 8) / drop;
    double after = (BOTTOM - TOP + 8) / drop;
    svg.line(Pen.CONDUCTOR, at, TOP, at - before * run, TOP + before * drop);
    svg.line(Pen.CONDUCTOR, at - after * run, TOP + after * drop, at - run, TOP + drop);
    svg.line(Pen.WIRE, at - run, TOP + drop, at - run, BOTTOM + drop);
    svg.circle(Pen.SOLID, at, TOP, 4);
    svg.circle(Pen.SOLID, at, BOTTOM, 4);
    svg.symbol(at - run / 2 + 8, BOTTOM + drop / 2 + 20, START, "l_s");
    svg.note(at - run - 8, BETWEEN + drop, END, Message.of("figure.short").in(language));
    ladder.line(130);
    ladder.length(at, ladder.x() + 3, "d");
    height = BOTTOM + drop + 8;
    return Message.of("figure.stub").then(ends.farEnd(FarEnd.LOAD, false));
  }

  private Message equivalent(boolean isTee) {
    double start = ladder.terminals();
    ladder.voltage(start, START, "V_1");
    ladder.current(start + 18, "I_1");
    ladder.wires(isTee ? 58 : 66);
    for (int arm = 0; arm < 3; arm++) {
      if (isTee == (arm == 1)) {
        ladder.junction();
        ladder.shunt(isTee ? "Y_T" : "Y_π");
      } else {
        ladder.series(isTee ? "Z_T" : "Z_π");
      }
      ladder.wires(arm < 2 ? 44 : isTee ? 58 : 72);
    }
    double end = ladder.terminals();
    ladder.voltage(end, END, "V_2");
    ladder.current(end - 18, "I_2");
    height = BOTTOM + 10;
    return Message.of(isTee ? "figure.tee" : "figure.pi");
  }

  private void feeder(double length) {
    ladder.fadingLine();
    svg.symbol(ladder.x() + 6, BETWEEN, MIDDLE, "Z_0");
    ladder.line(length);
  }

  private void measuredLine(double length, String constants, String label) {
    double start = ladder.x();
    ladder.line(length);
    svg.symbol(start + length / 2, BETWEEN, MIDDLE, constants);
    ladder.length(start - 3, ladder.x() + 3, label);
  }

  private String constants() {
    return setting.isLossless() ? "Z_0, β" : "Z_0, γ";
  }
}
