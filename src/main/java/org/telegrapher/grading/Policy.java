package org.telegrapher.grading;

import org.telegrapher.message.Refusal;

/**
 * The instructor's choices that bear on one mark.
 *
 * @param carriedCredit the share of a part's points for following through, from 0 to 1
 */
public record Policy(double carriedCredit, Hints hints) {
  public static final Policy DEFAULT = new Policy(0.5, Hints.FULL);

  public Policy {
    if (!(carriedCredit >= 0 && carriedCredit <= 1)) {
      throw Refusal.of("grading.bad-credit", carriedCredit);
    }
  }
}
