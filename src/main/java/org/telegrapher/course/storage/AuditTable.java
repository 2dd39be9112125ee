package org.telegrapher.course.storage;

import java.time.Instant;
import java.util.List;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.AuditEntry;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;

/** The trail of what instructors did. */
public interface AuditTable {
  void add(Assignment assignment, AuditEntry entry);

  /** The newest first. */
  List<AuditEntry> all(Assignment assignment);

  default void note(Assignment assignment, Instructor by, Instant at, Message what) {
    add(assignment, new AuditEntry(at, by.login(), "", Words.of(what), ""));
  }
}
