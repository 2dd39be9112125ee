package org.telegrapher.course.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.storage.AssignmentTable.Stamp;
import org.telegrapher.course.storage.FolderLock;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/**
 * Keeps {@code DATA/COURSE/ASSIGNMENT/scores.csv} in step with the database. It looks at the
 * database rather than being told of changes, so it sees other servers' answers too, and a
 * submission never waits for it or fails because of it.
 */
public final class Mirror implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Mirror.class);
  private static final String LOCK_FILE = "scores.lock";

  private final Storage storage;
  private final Path dataFolder;
  private final Map<Long, MirroredFile> files = new ConcurrentHashMap<>();
  private Optional<FolderLock> lock = Optional.empty();
  private volatile Optional<Message> trouble = Optional.empty();
  private boolean closed;

  public Mirror(Storage storage, Path dataFolder) {
    this.storage = storage;
    this.dataFolder = dataFolder;
  }

  public Path file(Assignment assignment) {
    return file(assignment.course().id(), assignment.id());
  }

  /** Why the file is behind, or that it was lately put back after being changed from outside. */
  public Optional<Message> warning(Assignment assignment) {
    return trouble.or(
        () -> Optional.ofNullable(files.get(assignment.key())).flatMap(MirroredFile::warning));
  }

  /** Brings every file up to date, as far as it can. It never throws. */
  public synchronized void catchUp() {
    try {
      if (!closed && holdsFolder()) {
        follow(storage.read(tables -> tables.assignments().stamps()));
      }
      trouble = Optional.empty();
    } catch (Unavailable away) {
      report(away.reason(), null);
    } catch (IOException failure) {
      report(MirroredFile.unwritable(dataFolder, failure), null);
    } catch (RuntimeException | OutOfMemoryError failure) {
      report(MirroredFile.unwritable(dataFolder, failure), failure);
    }
  }

  /** Deletes an assignment's file, and its folders if they hold nothing else. */
  public synchronized void delete(String courseId, String assignmentId) {
    Path file = file(courseId, assignmentId);
    try {
      MirroredFile.delete(file);
    } catch (IOException failure) {
      throw new Refusal(Message.of("course.mirror.undeletable", file, failure.toString()), failure);
    }
  }

  /** Writes the last rows, if it has been following the database. */
  @Override
  public synchronized void close() {
    if (lock.isPresent()) {
      catchUp();
    }
    lock.ifPresent(FolderLock::close);
    lock = Optional.empty();
    closed = true;
  }

  private void follow(List<Stamp> stamps) {
    Set<Long> published = stamps.stream().map(Stamp::key).collect(Collectors.toSet());
    for (long key : List.copyOf(files.keySet())) {
      if (!published.contains(key)) {
        requireNonNull(files.remove(key)).retire();
      }
    }
    // After a start every file is written again; those in use tonight go first.
    List<Stamp> busiestFirst =
        stamps.stream().sorted(Comparator.comparingLong(Stamp::lastAnswer).reversed()).toList();
    long turnEnds = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(300);
    for (Stamp stamp : busiestFirst) {
      if (files.containsKey(stamp.key()) || System.nanoTime() - turnEnds < 0 || files.isEmpty()) {
        files
            .computeIfAbsent(
                stamp.key(), key -> new MirroredFile(storage, file(stamp.course(), stamp.id())))
            .follow(stamp);
      }
    }
  }

  /** Servers on one PostgreSQL may share a data folder. One of them at a time writes in it. */
  private boolean holdsFolder() throws IOException {
    if (lock.isEmpty()) {
      lock = FolderLock.tryTake(dataFolder.resolve(LOCK_FILE));
    }
    return lock.isPresent();
  }

  private void report(Message why, @Nullable Throwable bug) {
    if (!trouble.equals(Optional.of(why))) {
      LOG.warn(why.in(Language.EN), bug);
    }
    trouble = Optional.of(why);
  }

  private Path file(String courseId, String assignmentId) {
    return dataFolder.resolve(courseId).resolve(assignmentId).resolve("scores.csv");
  }
}
