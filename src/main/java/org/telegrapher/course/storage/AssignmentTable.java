package org.telegrapher.course.storage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.Terms;

/** Assignments, with their frozen templates and their extensions. */
public interface AssignmentTable {
  /** Enough to tell whether an assignment's scores have changed. */
  record Stamp(
      long key, long revision, long courseKey, String course, String id, long lastAnswer) {}

  /** In the order of making. */
  List<Assignment> all(Course course);

  Optional<Assignment> find(long courseKey, String id);

  /** As {@link #find}, having shared the assignment's key and locked the student's. */
  Optional<Assignment> findShared(long courseKey, String id, long student);

  /** Those of every published assignment. */
  List<Stamp> stamps();

  /** Returns false if the id is taken. */
  boolean add(Assignment assignment);

  /** Stores it under a new revision. */
  void update(Assignment assignment);

  /** Gives it a new revision, because something that its scores depend on has changed. */
  void touch(Assignment assignment);

  void remove(Assignment assignment);

  /** By the key of the student. */
  Map<Long, Extension> extensions(Assignment assignment);

  Extension extension(Assignment assignment, long student);

  void setExtension(Assignment assignment, long student, Extension extension);

  /** The terms of whoever has the longest, among those who are not dropped. */
  Terms longestTerms(Assignment assignment);
}
