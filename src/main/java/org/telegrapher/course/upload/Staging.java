package org.telegrapher.course.upload;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.AuditEntry;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Upload;
import org.telegrapher.course.model.Upload.State;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.course.storage.UploadTable.Digests;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;

/**
 * Stores a marked file in many small transactions, between which students' submissions go on, and
 * then makes all of it count in one more.
 */
final class Staging {
  private static final int ROWS_A_TRANSACTION = 250;

  private final Storage storage;
  private final Clock clock;

  Staging(Storage storage, Clock clock) {
    this.storage = storage;
    this.clock = clock;
  }

  static boolean isDuplicate(Tables tables, Assignment assignment, String answersDigest) {
    return tables.uploads().appliedDigests(assignment).values().stream()
        .anyMatch(applied -> applied.answers().equals(answersDigest));
  }

  /** The upload as it ends, or empty if a regrade overtook it and it must be marked again. */
  Optional<Upload> apply(Upload applying, MarkedFile file, String fileDigest) {
    Assignment assignment = file.assignment();
    Digests digests = new Digests(fileDigest, file.digest());
    Upload counted =
        applying.counted(file.answers().size(), file.rejected().size(), 0, clock.instant());
    boolean staged = !storage.read(tables -> isDuplicate(tables, assignment, digests.answers()));
    if (staged) {
      stage(counted, file);
    }
    Optional<Upload> ended =
        storage.write(tables -> switchOn(tables, counted, assignment, digests, staged));
    if (ended.filter(upload -> upload.state() == State.APPLIED).isEmpty()) {
      clear(applying);
    }
    return ended;
  }

  /** Removes the rows of an upload that does not count. */
  void clear(Upload upload) {
    boolean done = false;
    while (!done) {
      done = storage.write(tables -> tables.uploads().removeRows(upload.key(), ROWS_A_TRANSACTION));
    }
  }

  private void stage(Upload upload, MarkedFile file) {
    List<Answer> answers = file.answers();
    for (int from = 0;
        from < Math.max(answers.size(), file.rejected().size());
        from += ROWS_A_TRANSACTION) {
      List<Answer> some = slice(answers, from);
      List<Upload.RejectedRow> rejected = slice(file.rejected(), from);
      int done = Math.min(answers.size(), from + ROWS_A_TRANSACTION);
      storage.change(
          tables -> {
            tables.share(file.assignment().key());
            save(
                tables, upload.counted(upload.answers(), upload.rejected(), done, clock.instant()));
            tables.answers().add(file.assignment(), some);
            tables.uploads().addRejected(upload.key(), rejected);
          });
    }
  }

  private Optional<Upload> switchOn(
      Tables tables, Upload upload, Assignment marked, Digests digests, boolean staged) {
    Assignment assignment = tables.locked(marked).requirePublished();
    Instant now = clock.instant();
    if (isDuplicate(tables, assignment, digests.answers())) {
      return Optional.of(save(tables, upload.in(State.DUPLICATE, now)));
    }
    if (!staged || !assignment.marking().equals(marked.marking()) || !assignment.drawsAs(marked)) {
      return Optional.empty();
    }
    Message what =
        Message.of("course.audit.uploaded", upload.fileName(), upload.answers(), upload.rejected());
    // The same file can read differently, with another mapping or a longer roster. It counts once.
    Map<Long, Digests> applied = tables.uploads().appliedDigests(assignment);
    for (Upload earlier : tables.uploads().all(assignment)) {
      Digests its = applied.get(earlier.key());
      if (its != null && its.file().equals(digests.file())) {
        tables.uploads().update(earlier.in(State.WITHDRAWN, now), State.APPLIED);
        what = what.then(Message.of("course.audit.replaced"));
      }
    }
    tables.uploads().setDigests(upload.key(), digests);
    tables.audit().add(assignment, new AuditEntry(now, upload.by(), "", Words.of(what), ""));
    tables.assignments().touch(assignment);
    Upload whole = upload.counted(upload.answers(), upload.rejected(), upload.answers(), now);
    return Optional.of(save(tables, whole.in(State.APPLIED, now)));
  }

  private static Upload save(Tables tables, Upload upload) {
    if (!tables.uploads().update(upload, State.APPLYING)) {
      throw Denied.Kind.CONFLICT.because(Message.of("course.upload.interrupted"));
    }
    return upload;
  }

  private static <T> List<T> slice(List<T> all, int from) {
    return all.subList(Math.min(from, all.size()), Math.min(from + ROWS_A_TRANSACTION, all.size()));
  }
}
