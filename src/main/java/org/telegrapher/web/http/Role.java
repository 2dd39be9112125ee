package org.telegrapher.web.http;

import io.javalin.security.RouteRole;
import org.telegrapher.course.model.Actor;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;

/**
 * Who may use a route. Where its path has a {@code {course}}, that must also be the person's own.
 */
public enum Role implements RouteRole {
  ANYONE,
  STUDENT,
  /** A student or an instructor. */
  MEMBER,
  INSTRUCTOR,
  ADMINISTRATOR;

  boolean admits(Actor actor) {
    return switch (this) {
      case ANYONE, MEMBER -> true;
      case STUDENT -> actor instanceof Enrolment;
      case INSTRUCTOR -> actor instanceof Instructor;
      case ADMINISTRATOR -> actor instanceof Instructor instructor && instructor.administrator();
    };
  }
}
