package org.telegrapher.web.http;

import java.time.Duration;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** A refusal that belongs to HTTP itself. */
public final class Refused extends Refusal {
  private static final long serialVersionUID = 1L;

  private final Trouble trouble;
  private final long retrySeconds;

  private Refused(Trouble trouble, Message reason, long retrySeconds) {
    super(reason);
    this.trouble = trouble;
    this.retrySeconds = retrySeconds;
  }

  Refused(Trouble trouble, Message reason) {
    this(trouble, reason, 0);
  }

  public static Refused notFound() {
    return new Refused(Trouble.NOT_FOUND, Message.of("web.not-found"));
  }

  static Refused tooOften(Duration wait) {
    long seconds = wait.minusNanos(1).toSeconds() + 1;
    return new Refused(Trouble.TOO_MANY_REQUESTS, Message.of("web.too-often", seconds), seconds);
  }

  Trouble trouble() {
    return trouble;
  }

  long retrySeconds() {
    return retrySeconds;
  }
}
