package org.telegrapher.course.model;

/** A part of a problem. It prints as in a file's header: {@code problem.part}. */
public record PartId(String problem, String part) {
  @Override
  public String toString() {
    return problem + "." + part;
  }
}
