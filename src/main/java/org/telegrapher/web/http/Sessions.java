package org.telegrapher.web.http;

import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.telegrapher.course.account.Access;
import org.telegrapher.course.account.Secrets;
import org.telegrapher.course.model.Actor;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;

/**
 * A browser's sign-ins. It can hold a student's and an instructor's at once, so that an instructor
 * can try an access code.
 */
public final class Sessions {
  private static final String STUDENT = "tg_student";
  private static final String INSTRUCTOR = "tg_instructor";

  private final Site site;
  private final Cookies cookies;
  private final Client client;

  Sessions(Site site, Cookies cookies, Client client) {
    this.site = site;
    this.cookies = cookies;
    this.client = client;
  }

  public Optional<Actor> student() {
    return holder(STUDENT).filter(Enrolment.class::isInstance);
  }

  public Optional<Actor> instructor() {
    return holder(INSTRUCTOR).filter(Instructor.class::isInstance);
  }

  /** Unless remembered, it ends when the browser is closed. */
  public void signIn(Actor actor, boolean remember) {
    site.requests().take(key(actor));
    String name = actor instanceof Enrolment ? STUDENT : INSTRUCTOR;
    Access access = site.campus().access();
    cookies.get(name).ifPresent(access::signOut);
    Access.Session session = access.signIn(actor);
    Duration life = Duration.between(site.campus().clock().instant(), session.expires());
    cookies.set(name, session.secret(), remember ? Optional.of(life) : Optional.empty());
  }

  /** Ends both kinds, so that nothing is left on a shared computer. */
  public void signOut() {
    Stream.of(STUDENT, INSTRUCTOR)
        .flatMap(name -> cookies.take(name).stream())
        .toList()
        .forEach(site.campus().access()::signOut);
  }

  /**
   * Refuses an address that keeps sending wrong codes or tokens. A right one is never refused for
   * its address: eighty bits cannot be guessed, and a whole class may be behind it.
   */
  public void countWrongSecret() {
    site.wrongSecrets().take(client.address());
  }

  static long key(Actor actor) {
    return actor instanceof Enrolment student ? student.key() : ((Instructor) actor).key();
  }

  /** Tells one person from another in a page, and says nothing else about them. */
  static String tag(Actor actor) {
    return Secrets.hash("tag " + key(actor)).substring(0, 16);
  }

  private Optional<Actor> holder(String cookie) {
    return cookies.get(cookie).flatMap(site.campus().access()::session);
  }
}
