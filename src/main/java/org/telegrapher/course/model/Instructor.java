package org.telegrapher.course.model;

/** An instructor's account. An administrator also manages accounts, and sees every course. */
public record Instructor(long key, String login, String name, boolean administrator)
    implements Actor {
  /** Whoever holds the administrator's token from the environment. It has no stored account. */
  public static final Instructor OPERATOR = new Instructor(0, "(admin token)", "", true);

  public boolean hasAccount() {
    return key != OPERATOR.key;
  }
}
