package org.telegrapher.course.storage;

import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** The disk is full or the database is out of reach. The same request may work later. */
public final class Unavailable extends Refusal {
  private static final long serialVersionUID = 1L;

  public Unavailable(Message reason, Throwable cause) {
    super(reason, cause);
  }
}
