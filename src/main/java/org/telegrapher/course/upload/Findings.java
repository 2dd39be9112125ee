package org.telegrapher.course.upload;

import java.util.List;
import java.util.Map;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.Upload;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;

/**
 * What an answer file holds.
 *
 * @param answers how many belong to a known student and part
 * @param students how many they come from
 * @param verdicts how many of them have each verdict
 * @param doubts the answers that will go on the review list
 * @param notes how the file was read, and what was decided on the way
 * @param duplicate whether just these answers have been applied already
 */
public record Findings(
    int answers,
    int students,
    Map<Verdict, Integer> verdicts,
    List<Upload.RejectedRow> rejected,
    List<Doubt> doubts,
    List<Message> notes,
    boolean duplicate) {

  /** An answer that is unreadable, damaged, recovered, late or in conflict with another. */
  public record Doubt(
      long line, String student, PartId part, String answer, Verdict verdict, Words why) {}
}
