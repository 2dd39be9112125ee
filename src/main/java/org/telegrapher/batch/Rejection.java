package org.telegrapher.batch;

import org.telegrapher.message.Message;

/** A row of a file that could not be used, and why. */
public record Rejection(int line, Message reason) {
  public Message inWords() {
    return Message.of("roster.at-line", line, reason);
  }
}
