package org.telegrapher.course.upload;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telegrapher.batch.Roster;
import org.telegrapher.batch.answers.AnswerFile;
import org.telegrapher.course.account.Secrets;
import org.telegrapher.course.assignment.Issuer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Checks;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.Upload;
import org.telegrapher.course.model.Upload.State;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.message.Words;
import org.telegrapher.table.Format;
import org.telegrapher.table.TableFile;

/**
 * Answer files. A page goes {@link #receive}, {@link #preview}, {@link #confirm}, and then asks
 * {@link #get} for the progress; a script calls {@link #apply}. Every step is in the database, so
 * each may reach a different server.
 */
public final class Uploads {
  private static final Logger LOG = LoggerFactory.getLogger(Uploads.class);
  private static final int TRIES = 3;
  private static final Duration KEPT_WAITING = Duration.ofDays(1);
  private static final Duration TAKEN_FOR_DEAD = Duration.ofMinutes(5);

  private final Storage storage;
  private final Clock clock;
  private final Issuer issuer;
  private final Staging staging;
  private final ExecutorService background =
      new ThreadPoolExecutor(0, 1, 1, TimeUnit.SECONDS, new LinkedBlockingQueue<>());

  /**
   * What confirming would do.
   *
   * @param file for its format, its columns and what they can be mapped to
   * @param findings empty while {@link AnswerFile#unusable} says that columns must be mapped
   */
  public record Preview(Upload upload, AnswerFile file, Optional<Findings> findings) {}

  /** An upload that has ended as applied or as a duplicate. */
  public record Result(Upload upload, Findings findings) {}

  /** What is kept of an upload. */
  public record Report(
      Upload upload, Map<Verdict, Integer> verdicts, List<Upload.RejectedRow> rejected) {}

  public Uploads(Storage storage, Clock clock, Issuer issuer) {
    this.storage = storage;
    this.clock = clock;
    this.issuer = issuer;
    this.staging = new Staging(storage, clock);
  }

  /** The newest first. */
  public List<Upload> list(Assignment assignment) {
    return storage.read(tables -> tables.uploads().all(assignment));
  }

  public Upload get(Assignment assignment, long key) {
    return storage.read(tables -> find(tables, assignment, key));
  }

  public Report report(Assignment assignment, long key) {
    return storage.read(
        tables ->
            new Report(
                find(tables, assignment, key),
                tables.uploads().verdicts(key),
                tables.uploads().rejected(key)));
  }

  /** Keeps a file for a day, to be previewed and confirmed. */
  public Upload receive(Instructor by, Assignment assignment, String fileName, byte[] content) {
    return storage.write(
        tables -> {
          Upload upload = add(tables, by, assignment, fileName, State.WAITING);
          tables.uploads().keepFile(upload.key(), content);
          return upload;
        });
  }

  public Preview preview(Assignment assignment, long key, FileOptions options) {
    Upload upload = get(assignment, key);
    byte[] content = content(upload);
    AnswerFile file = open(assignment, content, options);
    if (file.unusable().isPresent()) {
      return new Preview(upload, file, Optional.empty());
    }
    MarkedFile marked =
        new MarkedFile(storage, issuer, assignment, upload, file, digest(content, file));
    String digest = marked.digest();
    boolean duplicate = storage.read(tables -> Staging.isDuplicate(tables, assignment, digest));
    return new Preview(upload, file, Optional.of(marked.findings(duplicate)));
  }

  /** Starts applying it, and returns at once. Confirming it again does nothing more. */
  public Upload confirm(Assignment assignment, long key, FileOptions options) {
    Upload waiting = get(assignment, key);
    Optional<byte[]> content = storage.read(tables -> tables.uploads().file(key));
    if (content.isPresent()) {
      AnswerFile file = usable(open(assignment, content.get(), options));
      Upload applying = waiting.in(State.APPLYING, clock.instant());
      boolean first =
          storage.write(
              tables -> {
                tables.uploads().removeFile(key);
                return tables.uploads().update(applying, State.WAITING);
              });
      if (first) {
        background.execute(
            () -> runUnattended(assignment, applying, file, digest(content.get(), file)));
      }
    }
    return get(assignment, key);
  }

  /** Applies a file with no preview, and returns when it is done. */
  public Result apply(
      Instructor by, Assignment assignment, String fileName, byte[] content, FileOptions options) {
    AnswerFile file = usable(open(assignment, content, options));
    Upload applying =
        storage.write(tables -> add(tables, by, assignment, fileName, State.APPLYING));
    return run(assignment, applying, file, digest(content, file));
  }

  /** Makes an applied upload count for nothing, stops one under way, or discards a waiting one. */
  public void withdraw(Instructor by, Assignment assignment, long key) {
    storage.change(
        tables -> {
          Assignment now = tables.locked(assignment);
          Upload upload = find(tables, now, key);
          tables.uploads().remove(key, State.WAITING);
          Upload withdrawn = upload.in(State.WITHDRAWN, clock.instant());
          tables.uploads().update(withdrawn, State.APPLYING);
          if (tables.uploads().update(withdrawn, State.APPLIED)) {
            tables
                .audit()
                .note(
                    now,
                    by,
                    clock.instant(),
                    Message.of("course.audit.withdrawn", upload.fileName()));
            tables.assignments().touch(now);
          }
        });
  }

  /** Clears away files that were never confirmed, and uploads whose server died. */
  public void tidy() {
    Instant now = clock.instant();
    for (Upload old :
        storage.read(tables -> tables.uploads().idle(State.WAITING, now.minus(KEPT_WAITING)))) {
      storage.change(tables -> tables.uploads().remove(old.key(), State.WAITING));
    }
    for (Upload dead :
        storage.read(tables -> tables.uploads().idle(State.APPLYING, now.minus(TAKEN_FOR_DEAD)))) {
      fail(dead, Message.of("course.upload.interrupted"));
    }
  }

  /** Waits a while for the uploads under way. One that is cut short has changed nothing. */
  public void finish() {
    background.shutdown();
    try {
      if (!background.awaitTermination(30, TimeUnit.SECONDS)) {
        LOG.warn("An upload was cut short, and must be sent again.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private Result run(Assignment assignment, Upload applying, AnswerFile file, String fileDigest) {
    try {
      for (int tries = 0; tries < TRIES; tries++) {
        Assignment now = storage.read(tables -> tables.current(assignment)).requirePublished();
        MarkedFile marked = new MarkedFile(storage, issuer, now, applying, file, fileDigest);
        Optional<Upload> ended = staging.apply(applying, marked, fileDigest);
        if (ended.isPresent()) {
          return new Result(ended.get(), marked.findings(ended.get().state() == State.DUPLICATE));
        }
      }
      throw Denied.Kind.CONFLICT.because(Message.of("course.changed-meanwhile"));
    } catch (RuntimeException | OutOfMemoryError failure) {
      fail(
          applying,
          failure instanceof Refusal refusal
              ? refusal.reason()
              : Message.of("course.upload.interrupted"));
      throw failure;
    }
  }

  private void runUnattended(
      Assignment assignment, Upload applying, AnswerFile file, String fileDigest) {
    try {
      run(assignment, applying, file, fileDigest);
    } catch (Refusal recorded) {
      LOG.debug("An upload was refused", recorded);
    } catch (RuntimeException fault) {
      LOG.error("An upload failed", fault);
    }
  }

  private void fail(Upload upload, Message why) {
    try {
      if (storage.write(
          tables -> tables.uploads().update(upload.failed(why, clock.instant()), State.APPLYING))) {
        staging.clear(upload);
      }
    } catch (Unavailable away) {
      LOG.debug("A failed upload is left for tidying", away);
    }
  }

  private Upload add(
      Tables tables, Instructor by, Assignment assignment, String fileName, State state) {
    tables.share(assignment.key());
    tables.current(assignment).requirePublished();
    String name = Checks.line(fileName, Message.of("course.field.name"), 1000);
    Instant now = clock.instant().truncatedTo(ChronoUnit.MILLIS);
    Upload upload =
        new Upload(
            tables.newKey(),
            name.isEmpty() ? "answers" : name,
            by.login(),
            now,
            state,
            0,
            0,
            0,
            now,
            Words.NONE);
    tables.uploads().add(assignment, upload);
    return upload;
  }

  private AnswerFile open(Assignment assignment, byte[] content, FileOptions options) {
    List<Enrolment> students =
        storage.read(tables -> tables.students().active(assignment.course()));
    return AnswerFile.open(
        TableFile.of(content, options.reading()),
        Roster.of(students.stream().map(Enrolment::student).toList()),
        assignment.requirePublished().problems(),
        options.mapping(),
        options.decimalMark(),
        LocalDate.ofInstant(clock.instant(), assignment.course().zone()));
  }

  private byte[] content(Upload upload) {
    return storage
        .read(tables -> tables.uploads().file(upload.key()))
        .orElseThrow(() -> Denied.Kind.CONFLICT.because(Message.of("course.upload.confirmed")));
  }

  /** Each sheet of a workbook is a file of its own. */
  private static String digest(byte[] content, AnswerFile file) {
    String bytes = Secrets.hash(content);
    return file.format() instanceof Format.Sheet sheet ? Secrets.hash(bytes + sheet.name()) : bytes;
  }

  private static AnswerFile usable(AnswerFile file) {
    Optional<Message> why = file.unusable();
    if (why.isPresent()) {
      throw new Refusal(why.get());
    }
    return file;
  }

  private static Upload find(Tables tables, Assignment assignment, long key) {
    return tables
        .uploads()
        .find(assignment, key)
        .orElseThrow(() -> Denied.Kind.NOT_FOUND.because(Message.of("course.upload.unknown")));
  }
}
