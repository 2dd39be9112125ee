package org.telegrapher.course.enrolment;

import java.util.List;
import org.telegrapher.course.export.Mirror;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.storage.Storage;

/** Deletes data for good, from the database and from the data folder. */
public final class Erasure {
  private final Storage storage;
  private final Mirror mirror;

  public Erasure(Storage storage, Mirror mirror) {
    this.storage = storage;
    this.mirror = mirror;
  }

  public void deleteStudent(Course course, String studentId) {
    storage.change(
        tables -> {
          List<Assignment> assignments = tables.lockedAssignments(course);
          tables.students().remove(tables.students().get(course, studentId));
          assignments.forEach(tables.assignments()::touch);
        });
    finish(course, storage.read(tables -> tables.assignments().all(course)));
  }

  public void deleteAssignment(Assignment assignment) {
    storage.change(tables -> tables.assignments().remove(tables.locked(assignment)));
    finish(assignment.course(), List.of(assignment));
  }

  public void deleteCourse(Course course) {
    finish(
        course,
        storage.write(
            tables -> {
              List<Assignment> assignments = tables.lockedAssignments(course);
              tables.courses().remove(course);
              return assignments;
            }));
  }

  /** A running server writes again the files that should still be there. */
  private void finish(Course course, List<Assignment> assignments) {
    storage.scrub();
    assignments.forEach(assignment -> mirror.delete(course.id(), assignment.id()));
  }
}
