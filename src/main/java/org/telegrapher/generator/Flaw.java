package org.telegrapher.generator;

import org.telegrapher.grading.Slip;
import org.telegrapher.message.Message;

/** Something about one part of a variant that a better draw would be without. */
record Flaw(Message description) {
  static Flaw trivial(String part) {
    return new Flaw(Message.of("generator.trivial", part));
  }

  static Flaw touchy(String part) {
    return new Flaw(Message.of("generator.touchy", part));
  }

  static Flaw hides(String part, Slip slip) {
    return new Flaw(Message.of("generator.hides-slip", part, slip.title()));
  }
}
