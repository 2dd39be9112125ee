package org.telegrapher.course.storage;

import java.util.List;
import java.util.Optional;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.message.Message;

/** Enrolments. */
public interface StudentTable {
  /** In the order of enrolment, the dropped included. */
  List<Enrolment> all(Course course);

  /** In the order of enrolment. */
  default List<Enrolment> active(Course course) {
    return all(course).stream().filter(student -> !student.dropped()).toList();
  }

  Optional<Enrolment> find(Course course, String id);

  Optional<Enrolment> withCode(String codeHash);

  void add(Enrolment student);

  void update(Enrolment student);

  /** Replaces the access code, and ends the student's sign-ins. */
  void setCode(Enrolment student, Optional<String> codeHash);

  /** Removes the student with all their answers, and every row of a file that may name them. */
  void remove(Enrolment student);

  default Enrolment get(Course course, String id) {
    return find(course, id).orElseThrow(() -> noStudent(id));
  }

  static Denied noStudent(String id) {
    return Denied.Kind.NOT_FOUND.because(Message.of("course.no-student", id));
  }
}
