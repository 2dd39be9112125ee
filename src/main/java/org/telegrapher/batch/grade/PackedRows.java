package org.telegrapher.batch.grade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.telegrapher.batch.Question;
import org.telegrapher.batch.Roster;
import org.telegrapher.batch.answers.AnswerRow;
import org.telegrapher.batch.answers.AnswerRow.Answer;
import org.telegrapher.batch.answers.AnswerRow.Placed;
import org.telegrapher.batch.answers.Stamp;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.notation.DecimalMark;

/**
 * A file's rows in a few large arrays. As objects, a million of them cost the garbage collector
 * more time than reading them takes.
 */
final class PackedRows {
  static final int NO_SLOT = -1;

  private final Roster roster;
  private final List<Question> questions;
  private final DecimalMark mark;
  private final StringBuilder texts = new StringBuilder();
  private final List<Optional<Stamp>> times = new ArrayList<>();

  /** The rows that are more than a plain answer, and null for the others. */
  private final List<@Nullable AnswerRow> unusual = new ArrayList<>();

  private int[] lines = new int[1024];
  private int[] slots = new int[1024];
  private int[] textStarts = new int[1024];
  private int size;

  PackedRows(Roster roster, List<Question> questions, DecimalMark mark) {
    this.roster = roster;
    this.questions = questions;
    this.mark = mark;
  }

  void add(AnswerRow row) {
    if (size + 1 == lines.length) {
      lines = Arrays.copyOf(lines, 2 * size);
      slots = Arrays.copyOf(slots, 2 * size);
      textStarts = Arrays.copyOf(textStarts, 2 * size);
    }
    lines[size] = row.line();
    if (row instanceof Placed placed) {
      slots[size] =
          roster.indexOf(placed.student().id()) * questions.size() + placed.question().index();
      times.add(placed.time());
    } else {
      slots[size] = NO_SLOT;
      times.add(Optional.empty());
    }
    unusual.add(row instanceof Answer answer && answer.notes().isEmpty() ? null : row);
    textStarts[++size] = texts.append(row.text()).length();
  }

  int size() {
    return size;
  }

  /** There is a slot for each student and part, numbered part by part within each student. */
  int slot(int row) {
    return slots[row];
  }

  int line(int row) {
    return lines[row];
  }

  boolean isBlank(int row) {
    return textStarts[row] == textStarts[row + 1];
  }

  AnswerRow get(int row) {
    AnswerRow whole = unusual.get(row);
    if (whole != null) {
      return whole;
    }
    return new Answer(
        lines[row],
        roster.students().get(slots[row] / questions.size()),
        questions.get(slots[row] % questions.size()),
        new TypedAnswer(texts.substring(textStarts[row], textStarts[row + 1]), mark),
        times.get(row),
        List.of());
  }
}
