package org.telegrapher.store.sql;

import java.sql.SQLException;
import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Upload;
import org.telegrapher.course.storage.UploadTable;
import org.telegrapher.grading.Verdict;

final class SqlUploads implements UploadTable {
  private static final String COLUMNS =
      "id, file_name, author, made_at, state, answers, rejected, done, touched_at, failure_en, failure_ja";
  private static final String UPLOADS = "SELECT " + COLUMNS + " FROM upload";
  private static final String REJECTED =
      "line, student, problem, part, typed, reason_en, reason_ja";

  private final Sql sql;

  SqlUploads(Sql sql) {
    this.sql = sql;
  }

  @Override
  public List<Upload> all(Assignment assignment) {
    return sql.list(
        UPLOADS + " WHERE assignment = ? ORDER BY made_at DESC, id",
        SqlUploads::upload,
        assignment.key());
  }

  @Override
  public Optional<Upload> find(Assignment assignment, long key) {
    return sql.first(
        UPLOADS + " WHERE assignment = ? AND id = ?", SqlUploads::upload, assignment.key(), key);
  }

  @Override
  public void add(Assignment assignment, Upload upload) {
    sql.update(
        Sql.insert("upload", COLUMNS + ", assignment"),
        upload.key(),
        upload.fileName(),
        upload.by(),
        upload.at(),
        upload.state(),
        upload.answers(),
        upload.rejected(),
        upload.done(),
        upload.touched(),
        upload.failure().en(),
        upload.failure().ja(),
        assignment.key());
  }

  @Override
  public boolean update(Upload upload, Upload.State from) {
    return sql.update(
            """
            UPDATE upload SET state = ?, answers = ?, rejected = ?, done = ?, touched_at = ?,
                              failure_en = ?, failure_ja = ?
            WHERE id = ? AND state = ?
            """,
            upload.state(),
            upload.answers(),
            upload.rejected(),
            upload.done(),
            upload.touched(),
            upload.failure().en(),
            upload.failure().ja(),
            upload.key(),
            from)
        > 0;
  }

  @Override
  public void keepFile(long key, byte[] content) {
    sql.update(Sql.insert("upload_file", "upload, content"), key, content);
  }

  @Override
  public Optional<byte[]> file(long key) {
    return sql.first("SELECT content FROM upload_file WHERE upload = ?", Cells::bytes, key);
  }

  @Override
  public void removeFile(long key) {
    sql.update("DELETE FROM upload_file WHERE upload = ?", key);
  }

  @Override
  public void setDigests(long key, Digests digests) {
    sql.update(
        "UPDATE upload SET file_digest = ?, answers_digest = ? WHERE id = ?",
        digests.file(),
        digests.answers(),
        key);
  }

  @Override
  public Map<Long, Digests> appliedDigests(Assignment assignment) {
    Map<Long, Digests> digests = new HashMap<>();
    sql.each(
        "SELECT id, file_digest, answers_digest FROM upload WHERE assignment = ? AND state = ?",
        row -> digests.put(row.number(), new Digests(row.text(), row.text())),
        assignment.key(),
        Upload.State.APPLIED);
    return digests;
  }

  @Override
  public Optional<Instant> firstSent(Assignment assignment, String fileDigest) {
    return sql.first(
        "SELECT made_at FROM upload WHERE assignment = ? AND file_digest = ? ORDER BY made_at",
        Cells::time,
        assignment.key(),
        fileDigest);
  }

  @Override
  public void addRejected(long key, List<Upload.RejectedRow> rows) {
    sql.batch(
        Sql.insert("rejected_row", "upload, " + REJECTED),
        rows,
        row ->
            Sql.row(
                key,
                row.line(),
                row.student(),
                row.problem(),
                row.part(),
                row.answer(),
                row.reason().en(),
                row.reason().ja()));
  }

  @Override
  public List<Upload.RejectedRow> rejected(long key) {
    return sql.list(
        "SELECT " + REJECTED + " FROM rejected_row WHERE upload = ? ORDER BY id",
        row ->
            new Upload.RejectedRow(
                row.number(), row.text(), row.text(), row.text(), row.text(), row.words()),
        key);
  }

  @Override
  public Map<Verdict, Integer> verdicts(long key) {
    Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
    sql.each(
        "SELECT verdict, COUNT(*) FROM answer WHERE upload = ? GROUP BY verdict",
        row -> counts.put(Verdict.fromId(row.text()), row.count()),
        key);
    return counts;
  }

  @Override
  public List<Upload> idle(Upload.State state, Instant since) {
    return sql.list(
        UPLOADS + " WHERE state = ? AND touched_at < ?", SqlUploads::upload, state, since);
  }

  @Override
  public boolean removeRows(long key, int most) {
    int removed = 0;
    for (String table : List.of("answer", "rejected_row")) {
      removed +=
          sql.update(
              "DELETE FROM "
                  + table
                  + " WHERE id IN (SELECT id FROM "
                  + table
                  + " WHERE upload = ? LIMIT ?)",
              key,
              most);
    }
    return removed == 0;
  }

  @Override
  public void remove(long key, Upload.State state) {
    sql.update("DELETE FROM upload WHERE id = ? AND state = ?", key, state);
  }

  private static Upload upload(Cells row) throws SQLException {
    return new Upload(
        row.number(),
        row.text(),
        row.text(),
        row.time(),
        Upload.State.valueOf(row.text()),
        row.count(),
        row.count(),
        row.count(),
        row.time(),
        row.words());
  }
}
