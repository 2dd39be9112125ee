package org.telegrapher.notation.syntax;

/**
 * The choice at each place where people would read the text differently. Text that raises a doubt
 * is parsed twice, once with each choice, so that both readings can be shown whole.
 */
final class Doubt {
  private final boolean secondReading;
  private boolean raised;

  Doubt(boolean secondReading) {
    this.secondReading = secondReading;
  }

  /** Notes that there are two readings here, and says whether to take the second. */
  boolean takesSecond() {
    raised = true;
    return secondReading;
  }

  boolean wasRaised() {
    return raised;
  }
}
