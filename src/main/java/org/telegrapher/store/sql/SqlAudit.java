package org.telegrapher.store.sql;

import java.util.List;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.AuditEntry;
import org.telegrapher.course.storage.AuditTable;

final class SqlAudit implements AuditTable {
  private final Sql sql;

  SqlAudit(Sql sql) {
    this.sql = sql;
  }

  @Override
  public void add(Assignment assignment, AuditEntry entry) {
    sql.update(
        """
        INSERT INTO audit (assignment, student, author, made_at, what_en, what_ja, reason)
        VALUES (?, (SELECT id FROM student WHERE course = ? AND number = ?), ?, ?, ?, ?, ?)
        """,
        assignment.key(),
        assignment.course().key(),
        entry.student(),
        entry.by(),
        entry.at(),
        entry.what().en(),
        entry.what().ja(),
        entry.reason());
  }

  @Override
  public List<AuditEntry> all(Assignment assignment) {
    return sql.list(
        """
        SELECT made_at, author, number, what_en, what_ja, reason
        FROM audit LEFT JOIN student ON student.id = audit.student
        WHERE assignment = ? ORDER BY audit.id DESC
        """,
        row -> new AuditEntry(row.time(), row.text(), row.text(), row.words(), row.text()),
        assignment.key());
  }
}
