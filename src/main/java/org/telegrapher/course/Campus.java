package org.telegrapher.course;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telegrapher.bank.Bank;
import org.telegrapher.course.account.Access;
import org.telegrapher.course.account.Accounts;
import org.telegrapher.course.assignment.Assignments;
import org.telegrapher.course.assignment.Extensions;
import org.telegrapher.course.assignment.Issuer;
import org.telegrapher.course.enrolment.Courses;
import org.telegrapher.course.enrolment.Erasure;
import org.telegrapher.course.enrolment.Rosters;
import org.telegrapher.course.export.Exports;
import org.telegrapher.course.export.Mirror;
import org.telegrapher.course.gradebook.Grades;
import org.telegrapher.course.gradebook.Regrades;
import org.telegrapher.course.gradebook.Review;
import org.telegrapher.course.insight.Insights;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.course.student.Practice;
import org.telegrapher.course.student.Studies;
import org.telegrapher.course.student.Submissions;
import org.telegrapher.course.upload.Uploads;

/**
 * Everything behind a server, wired together.
 *
 * <p>An instructor's request starts from {@link Courses#get}, which checks that the course is
 * theirs; the other features trust the course or assignment that they are given. A student's
 * request uses only {@link #studies}, {@link #submissions} and {@link #practice}, with the
 * enrolment that {@link #access} gave. Any call may throw {@link Unavailable}, {@link Denied}, or
 * for bad input a plain {@link Refusal}.
 */
public final class Campus implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Campus.class);
  private static final long MIRROR_MILLIS = 200;
  private static final long TIDY_SECONDS = 60;

  private final Storage storage;
  private final Clock clock;
  private final Bank bank;
  private final Issuer issuer;
  private final Accounts accounts;
  private final Access access;
  private final Mirror mirror;
  private final Uploads uploads;
  private final Practice practice;
  private final ScheduledExecutorService chores =
      Executors.newScheduledThreadPool(
          2,
          chore -> {
            Thread thread = new Thread(chore, "course-chores");
            thread.setDaemon(true);
            return thread;
          });

  /**
   * Takes over the storage, and closes it in the end.
   *
   * @param administratorToken a bearer token that is an administrator's
   */
  public Campus(
      Storage storage,
      Bank bank,
      Path dataFolder,
      Clock clock,
      Optional<String> administratorToken) {
    this.storage = storage;
    this.clock = clock;
    this.bank = bank;
    this.issuer = new Issuer(storage);
    this.accounts = new Accounts(storage, clock);
    this.access = new Access(storage, clock, administratorToken);
    this.mirror = new Mirror(storage, dataFolder);
    this.uploads = new Uploads(storage, clock, issuer);
    this.practice = new Practice(storage, clock);
  }

  /** Starts what a server does unasked: keeping each scores.csv up to date, and tidying. */
  @SuppressWarnings("FutureReturnValueIgnored") // The chores log their own failures.
  public void start() {
    chores.scheduleWithFixedDelay(mirror::catchUp, 0, MIRROR_MILLIS, TimeUnit.MILLISECONDS);
    chores.scheduleWithFixedDelay(this::tidy, TIDY_SECONDS, TIDY_SECONDS, TimeUnit.SECONDS);
  }

  /** Throws {@link Unavailable} unless the database answers. */
  public void checkHealth() {
    storage.read(tables -> tables.courses().find(""));
  }

  public Clock clock() {
    return clock;
  }

  /** For instructors to browse. */
  public Bank bank() {
    return bank;
  }

  public Accounts accounts() {
    return accounts;
  }

  public Access access() {
    return access;
  }

  public Courses courses() {
    return new Courses(storage);
  }

  public Rosters rosters() {
    return new Rosters(storage, issuer);
  }

  public Erasure erasure() {
    return new Erasure(storage, mirror);
  }

  public Assignments assignments() {
    return new Assignments(storage, clock, issuer);
  }

  public Extensions extensions() {
    return new Extensions(storage, clock);
  }

  public Studies studies() {
    return new Studies(storage, clock, issuer);
  }

  public Submissions submissions() {
    return new Submissions(storage);
  }

  public Practice practice() {
    return practice;
  }

  public Uploads uploads() {
    return uploads;
  }

  public Grades grades() {
    return new Grades(storage, clock, issuer);
  }

  public Review review() {
    return new Review(storage);
  }

  public Regrades regrades() {
    return new Regrades(storage, clock);
  }

  public Insights insights() {
    return new Insights(storage, issuer, grades());
  }

  public Exports exports() {
    return new Exports(storage, issuer, grades());
  }

  public Mirror mirror() {
    return mirror;
  }

  /**
   * Call it once no request is under way. Uploads are finished, and scores.csv gets its last rows.
   */
  @Override
  public void close() {
    chores.shutdown();
    uploads.finish();
    mirror.close();
    storage.close();
  }

  private void tidy() {
    try {
      storage.change(tables -> tables.accounts().removeExpiredCredentials(clock.instant()));
      uploads.tidy();
    } catch (Unavailable away) {
      LOG.debug("Tidying will wait for the database", away);
    } catch (RuntimeException failure) {
      LOG.error("Tidying failed", failure);
    }
  }
}
