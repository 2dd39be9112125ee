package org.telegrapher.cli.demo;

import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.grading.Slip;
import org.telegrapher.grading.SlipOutcome;
import org.telegrapher.notation.Numbers;

/** Types answers as a student might: mostly right, sometimes with a slip, now and then garbled. */
final class SimulatedStudent {
  private static final double GARBLED = 0.02;
  private static final double NEARLY = 0.25;

  /** The likeliest first, so that the class's chart of slips has a shape. */
  private static final List<Slip> HABITS =
      List.of(
          Slip.DEGREES,
          Slip.CONJUGATE,
          Slip.LOSS_IGNORED,
          Slip.WRONG_END,
          Slip.B_C_SWAPPED,
          Slip.F_FOR_OMEGA,
          Slip.SIGN,
          Slip.PREFIX);

  private final Random random;
  private final double skill;

  SimulatedStudent(Random random) {
    this.random = random;
    this.skill = 0.15 + 0.8 * Math.sqrt(random.nextDouble());
  }

  boolean triesAgain() {
    return random.nextDouble() < skill * 0.6;
  }

  String answer(Variant variant, Part part) {
    String key = variant.key(part).text();
    if (part.ask() instanceof Ask.Choice choice) {
      int guess = random.nextInt(choice.options().size());
      return random.nextDouble() < skill ? key : choice.options().get(guess).id();
    }
    if (random.nextDouble() < GARBLED) {
      return key + " +";
    }
    if (random.nextDouble() < skill) {
      return key;
    }
    return part.ask() instanceof Ask.Value ask
        ? Numbers.text(mistake(variant, part, ask), 4)
        : "-(" + key + ")";
  }

  private Complex mistake(Variant variant, Part part, Ask.Value ask) {
    Complex key = variant.value(part, ask);
    if (random.nextDouble() > NEARLY) {
      List<SlipOutcome> outcomes = SlipOutcome.of(variant, part, ask);
      for (Slip habit : HABITS) {
        for (SlipOutcome outcome : outcomes) {
          if (outcome.slip() == habit && outcome.value().isFinite() && random.nextInt(3) == 0) {
            return outcome.value();
          }
        }
      }
    }
    // Just outside the usual tolerance, so that a regrade has somebody to help.
    return key.isFinite() ? key.multiply(1.012 + 0.03 * random.nextDouble()) : Complex.ZERO;
  }
}
