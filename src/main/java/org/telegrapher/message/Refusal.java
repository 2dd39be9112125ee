package org.telegrapher.message;

/** An ordinary mistake in what a person gave us. It is shown as its reason, never as a trace. */
public class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  public Refusal(Message reason) {
    super(null, null, true, false);
    this.reason = reason;
  }

  public Refusal(Message reason, Throwable cause) {
    super(null, cause, true, false);
    this.reason = reason;
  }

  public static Refusal of(String key, Object... arguments) {
    return new Refusal(Message.of(key, arguments));
  }

  public Message reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return reason.in(Language.EN);
  }
}
