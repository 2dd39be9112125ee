package org.telegrapher.course.gradebook;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Words;

/** The answers that need a person's eye. */
public final class Review {
  private final Storage storage;

  /**
   * An answer to look at.
   *
   * @param settled whether the student has since given a readable answer to the part
   */
  public record Item(Enrolment student, Answer answer, Words why, boolean settled) {}

  public Review(Storage storage) {
    this.storage = storage;
  }

  /**
   * Unreadable answers, and uploaded ones in doubt, the unsettled first. An override of the part
   * takes its answers off the list.
   */
  public List<Item> list(Assignment assignment) {
    return storage.read(tables -> list(tables, assignment));
  }

  /** Takes answers off the list, by their ids. No score changes. */
  public void dismiss(Assignment assignment, Collection<Long> answerIds) {
    storage.change(tables -> tables.answers().setReviewed(assignment, answerIds));
  }

  private static List<Item> list(Tables tables, Assignment assignment) {
    record Cell(long student, PartId part) {}
    List<Answer> answers = tables.answers().unreviewed(assignment);
    if (answers.isEmpty()) {
      return List.of();
    }
    Map<Long, Enrolment> students = new HashMap<>();
    tables.students().active(assignment.course()).forEach(each -> students.put(each.key(), each));
    Set<Cell> overridden = new HashSet<>();
    tables
        .answers()
        .overrides(assignment)
        .forEach(each -> overridden.add(new Cell(each.student(), each.part())));
    Map<Cell, Long> lastReadable = new HashMap<>();
    tables
        .answers()
        .forEachEntry(
            assignment,
            (student, part, entry) ->
                lastReadable.merge(new Cell(student, part), entry.answer(), Math::max));

    List<Item> items = new ArrayList<>();
    for (Answer answer : answers) {
      Cell cell = new Cell(answer.student(), answer.part());
      Enrolment student = students.get(answer.student());
      if (student != null && !overridden.contains(cell)) {
        boolean unreadable = answer.outcome().verdict() == Verdict.INVALID;
        items.add(
            new Item(
                student,
                answer,
                answer.doubt(),
                unreadable && lastReadable.getOrDefault(cell, 0L) > answer.id()));
      }
    }
    items.sort(Comparator.comparing(Item::settled));
    return items;
  }
}
