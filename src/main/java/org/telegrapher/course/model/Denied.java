package org.telegrapher.course.model;

import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** A request that is well formed, but cannot be granted. Any other refusal is bad input. */
public final class Denied extends Refusal {
  private static final long serialVersionUID = 1L;

  /** Why not. */
  public enum Kind {
    /** There is no such thing, or it is someone else's. */
    NOT_FOUND,
    FORBIDDEN,
    /** It exists already, or is in the wrong state. */
    CONFLICT,
    /** The student's answers are not being taken. */
    CLOSED,
    /** An idempotency key came again with different answers. */
    KEY_REUSED;

    public Denied because(Message reason) {
      return new Denied(this, reason);
    }
  }

  private final Kind kind;

  private Denied(Kind kind, Message reason) {
    super(reason);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
