package org.telegrapher.store.sql;

import org.telegrapher.course.account.Secrets;
import org.telegrapher.course.storage.AccountTable;
import org.telegrapher.course.storage.AnswerTable;
import org.telegrapher.course.storage.AssignmentTable;
import org.telegrapher.course.storage.AuditTable;
import org.telegrapher.course.storage.CourseTable;
import org.telegrapher.course.storage.IssueTable;
import org.telegrapher.course.storage.StudentTable;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.course.storage.UploadTable;

/** The tables within one transaction. */
public final class SqlTables implements Tables {
  private final Sql sql;
  private final boolean manyWriters;
  private final AssignmentCache cache;

  /** With one writer at a time, as in SQLite, there is nobody to lock out. */
  public SqlTables(Sql sql, boolean manyWriters, AssignmentCache cache) {
    this.sql = sql;
    this.manyWriters = manyWriters;
    this.cache = cache;
  }

  @Override
  public AccountTable accounts() {
    return new SqlAccounts(sql);
  }

  @Override
  public CourseTable courses() {
    return new SqlCourses(sql);
  }

  @Override
  public StudentTable students() {
    return new SqlStudents(sql);
  }

  @Override
  public AssignmentTable assignments() {
    return new SqlAssignments(sql, this, cache);
  }

  @Override
  public IssueTable issues() {
    return new SqlIssues(sql);
  }

  @Override
  public AnswerTable answers() {
    return new SqlAnswers(sql);
  }

  @Override
  public UploadTable uploads() {
    return new SqlUploads(sql);
  }

  @Override
  public AuditTable audit() {
    return new SqlAudit(sql);
  }

  @Override
  public long newKey() {
    return Secrets.key();
  }

  @Override
  public void lock(long key) {
    if (manyWriters) {
      sql.each("SELECT pg_advisory_xact_lock(?)", row -> {}, key);
    }
  }

  @Override
  public void share(long key) {
    if (manyWriters) {
      sql.each("SELECT pg_advisory_xact_lock_shared(?)", row -> {}, key);
    }
  }

  boolean hasManyWriters() {
    return manyWriters;
  }
}
