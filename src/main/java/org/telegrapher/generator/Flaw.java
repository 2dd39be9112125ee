package org.telegrapher.generator;

import org.telegrapher.grading.Slip;
import org.telegrapher.message.Message;

/**
 * Something about one part of a variant that a better draw would be without.
 *
 * @param isIdentity whether a slip leaves the key exactly as it is. In one draw that is an
 *     accident, as x = l/2; in every draw, the slip has no bearing on the part.
 */
record Flaw(Message description, boolean isIdentity) {
  static Flaw trivial(String part) {
    return new Flaw(Message.of("generator.trivial", part), false);
  }

  static Flaw touchy(String part) {
    return new Flaw(Message.of("generator.touchy", part), false);
  }

  static Flaw hides(String part, Slip slip, boolean isIdentity) {
    return new Flaw(Message.of("generator.hides-slip", part, slip.title()), isIdentity);
  }
}
