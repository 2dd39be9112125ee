package org.telegrapher.batch.answers;

import java.util.List;
import java.util.Optional;
import org.telegrapher.batch.Question;
import org.telegrapher.batch.Student;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.message.Message;

/** What became of one answer in a file. A wide file's row gives several, with the same line. */
public sealed interface AnswerRow {
  int line();

  /** The answer as it is recorded. */
  String text();

  /** A row that belongs to a known student and part. */
  sealed interface Placed extends AnswerRow {
    Student student();

    Question question();

    Optional<Stamp> time();
  }

  /**
   * An answer to be marked. It may be blank.
   *
   * @param notes how it was recovered from a spreadsheet's damage, for review
   */
  record Answer(
      int line,
      Student student,
      Question question,
      TypedAnswer typed,
      Optional<Stamp> time,
      List<Message> notes)
      implements Placed {
    @Override
    public String text() {
      return typed.text();
    }
  }

  /** The file no longer holds what was typed. Its verdict is invalid, never incorrect. */
  record Damaged(
      int line, Student student, Question question, String text, Optional<Stamp> time, Message why)
      implements Placed {}

  /** A row that is broken, or names no known student, problem or part. */
  record Rejected(
      int line, String student, String problem, String part, String text, Message reason)
      implements AnswerRow {}
}
