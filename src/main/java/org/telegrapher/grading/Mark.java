package org.telegrapher.grading;

import java.util.List;
import java.util.StringJoiner;
import org.telegrapher.message.Message;

/**
 * The result of marking one part.
 *
 * @param slips every slip that fits, whatever the policy: for the instructor alone
 * @param feedback safe to show to the student under the policy
 * @param matchesRealPartOnly a real answer equal to the key's real part, as a spreadsheet leaves it
 *     after taking {@code -3+j4} for a formula
 */
public record Mark(
    Verdict verdict,
    double score,
    double maxScore,
    List<Slip> slips,
    Message feedback,
    boolean matchesRealPartOnly) {

  /** The slips' ids, separated by spaces. */
  public String diagnosis() {
    StringJoiner ids = new StringJoiner(" ");
    for (Slip slip : slips) {
      ids.add(slip.id());
    }
    return ids.toString();
  }
}
