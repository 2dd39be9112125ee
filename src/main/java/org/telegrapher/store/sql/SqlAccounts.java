package org.telegrapher.store.sql;

import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.telegrapher.course.model.Actor;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.storage.AccountTable;

final class SqlAccounts implements AccountTable {
  private static final String INSTRUCTORS = "SELECT id, login, name, administrator FROM instructor";
  private static final String CREDENTIALS =
      "SELECT id, kind, instructor, student, label, made_at, expires_at FROM credential";

  private final Sql sql;

  SqlAccounts(Sql sql) {
    this.sql = sql;
  }

  @Override
  public List<Instructor> all() {
    return sql.list(INSTRUCTORS + " ORDER BY login", SqlAccounts::instructor);
  }

  @Override
  public Optional<Instructor> find(String login) {
    return sql.first(INSTRUCTORS + " WHERE login = ?", SqlAccounts::instructor, login);
  }

  @Override
  public Optional<String> passwordHash(Instructor instructor) {
    return sql.first(
        "SELECT password_hash FROM instructor WHERE id = ?", Cells::text, instructor.key());
  }

  @Override
  public void add(Instructor instructor, String passwordHash) {
    sql.update(
        Sql.insert("instructor", "id, login, name, administrator, password_hash"),
        instructor.key(),
        instructor.login(),
        instructor.name(),
        instructor.administrator(),
        passwordHash);
  }

  @Override
  public void setPasswordHash(Instructor instructor, String passwordHash) {
    sql.update(
        "UPDATE instructor SET password_hash = ? WHERE id = ?", passwordHash, instructor.key());
  }

  @Override
  public void remove(Instructor instructor) {
    sql.update("DELETE FROM instructor WHERE id = ?", instructor.key());
  }

  @Override
  public void addCredential(String hash, Credential credential) {
    Actor holder = credential.holder().orElse(null);
    sql.update(
        Sql.insert(
            "credential", "id, secret_hash, kind, instructor, student, label, made_at, expires_at"),
        credential.key(),
        hash,
        credential.kind(),
        holder instanceof Instructor instructor ? instructor.key() : null,
        holder instanceof Enrolment student ? student.key() : null,
        credential.label(),
        credential.created(),
        credential.expires());
  }

  @Override
  public Optional<Credential> live(String hash, Kind kind, Instant now) {
    return sql.first(
        CREDENTIALS
            + " WHERE secret_hash = ? AND kind = ? AND (expires_at IS NULL OR expires_at > ?)",
        this::credential,
        hash,
        kind,
        now);
  }

  @Override
  public List<Credential> credentials(Instructor holder, Kind kind) {
    return sql.list(
        CREDENTIALS + " WHERE instructor = ? AND kind = ? ORDER BY made_at",
        this::credential,
        holder.key(),
        kind);
  }

  @Override
  public void removeCredential(long key) {
    sql.update("DELETE FROM credential WHERE id = ?", key);
  }

  @Override
  public void removeExpiredCredentials(Instant now) {
    sql.update("DELETE FROM credential WHERE expires_at <= ?", now);
  }

  private Credential credential(Cells row) throws SQLException {
    return new Credential(
        row.number(),
        Kind.valueOf(row.text()),
        holder(row.number(), row.number()),
        row.text(),
        row.time(),
        row.optionalTime());
  }

  private Optional<Actor> holder(long instructor, long student) {
    return student == 0
        ? sql.first(INSTRUCTORS + " WHERE id = ?", SqlAccounts::instructor, instructor)
        : new SqlStudents(sql).withKey(student).map(Actor.class::cast);
  }

  private static Instructor instructor(Cells row) throws SQLException {
    return new Instructor(row.number(), row.text(), row.text(), row.flag());
  }
}
