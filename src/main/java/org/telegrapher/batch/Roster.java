package org.telegrapher.batch;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Message;
import org.telegrapher.table.Cell;

/** A class, and the finding of a student by what a file calls them. */
public final class Roster {
  /** Who a number or an email address stands for. */
  public sealed interface Match {
    /**
     * One student fits.
     *
     * @param index the student's place in {@link #students()}
     * @param exact false if zeros, width or case had to be overlooked
     */
    record Found(Student student, int index, boolean exact) implements Match {}

    /** No student fits, or several do. */
    record Missing(Message why) implements Match {}
  }

  private final List<Student> students;
  private final Map<String, Match.Found> byId;
  private @Nullable NearIds nearIds;

  private Roster(List<Student> students) {
    this.students = List.copyOf(students);
    this.byId = new HashMap<>(students.size() * 2);
    for (Student student : students) {
      if (byId.put(student.id(), new Match.Found(student, byId.size(), true)) != null) {
        throw new IllegalArgumentException("Listed twice: " + student.id());
      }
    }
  }

  /** The ids must differ. */
  public static Roster of(List<Student> students) {
    return new Roster(students);
  }

  public List<Student> students() {
    return students;
  }

  /** The place of the student with exactly this id, or -1. */
  public int indexOf(String id) {
    Match.Found found = byId.get(id);
    return found == null ? -1 : found.index();
  }

  public Match match(String idOrEmail) {
    String typed = Cell.trim(idOrEmail);
    Match.Found exact = byId.get(typed);
    if (exact != null) {
      return exact;
    }
    if (typed.isEmpty()) {
      return new Match.Missing(Message.of("roster.no-student"));
    }
    List<Student> fitting = fitting(typed);
    if (fitting.size() == 1) {
      Student student = fitting.get(0);
      return new Match.Found(
          student, indexOf(student.id()), typed.equalsIgnoreCase(student.email()));
    }
    if (fitting.size() > 1) {
      return new Match.Missing(
          Message.of(
              "roster.several-fit", typed, fitting.stream().limit(5).map(Student::id).toList()));
    }
    Message unknown = Message.of("roster.unknown", typed);
    List<String> nearest = nearIds().nearest(typed);
    return new Match.Missing(
        nearest.isEmpty() ? unknown : unknown.then(Message.of("roster.nearest", nearest)));
  }

  /** The students whose id or email this is, once lost zeros, width and case are overlooked. */
  public List<Student> fitting(String idOrEmail) {
    return nearIds().fitting(idOrEmail);
  }

  /** Built when first needed: a clean file never asks. */
  private synchronized NearIds nearIds() {
    if (nearIds == null) {
      nearIds = new NearIds(students);
    }
    return nearIds;
  }
}
