package org.telegrapher.course.account;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.telegrapher.course.model.Actor;
import org.telegrapher.course.model.Checks;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.storage.AccountTable.Credential;
import org.telegrapher.course.storage.AccountTable.Kind;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.message.Message;

/** Tells who a secret stands for. Sign-ins are in the database, so every server knows them. */
public final class Access {
  private static final String TOKEN_PREFIX = "tg_";
  private static final int SECRET_LENGTH = 32;
  private static final Duration STUDENT_SESSION = Duration.ofDays(30);
  private static final Duration INSTRUCTOR_SESSION = Duration.ofDays(7);

  private final Storage storage;
  private final Clock clock;
  private final Optional<String> operatorHash;

  /** A sign-in. The secret goes in a cookie. */
  public record Session(String secret, Instant expires) {}

  /** An API token, without its secret. */
  public record Token(long key, String label, Instant created) {}

  /** A token with its secret, which can be shown only now. */
  public record NewToken(Token token, String secret) {}

  public Access(Storage storage, Clock clock, Optional<String> administratorToken) {
    this.storage = storage;
    this.clock = clock;
    this.operatorHash =
        administratorToken.map(String::strip).filter(token -> !token.isEmpty()).map(Secrets::hash);
  }

  /** The holder of an access code, an API token or the administrator's token. */
  public Optional<Actor> bearer(String secret) {
    // Hashes are compared, so the time that it takes tells nothing of the secret.
    String hash = Secrets.hash(secret);
    if (operatorHash.filter(hash::equals).isPresent()) {
      return Optional.of(Instructor.OPERATOR);
    }
    return secret.startsWith(TOKEN_PREFIX)
        ? holder(hash, Kind.TOKEN)
        : student(secret).map(Actor.class::cast);
  }

  /** The student with this access code, however loosely it was typed. */
  public Optional<Enrolment> student(String code) {
    String hash = Secrets.codeHash(code);
    return storage.read(tables -> tables.students().withCode(hash));
  }

  public Session signIn(Actor actor) {
    String secret = Secrets.random(SECRET_LENGTH);
    Duration life = actor instanceof Enrolment ? STUDENT_SESSION : INSTRUCTOR_SESSION;
    Instant expires = clock.instant().plus(life);
    keep(secret, Kind.SESSION, actor, "", Optional.of(expires));
    return new Session(secret, expires);
  }

  public Optional<Actor> session(String secret) {
    return holder(Secrets.hash(secret), Kind.SESSION);
  }

  public void signOut(String secret) {
    storage.change(
        tables ->
            tables
                .accounts()
                .live(Secrets.hash(secret), Kind.SESSION, clock.instant())
                .ifPresent(session -> tables.accounts().removeCredential(session.key())));
  }

  public NewToken createToken(Instructor instructor, String label) {
    String secret = TOKEN_PREFIX + Secrets.random(SECRET_LENGTH);
    String name = Checks.requiredLine(label, Message.of("course.field.name"), 100);
    return new NewToken(
        token(keep(secret, Kind.TOKEN, instructor, name, Optional.empty())), secret);
  }

  public List<Token> tokens(Instructor instructor) {
    return storage.read(tables -> tables.accounts().credentials(instructor, Kind.TOKEN)).stream()
        .map(Access::token)
        .toList();
  }

  public void revokeToken(Instructor instructor, long key) {
    if (tokens(instructor).stream().noneMatch(token -> token.key() == key)) {
      throw Denied.Kind.NOT_FOUND.because(Message.of("course.no-token"));
    }
    storage.change(tables -> tables.accounts().removeCredential(key));
  }

  private Optional<Actor> holder(String hash, Kind kind) {
    return storage
        .read(tables -> tables.accounts().live(hash, kind, clock.instant()))
        .flatMap(Credential::holder)
        .filter(holder -> !(holder instanceof Enrolment student && student.dropped()));
  }

  private Credential keep(
      String secret, Kind kind, Actor holder, String label, Optional<Instant> expires) {
    if (holder instanceof Instructor instructor && !instructor.hasAccount()) {
      throw Denied.Kind.FORBIDDEN.because(Message.of("course.needs-account"));
    }
    Instant now = clock.instant();
    return storage.write(
        tables -> {
          Credential credential =
              new Credential(tables.newKey(), kind, Optional.of(holder), label, now, expires);
          tables.accounts().addCredential(Secrets.hash(secret), credential);
          return credential;
        });
  }

  private static Token token(Credential credential) {
    return new Token(credential.key(), credential.label(), credential.created());
  }
}
