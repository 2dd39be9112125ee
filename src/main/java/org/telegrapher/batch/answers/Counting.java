package org.telegrapher.batch.answers;

import java.util.List;
import org.telegrapher.batch.answers.AnswerRow.Answer;
import org.telegrapher.batch.answers.AnswerRow.Placed;
import org.telegrapher.grading.Marker;
import org.telegrapher.grading.Preview;

/** Which of a student's answers to one part counts: the latest that can be read. */
public final class Counting {
  private Counting() {}

  /** Of rows given in the file's order, which decides where a time is missing or the same. */
  public static <T extends Placed> T choose(List<T> rows) {
    T counting = rows.get(0);
    int countingRank = rank(counting);
    for (T row : rows.subList(1, rows.size())) {
      int rank = rank(row);
      if (rank > countingRank || (rank == countingRank && !isEarlier(row, counting))) {
        counting = row;
        countingRank = rank;
      }
    }
    return counting;
  }

  /** The same answer twice, or an answer and a blank, leaves nothing for a person to decide. */
  public static boolean isContested(List<? extends Placed> rows) {
    return rows.stream().map(Placed::text).filter(text -> !text.isEmpty()).distinct().count() > 1;
  }

  private static boolean isEarlier(Placed row, Placed other) {
    return row.time().isPresent()
        && other.time().isPresent()
        && row.time().get().isBefore(other.time().get());
  }

  private static int rank(Placed row) {
    if (!(row instanceof Answer answer)) {
      return 1;
    }
    Preview preview = Marker.preview(row.question().part(), answer.typed());
    return preview instanceof Preview.Read ? 2 : preview instanceof Preview.Blank ? 0 : 1;
  }
}
