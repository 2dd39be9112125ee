package org.telegrapher.course.storage;

import java.util.List;
import java.util.Optional;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Instructor;

/** Courses. */
public interface CourseTable {
  List<Course> all();

  Optional<Course> find(String id);

  /** Returns false if the id is taken. */
  boolean add(Course course);

  /** Stores all but its owner. */
  void update(Course course);

  void setOwner(Course course, Instructor owner);

  /** Removes it with all that belongs to it. */
  void remove(Course course);
}
