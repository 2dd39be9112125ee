package org.telegrapher.grading;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.message.Message;
import org.telegrapher.notation.Unit;

/** How an answer is read. It is made without the key, so it can tell nothing about it. */
public sealed interface Preview {
  record Blank() implements Preview {}

  record Unreadable(Message why) implements Preview {}

  /**
   * @param value in the part's unit; empty for a formula or a choice
   * @param alternative the other reading of a small bare angle
   */
  record Read(String tex, Optional<Complex> value, Optional<Complex> alternative, Unit unit)
      implements Preview {}
}
