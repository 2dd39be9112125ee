package org.telegrapher.course.model;

import org.telegrapher.batch.Student;

/** One student in one course. A dropped student keeps their answers, but cannot sign in. */
public record Enrolment(
    long key, Course course, String id, String name, String email, boolean dropped)
    implements Actor {
  public Student student() {
    return new Student(id, name, email);
  }
}
