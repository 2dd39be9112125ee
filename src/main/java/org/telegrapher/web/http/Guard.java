package org.telegrapher.web.http;

import java.util.Locale;
import java.util.Optional;
import org.telegrapher.course.Campus;
import org.telegrapher.course.model.Actor;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.message.Message;

/** Lets a request in or refuses it, before its route runs. */
final class Guard {
  private final Campus campus;

  Guard(Campus campus) {
    this.campus = campus;
  }

  void admit(Exchange exchange, Role role) {
    if (role != Role.ANYONE) {
      Actor actor = exchange.isApi() ? bearer(exchange) : signedIn(exchange, role);
      exchange.admitted(actor);
      if (!role.admits(actor)) {
        String who = role.name().toLowerCase(Locale.ROOT);
        throw new Refused(Trouble.FORBIDDEN, Message.of("web.only-for." + who));
      }
      String course = exchange.context().pathParamMap().get("course");
      if (course != null) {
        exchange.entered(ownCourse(actor, course));
      }
    }
    if (!exchange.isApi() && !exchange.isReading()) {
      Csrf.check(exchange);
    }
  }

  private Actor bearer(Exchange exchange) {
    String header = exchange.header("Authorization");
    String scheme = "Bearer ";
    if (!header.regionMatches(true, 0, scheme, 0, scheme.length())) {
      throw new Refused(Trouble.UNAUTHORIZED, Message.of("web.no-token"));
    }
    Optional<Actor> actor = campus.access().bearer(header.substring(scheme.length()).strip());
    if (actor.isEmpty()) {
      exchange.sessions().countWrongSecret();
      throw new Refused(Trouble.UNAUTHORIZED, Message.of("web.wrong-token"));
    }
    return actor.get();
  }

  private static Actor signedIn(Exchange exchange, Role role) {
    Sessions sessions = exchange.sessions();
    Optional<Actor> actor =
        switch (role) {
          case STUDENT -> sessions.student();
          case INSTRUCTOR, ADMINISTRATOR -> sessions.instructor();
          case MEMBER, ANYONE -> sessions.student().or(sessions::instructor);
        };
    return actor.orElseThrow(() -> new Refused(Trouble.UNAUTHORIZED, Message.of("web.signed-out")));
  }

  /** Someone else's course is refused just as one that does not exist. */
  private Course ownCourse(Actor actor, String id) {
    if (actor instanceof Instructor instructor) {
      return campus.courses().get(instructor, id);
    }
    Course own = ((Enrolment) actor).course();
    if (!own.id().equals(id)) {
      throw new Refused(Trouble.NOT_FOUND, Message.of("course.no-course", id));
    }
    return own;
  }
}
