package org.telegrapher.course.storage;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import org.telegrapher.bank.Template;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.PartScore;
import org.telegrapher.course.model.ScoreOverride;
import org.telegrapher.course.model.ScoredPart;

/**
 * Answers and overrides. Answers come back in the order of storing, and those of an upload only
 * while it is applied.
 */
public interface AnswerTable {
  /** An earlier attempt by a student. */
  record Attempt(String part, String text, PartScore.Entry entry) {

    /** Those at one part, out of the attempts at its problem. */
    public static List<PartScore.Entry> entries(List<Attempt> attempts, ScoredPart part) {
      return attempts.stream()
          .filter(attempt -> attempt.part().equals(part.id().part()))
          .map(Attempt::entry)
          .toList();
    }
  }

  /** Takes the answers that compete to count. */
  @FunctionalInterface
  interface Entries {
    void accept(long student, PartId part, PartScore.Entry entry);
  }

  void add(Assignment assignment, List<Answer> answers);

  /** Those with an id above the first bound, up to and including the second. */
  void forEach(Assignment assignment, long after, long upTo, Consumer<Answer> action);

  default void forEach(Assignment assignment, Consumer<Answer> action) {
    forEach(assignment, 0, Long.MAX_VALUE, action);
  }

  void forEachEntry(Assignment assignment, Entries action);

  List<Answer> of(Assignment assignment, long student);

  List<Answer> withRequestKey(Assignment assignment, long student, String requestKey);

  /**
   * What the student has sent for a problem and had marked, repeats included. Of a long history it
   * is, for each part, only so many of the latest attempts and a few of the latest repeats: nobody
   * can slow the server by sending ever more.
   */
  List<Attempt> attempts(Assignment assignment, long student, Template problem, int recalled);

  /** The unreadable and the noted that nobody has reviewed. */
  List<Answer> unreviewed(Assignment assignment);

  /** The highest id, or 0. Under the assignment's lock, no lower one is still to be committed. */
  long lastId(Assignment assignment);

  void updateOutcomes(List<Answer> answers);

  void setReviewed(Assignment assignment, Collection<Long> ids);

  List<ScoreOverride> overrides(Assignment assignment);

  List<ScoreOverride> overrides(Assignment assignment, long student);

  void setOverride(Assignment assignment, ScoreOverride override);

  boolean removeOverride(Assignment assignment, long student, PartId part);
}
