package org.telegrapher.course.account;

import java.text.Normalizer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.telegrapher.course.model.Checks;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.storage.AccountTable;
import org.telegrapher.course.storage.AccountTable.Credential;
import org.telegrapher.course.storage.AccountTable.Kind;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** Instructors' accounts. There is no default password. */
public final class Accounts {
  public static final int SHORTEST_PASSWORD = 10;

  private static final long ACCOUNTS_LOCK = -1;
  private static final Duration SETUP_LIFE = Duration.ofDays(7);
  private static final Pattern LOGIN = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}._@+-]{0,99}");

  private final Storage storage;
  private final Clock clock;
  private final Passwords passwords = new Passwords();

  /** An account with a random password, which can be shown only now. */
  public record WithPassword(Instructor instructor, String password) {}

  public Accounts(Storage storage, Clock clock) {
    this.storage = storage;
    this.clock = clock;
  }

  public boolean anyExists() {
    return storage.read(tables -> !tables.accounts().all().isEmpty());
  }

  /** The secret of a new link that makes the first account. Empty once there is an account. */
  public Optional<String> newSetupSecret() {
    if (anyExists()) {
      return Optional.empty();
    }
    String secret = Secrets.random(32);
    Instant now = clock.instant();
    Optional<Instant> expires = Optional.of(now.plus(SETUP_LIFE));
    storage.change(
        tables ->
            tables
                .accounts()
                .addCredential(
                    Secrets.hash(secret),
                    new Credential(
                        tables.newKey(), Kind.SETUP, Optional.empty(), "", now, expires)));
    return Optional.of(secret);
  }

  public boolean isSetupSecret(String secret) {
    return storage.read(tables -> opensSetup(tables, secret));
  }

  /** Makes the first account, an administrator's. */
  public Instructor createFirst(String setupSecret, String login, String name, String password) {
    Denied used = Denied.Kind.FORBIDDEN.because(Message.of("course.setup-used"));
    if (!isSetupSecret(setupSecret)) {
      throw used;
    }
    String hash = passwords.hashNew(password);
    return storage.write(
        tables -> {
          tables.lock(ACCOUNTS_LOCK);
          if (!opensSetup(tables, setupSecret)) {
            throw used;
          }
          return insert(tables, login, name, true, hash);
        });
  }

  /** The instructor, if this is their password. */
  public Optional<Instructor> check(String login, String password) {
    Optional<Instructor> found = storage.read(tables -> tables.accounts().find(normalised(login)));
    Optional<String> hash = storage.read(tables -> found.flatMap(tables.accounts()::passwordHash));
    return passwords.matches(password, hash) ? found : Optional.empty();
  }

  public List<Instructor> list(Instructor administrator) {
    requireAdministrator(administrator);
    return storage.read(tables -> tables.accounts().all());
  }

  public WithPassword add(Instructor by, String login, String name, boolean administrator) {
    requireAdministrator(by);
    String password = Secrets.code();
    String hash = passwords.hashNew(password);
    return new WithPassword(
        storage.write(tables -> insert(tables, login, name, administrator, hash)), password);
  }

  /** Removes an account. Its courses stay, for an administrator to hand over. */
  public void remove(Instructor by, String login) {
    requireAdministrator(by);
    storage.change(
        tables -> {
          tables.lock(ACCOUNTS_LOCK);
          Instructor leaving = named(tables, login);
          if (leaving.key() == by.key()) {
            throw Denied.Kind.CONFLICT.because(Message.of("course.remove-self"));
          }
          tables.accounts().remove(leaving);
          if (tables.accounts().all().stream().noneMatch(Instructor::administrator)) {
            throw Denied.Kind.CONFLICT.because(Message.of("course.last-administrator"));
          }
        });
  }

  /** Ends all the instructor's sign-ins, this one too. */
  public void changePassword(Instructor instructor, String current, String next) {
    if (check(instructor.login(), current).isEmpty()) {
      throw Refusal.of("course.wrong-password");
    }
    setPassword(instructor, next);
  }

  /** Replaces a lost password, and ends that instructor's sign-ins. */
  public WithPassword resetPassword(Instructor by, String login) {
    requireAdministrator(by);
    Instructor instructor = storage.read(tables -> named(tables, login));
    String password = Secrets.code();
    setPassword(instructor, password);
    return new WithPassword(instructor, password);
  }

  /** Gives a course to another instructor. */
  public void handOver(Instructor by, Course course, String login) {
    requireAdministrator(by);
    storage.change(tables -> tables.courses().setOwner(course, named(tables, login)));
  }

  private void setPassword(Instructor instructor, String password) {
    String hash = passwords.hashNew(password);
    storage.change(
        tables -> {
          AccountTable accounts = tables.accounts();
          accounts.setPasswordHash(instructor, hash);
          for (Credential session : accounts.credentials(instructor, Kind.SESSION)) {
            accounts.removeCredential(session.key());
          }
        });
  }

  private boolean opensSetup(Tables tables, String secret) {
    return tables.accounts().all().isEmpty()
        && tables.accounts().live(Secrets.hash(secret), Kind.SETUP, clock.instant()).isPresent();
  }

  private static Instructor insert(
      Tables tables, String typedLogin, String name, boolean administrator, String hash) {
    String login = normalised(typedLogin);
    if (!LOGIN.matcher(login).matches()) {
      throw Refusal.of("course.bad-login");
    }
    tables.lock(ACCOUNTS_LOCK);
    if (tables.accounts().find(login).isPresent()) {
      throw Denied.Kind.CONFLICT.because(Message.of("course.login-taken", login));
    }
    String shown = Checks.line(name, Message.of("course.field.name"), 200);
    Instructor instructor =
        new Instructor(tables.newKey(), login, shown.isEmpty() ? login : shown, administrator);
    tables.accounts().add(instructor, hash);
    return instructor;
  }

  private static Instructor named(Tables tables, String login) {
    return tables
        .accounts()
        .find(normalised(login))
        .orElseThrow(() -> Denied.Kind.NOT_FOUND.because(Message.of("course.no-account", login)));
  }

  /** The one spelling of a login, whatever its case and width. */
  public static String normalised(String login) {
    return Normalizer.normalize(login, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
  }

  private static void requireAdministrator(Instructor instructor) {
    if (!instructor.administrator()) {
      throw Denied.Kind.FORBIDDEN.because(Message.of("course.administrators-only"));
    }
  }
}
