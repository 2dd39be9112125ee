package org.telegrapher.web.student;

import java.util.ArrayList;
import java.util.List;
import org.telegrapher.course.student.AssignmentView.PartState;
import org.telegrapher.course.student.AssignmentView.PastAnswer;

/** Sending the same answer again is free, and not worth a line of a part's history. */
final class Histories {
  private Histories() {}

  /** The oldest first, with only the first of each run of like answers. */
  static List<PastAnswer> withoutRepeats(PartState part) {
    List<PastAnswer> kept = new ArrayList<>();
    for (PastAnswer answer : part.history()) {
      if (kept.isEmpty() || !alike(kept.get(kept.size() - 1), answer)) {
        kept.add(answer);
      }
    }
    return kept;
  }

  private static boolean alike(PastAnswer first, PastAnswer next) {
    return first.text().equals(next.text())
        && first.attempt() == next.attempt()
        && first.mark().verdict() == next.mark().verdict();
  }
}
