package org.telegrapher.bank;

import org.telegrapher.message.Words;
import org.telegrapher.notation.Unit;

/**
 * One box to answer.
 *
 * @param label what is asked, in Markdown with TeX between dollar signs
 * @param symbolTex what stands before the box; empty for a choice
 * @param unit what stands after the box
 */
public record Part(
    String id,
    Words label,
    String symbolTex,
    Unit unit,
    double points,
    Tolerance tolerance,
    Ask ask) {

  public Part withPoints(double newPoints) {
    return new Part(id, label, symbolTex, unit, newPoints, tolerance, ask);
  }

  public Part withTolerance(Tolerance newTolerance) {
    return new Part(id, label, symbolTex, unit, points, newTolerance, ask);
  }
}
