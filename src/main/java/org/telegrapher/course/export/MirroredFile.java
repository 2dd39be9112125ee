package org.telegrapher.course.export;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.storage.AssignmentTable.Stamp;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.table.AtomicFile;

/**
 * One assignment's scores.csv. New answers are added to it; after any other change it is rewritten.
 */
final class MirroredFile {
  private static final Logger LOG = LoggerFactory.getLogger(MirroredFile.class);

  /** Up to here, rows are added by replacing the file, which no reader can catch half done. */
  private static final long CHEAP_TO_COPY = 1 << 20;

  private static final long NOTICE_NANOS = TimeUnit.MINUTES.toNanos(10);
  private static final int REST_PER_FAILURE = 4;

  private final Storage storage;
  private final Path file;
  private Optional<Written> written = Optional.empty();
  private long retryAt = System.nanoTime();
  private volatile Optional<Message> failure = Optional.empty();
  private volatile OptionalLong restoredAt = OptionalLong.empty();

  private record Written(ScoreRows rows, long lastAnswer, Look look) {}

  /** The outside of a file, which shows whether someone else has touched it. */
  private record Look(long size, FileTime modified, @Nullable Object identity) {
    static Optional<Look> at(Path file) {
      try {
        BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
        return Optional.of(new Look(seen.size(), seen.lastModifiedTime(), seen.fileKey()));
      } catch (IOException gone) {
        return Optional.empty();
      }
    }
  }

  private record Target(Assignment assignment, long lastAnswer) {}

  MirroredFile(Storage storage, Path file) {
    this.storage = storage;
    this.file = file;
  }

  static Message unwritable(Path path, Throwable cause) {
    // The path in such an exception may be a draft's, whose name differs at each try.
    Object why =
        cause instanceof AccessDeniedException
            ? Message.of("course.mirror.denied")
            : cause instanceof FileAlreadyExistsException
                ? Message.of("course.mirror.not-a-folder")
                : cause instanceof FileSystemException known
                    ? known.getReason()
                    : cause.getMessage();
    return Message.of(
        "course.mirror.unwritable", path, why == null ? cause.getClass().getSimpleName() : why);
  }

  static void delete(Path file) throws IOException {
    Path folder = requireNonNull(file.getParent());
    if (Files.isDirectory(folder)) {
      Files.deleteIfExists(file);
      deleteDrafts(folder);
      try {
        Files.delete(folder);
        Files.delete(requireNonNull(folder.getParent()));
      } catch (DirectoryNotEmptyException stillInUse) {
        // Other assignments, or someone's own files, stay.
      }
    }
  }

  Optional<Message> warning() {
    boolean lately = restoredAt.stream().anyMatch(at -> System.nanoTime() - at < NOTICE_NANOS);
    return failure.or(
        () -> lately ? Optional.of(Message.of("course.mirror.restored", file)) : Optional.empty());
  }

  void follow(Stamp stamp) {
    long start = System.nanoTime();
    boolean sameRevision =
        written.filter(was -> was.rows().assignment().revision() == stamp.revision()).isPresent();
    if (written.isPresent() && !Look.at(file).equals(written.map(Written::look))) {
      written = Optional.empty();
      if (sameRevision) {
        restoredAt = OptionalLong.of(start);
        LOG.warn(Message.of("course.mirror.restored", file).in(Language.EN));
      }
    }
    boolean upToDate =
        sameRevision && written.filter(was -> was.lastAnswer() == stamp.lastAnswer()).isPresent();
    if (upToDate || start - retryAt < 0) {
      return;
    }
    try {
      write(stamp);
      failure.ifPresent(earlier -> LOG.warn("{} has caught up.", file));
      failure = Optional.empty();
    } catch (IOException | UncheckedIOException cannot) {
      Message why =
          unwritable(
              file,
              cannot instanceof UncheckedIOException wrapped
                  ? requireNonNull(wrapped.getCause())
                  : cannot);
      if (!failure.equals(Optional.of(why))) {
        LOG.warn(why.in(Language.EN));
      }
      failure = Optional.of(why);
      retryAt = System.nanoTime() + REST_PER_FAILURE * (System.nanoTime() - start);
    }
  }

  /** Its assignment has been deleted, or is a draft again. */
  void retire() {
    try {
      delete(file);
    } catch (IOException cannot) {
      LOG.warn(Message.of("course.mirror.undeletable", file, cannot.toString()).in(Language.EN));
    }
  }

  private void write(Stamp stamp) throws IOException {
    Optional<Target> target = storage.settled(stamp.key(), tables -> target(tables, stamp));
    if (target.isEmpty()) {
      return;
    }
    Assignment assignment = target.get().assignment();
    long lastAnswer = target.get().lastAnswer();
    Optional<Written> before =
        written.filter(was -> was.rows().assignment().revision() == assignment.revision());
    written = Optional.empty();
    ScoreRows rows;
    if (before.isPresent()) {
      rows = before.get().rows();
      append(before.get(), lastAnswer);
    } else {
      rows = new ScoreRows(storage, assignment);
      rewrite(rows, lastAnswer);
    }
    written = Look.at(file).map(look -> new Written(rows, lastAnswer, look));
  }

  private static Optional<Target> target(Tables tables, Stamp stamp) {
    return tables
        .assignments()
        .find(stamp.courseKey(), stamp.id())
        .filter(assignment -> assignment.key() == stamp.key())
        .map(assignment -> new Target(assignment, tables.answers().lastId(assignment)));
  }

  private void rewrite(ScoreRows rows, long lastAnswer) throws IOException {
    Path folder = requireNonNull(file.getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    if (Files.exists(file)) {
      // Finds a file that Excel holds before the work of writing it, not after.
      FileChannel.open(file, StandardOpenOption.WRITE).close();
    }
    deleteDrafts(folder);
    AtomicFile.write(file, out -> rows.writeFile(out, lastAnswer));
  }

  private void append(Written before, long lastAnswer) throws IOException {
    ByteArrayOutputStream added = new ByteArrayOutputStream();
    before.rows().writeMore(added, before.lastAnswer(), lastAnswer);
    if (added.size() == 0) {
      return;
    }
    if (before.look().size() <= CHEAP_TO_COPY) {
      AtomicFile.write(
          file,
          out -> {
            Files.copy(file, out);
            added.writeTo(out);
          });
      return;
    }
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.APPEND)) {
      ByteBuffer wholeRows = ByteBuffer.wrap(added.toByteArray());
      try {
        while (wholeRows.hasRemaining()) {
          channel.write(wholeRows);
        }
      } finally {
        if (wholeRows.hasRemaining()) {
          channel.truncate(before.look().size());
        }
      }
    }
  }

  private static void deleteDrafts(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path draft : entries.filter(AtomicFile::isDraft).toList()) {
        Files.deleteIfExists(draft);
      }
    }
  }
}
