package org.telegrapher.web.teach.page;

import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.Upload;
import org.telegrapher.web.page.Links;

/**
 * The addresses of the instructor's pages. A student's id may be any text, so it is in the query.
 */
public final class Places {
  private Places() {}

  public static String to(Course course) {
    return Links.TEACH + "/courses/" + course.id();
  }

  public static String to(Assignment assignment) {
    return Links.teachAssignment(assignment.course().id(), assignment.id());
  }

  public static String to(Enrolment student) {
    return to(student.course()) + "/student?student=" + Links.escape(student.id());
  }

  public static String to(Assignment assignment, Upload upload) {
    return to(assignment) + "/uploads/" + upload.key();
  }

  /** One student's answers. */
  public static String work(Assignment assignment, String student) {
    return to(assignment) + "/work?student=" + Links.escape(student);
  }

  public static String work(Assignment assignment, String student, PartId part) {
    return work(assignment, student) + "#" + Links.escape(part.toString());
  }
}
