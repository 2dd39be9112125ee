package org.telegrapher.course.storage;

import java.util.List;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Denied;
import org.telegrapher.message.Message;

/** Everything stored, within one transaction. */
public interface Tables {
  AccountTable accounts();

  CourseTable courses();

  StudentTable students();

  AssignmentTable assignments();

  IssueTable issues();

  AnswerTable answers();

  UploadTable uploads();

  AuditTable audit();

  /** A key for a new row. Keys are random, so that a course keeps them in another database. */
  long newKey();

  /**
   * Makes other writers who lock this key wait until this transaction ends. Lock a course before
   * its assignments, and an assignment before its students.
   */
  void lock(long key);

  /** As {@link #lock}, but those who share the key do not wait for each other. */
  void share(long key);

  /** The assignment as it is now, with everyone else kept from changing it or answering it. */
  default Assignment locked(Assignment assignment) {
    lock(assignment.key());
    return current(assignment);
  }

  /** Locks a course and all its assignments. */
  default List<Assignment> lockedAssignments(Course course) {
    lock(course.key());
    return assignments().all(course).stream().map(this::locked).toList();
  }

  default Assignment current(Assignment assignment) {
    return assignments()
        .find(assignment.course().key(), assignment.id())
        .filter(found -> found.key() == assignment.key())
        .orElseThrow(() -> noAssignment(assignment.id()));
  }

  static Denied noAssignment(String id) {
    return Denied.Kind.NOT_FOUND.because(Message.of("course.no-assignment", id));
  }
}
