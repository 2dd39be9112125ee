package org.telegrapher.course.upload;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.telegrapher.batch.answers.AnswerRow;
import org.telegrapher.batch.answers.AnswerRow.Placed;
import org.telegrapher.batch.answers.Counting;
import org.telegrapher.grading.Marker;

/** One student's rows for one part in one file. */
record Rivals(Placed counting, boolean contested) {
  /** An answer that was on time does not become late because the whole form was sent again. */
  static Rivals among(List<Placed> rows, ToDoubleFunction<Placed> penalty) {
    if (rows.size() == 1) {
      return new Rivals(rows.get(0), false);
    }
    Placed counting = Counting.choose(rows);
    for (Placed row : rows) {
      if (penalty.applyAsDouble(row) < penalty.applyAsDouble(counting) && same(row, counting)) {
        counting = row;
      }
    }
    return new Rivals(counting, Counting.isContested(rows));
  }

  private static boolean same(Placed one, Placed other) {
    return one instanceof AnswerRow.Answer first
        && other instanceof AnswerRow.Answer second
        && Marker.same(one.question().part(), first.typed(), second.typed());
  }
}
