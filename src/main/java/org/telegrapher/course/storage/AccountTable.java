package org.telegrapher.course.storage;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.telegrapher.course.model.Actor;
import org.telegrapher.course.model.Instructor;

/** Instructors, and the hashes of the secrets that stand for someone. */
public interface AccountTable {
  /** What a secret is for. */
  enum Kind {
    SETUP,
    SESSION,
    TOKEN
  }

  /**
   * A secret's record.
   *
   * @param holder empty for the link that makes the first account
   */
  record Credential(
      long key,
      Kind kind,
      Optional<Actor> holder,
      String label,
      Instant created,
      Optional<Instant> expires) {}

  List<Instructor> all();

  Optional<Instructor> find(String login);

  Optional<String> passwordHash(Instructor instructor);

  void add(Instructor instructor, String passwordHash);

  void setPasswordHash(Instructor instructor, String passwordHash);

  void remove(Instructor instructor);

  void addCredential(String hash, Credential credential);

  /** The credential of this kind with this hash, unless it has expired. */
  Optional<Credential> live(String hash, Kind kind, Instant now);

  List<Credential> credentials(Instructor holder, Kind kind);

  void removeCredential(long key);

  void removeExpiredCredentials(Instant now);
}
