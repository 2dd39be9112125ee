package org.telegrapher.course.storage;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Upload;
import org.telegrapher.grading.Verdict;

/** Uploaded answer files. */
public interface UploadTable {
  /** Hashes of a file's bytes, and of the answers that were read from it. */
  record Digests(String file, String answers) {}

  /** The newest first. */
  List<Upload> all(Assignment assignment);

  Optional<Upload> find(Assignment assignment, long key);

  void add(Assignment assignment, Upload upload);

  /** Stores its state and progress, unless it has left the given state. */
  boolean update(Upload upload, Upload.State from);

  /** A file is kept only between its preview and its confirmation. */
  void keepFile(long key, byte[] content);

  Optional<byte[]> file(long key);

  void removeFile(long key);

  void setDigests(long key, Digests digests);

  /** Those of the applied uploads, by key. */
  Map<Long, Digests> appliedDigests(Assignment assignment);

  /** When this file was first sent and applied, even if it has since been withdrawn. */
  Optional<Instant> firstSent(Assignment assignment, String fileDigest);

  void addRejected(long key, List<Upload.RejectedRow> rows);

  List<Upload.RejectedRow> rejected(long key);

  /** How many of its answers have each verdict. */
  Map<Verdict, Integer> verdicts(long key);

  /** Those in a state since before a time, in any assignment. */
  List<Upload> idle(Upload.State state, Instant since);

  /** Removes up to so many of its rows, and says whether that was the last of them. */
  boolean removeRows(long key, int most);

  /** Removes it, unless it has left the given state. */
  void remove(long key, Upload.State state);
}
