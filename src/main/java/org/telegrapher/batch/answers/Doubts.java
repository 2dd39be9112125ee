package org.telegrapher.batch.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.grading.Mark;
import org.telegrapher.grading.Marker;
import org.telegrapher.grading.Policy;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Message;
import org.telegrapher.notation.DecimalMark;

/** Reasons to think that a mark owes something to the file, and not to the student. */
public final class Doubts {
  public static final Message REAL_PART_ONLY = Message.of("grade.real-part-only");
  public static final Message OTHER_DECIMAL_MARK = Message.of("grade.other-decimal-mark");

  private Doubts() {}

  /** The row's own notes on how it was recovered, and then any of this class's constants. */
  public static List<Message> about(AnswerRow.Answer row, Variant variant, Part part, Mark mark) {
    if (mark.verdict() != Verdict.INCORRECT) {
      return row.notes();
    }
    List<Message> doubts = new ArrayList<>(row.notes());
    if (mark.matchesRealPartOnly()) {
      doubts.add(REAL_PART_ONLY);
    }
    if (isRightWithOtherMark(variant, part, row.typed())) {
      doubts.add(OTHER_DECIMAL_MARK);
    }
    return doubts;
  }

  /** The rest of the file settled what 1,234 means, but this student may have other habits. */
  private static boolean isRightWithOtherMark(Variant variant, Part part, TypedAnswer typed) {
    if (typed.mark() == DecimalMark.UNKNOWN || typed.text().indexOf(',') < 0) {
      return false;
    }
    DecimalMark other = typed.mark() == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT;
    TypedAnswer reread = new TypedAnswer(typed.text(), other);
    return Marker.mark(variant, part, reread, Map.of(), Policy.DEFAULT).verdict()
        == Verdict.CORRECT;
  }
}
