package org.telegrapher.render.figure;

import static org.telegrapher.render.figure.Ladder.BETWEEN;
import static org.telegrapher.render.figure.Ladder.CENTRE;
import static org.telegrapher.render.figure.Svg.Anchor.END;
import static org.telegrapher.render.figure.Svg.Anchor.START;

import org.telegrapher.line.Quantity;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.render.figure.Setting.FarEnd;

/** Draws a circuit's source and its termination. Each method returns what it drew, in words. */
final class CircuitEnds {
  private static final double LEAD = 34;

  private final Ladder ladder;
  private final Setting setting;
  private final Language language;

  CircuitEnds(Ladder ladder, Setting setting, Language language) {
    this.ladder = ladder;
    this.setting = setting;
    this.language = language;
  }

  Message sendingEnd() {
    Message what = Message.NONE;
    if (setting.mentions(Quantity.VG)) {
      ladder.source("V_g");
      ladder.wires(12);
      ladder.series("Z_g");
      what = Message.of("figure.source-behind");
    } else if (setting.gives(Quantity.V1) && setting.farEnd() != FarEnd.PORT) {
      ladder.source("");
      ladder.wires(10);
      what = Message.of("figure.source");
    } else {
      ladder.skip(4);
    }
    ladder.wires(LEAD);
    double at = ladder.terminals();
    if (showsPhasors()) {
      ladder.voltage(at, START, "V_1");
      ladder.current(at - 19, "I_1");
      what = what.then(Message.of("figure.currents"));
    }
    if (setting.mentions(Quantity.ZIN, Quantity.TOTAL_ZIN, Quantity.Z_SHORT, Quantity.Z_OPEN)) {
      ladder.lookingIn(at, "Z_{in}");
    }
    return what;
  }

  Message receivingEnd() {
    if (setting.farEnd() != FarEnd.ENDLESS) {
      return farEnd(setting.farEnd(), showsPhasors());
    }
    ladder.fadingLine();
    ladder.svg.symbol(ladder.x() - 16, BETWEEN, START, "→ ∞");
    ladder.skip(24);
    return Message.NONE;
  }

  Message farEnd(FarEnd end, boolean withPhasors) {
    double at = ladder.terminals();
    if (withPhasors) {
      ladder.voltage(at, END, "V_2");
      // An open end has no lead for the arrow to stand over.
      ladder.current(end == FarEnd.OPEN ? at - 16 : at + 19, "I_2");
    }
    if (end == FarEnd.OPEN) {
      ladder.skip(12);
    } else {
      ladder.wires(LEAD);
    }
    switch (end) {
      case OPEN -> word("figure.open", 0, BETWEEN);
      case SHORT -> {
        ladder.shortCircuit();
        word("figure.short", 7, BETWEEN);
      }
      case SWITCH -> {
        ladder.toggle();
        word("figure.short", 16, CENTRE - 3);
        word("figure.open", 16, CENTRE + 14);
      }
      case MATCHED -> {
        ladder.shunt("Z_2");
        word("figure.matched", 11, BETWEEN + 19);
      }
      case LOAD -> ladder.shunt("Z_2");
      case PORT, ENDLESS -> {}
    }
    ladder.skip(end == FarEnd.PORT ? 8 : end == FarEnd.MATCHED ? 58 : 44);
    return end.words();
  }

  private void word(String key, double gap, double y) {
    ladder.svg.note(ladder.x() + gap, y, START, Message.of(key).in(language));
  }

  /** A problem that is only about impedances is clearer without voltages and currents. */
  boolean showsPhasors() {
    return setting.farEnd() == FarEnd.PORT
        || setting.mentions(
            Quantity.V1, Quantity.I1, Quantity.V2, Quantity.I2, Quantity.VX, Quantity.VG);
  }
}
