package org.telegrapher.notation.syntax;

/**
 * The choice at each place where people would read the text differently. Text that raises a doubt
 * is parsed twice, once with each choice, so that both readings can be shown whole.
 */
final class Doubt {
  private final boolean secondReading;
  private final int allowances;
  private boolean raised;
  private int allowancesMet;

  /**
   * @param allowances a bit for each call of {@link #allows} in turn, set where it is to say yes
   */
  Doubt(boolean secondReading, int allowances) {
    this.secondReading = secondReading;
    this.allowances = allowances;
  }

  /**
   * Notes a place where the grammar is clear, but some writers mean something else, and says
   * whether to read it their way. Such text is not refused: it gets the benefit of the doubt.
   */
  boolean allows() {
    return allowancesMet++ < Integer.SIZE && (allowances >> (allowancesMet - 1) & 1) == 1;
  }

  boolean metAllowance() {
    return allowancesMet > 0;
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
