package org.telegrapher.table;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Files that appear whole or not at all. Each is written beside its place and forced to disk, and
 * none is moved into place until all are ready. Closing discards whatever was not committed.
 */
public final class AtomicFile implements Closeable {
  /** Writes a file's bytes, and leaves the stream open. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Map<Path, Path> drafts = new LinkedHashMap<>();

  /** Writes or replaces one file. */
  public static void write(Path file, Content content) throws IOException {
    try (AtomicFile one = new AtomicFile()) {
      one.prepare(file, content);
      one.commit();
    }
  }

  /** Whether this is what a process left behind when it was killed before it could commit. */
  public static boolean isDraft(Path file) {
    return String.valueOf(file.getFileName()).matches("\\..+\\.\\p{XDigit}+\\.draft");
  }

  /** Deletes what a killed process left of the files whose names fit a glob. */
  public static void discardDrafts(Path folder, String names) throws IOException {
    try (DirectoryStream<Path> leftovers = Files.newDirectoryStream(folder, "." + names + ".*")) {
      for (Path file : leftovers) {
        if (isDraft(file)) {
          Files.deleteIfExists(file);
        }
      }
    }
  }

  public void prepare(Path file, Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling("." + file.getFileName() + "." + unique + ".draft");
    try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
      drafts.put(file, draft);
      OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
      content.writeTo(out);
      out.flush();
      channel.force(false);
    }
  }

  /** Moves the files into place, in the order in which they were prepared. */
  public void commit() throws IOException {
    for (Path file : drafts.keySet()) {
      if (drafts.size() > 1 && Files.exists(file)) {
        // Fails on a file that Excel holds open, before any of the others has been replaced.
        FileChannel.open(file, WRITE).close();
      }
    }
    for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
      Files.move(draft.getValue(), draft.getKey(), ATOMIC_MOVE);
    }
    drafts.clear();
  }

  @Override
  public void close() throws IOException {
    for (Path draft : drafts.values()) {
      Files.deleteIfExists(draft);
    }
  }
}
