package org.telegrapher.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import javax.sql.DataSource;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteDataSource;
import org.telegrapher.store.sql.Cells;
import org.telegrapher.store.sql.Sql;
import org.telegrapher.store.sql.SqlFailure;

/** SQLite with a write-ahead log that is flushed at each commit. Readers never wait for writers. */
final class SqliteEngine implements Engine {
  private static final int READERS = 12;
  private static final int BUSY_MILLIS = 10_000;
  private static final int LOG_BYTES_KEPT = 16 << 20;

  private final SQLiteDataSource file;
  private final HikariDataSource readers;
  private final HikariDataSource writer;
  private final Map<Connection, KeptStatements> statements = new ConcurrentHashMap<>();
  private final GroupCommit commits;

  SqliteEngine(Path path) {
    SQLiteConfig config = new SQLiteConfig();
    config.setJournalMode(SQLiteConfig.JournalMode.WAL);
    config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
    config.enableFullSync(true);
    config.enforceForeignKeys(true);
    config.setBusyTimeout(BUSY_MILLIS);
    config.setJournalSizeLimit(LOG_BYTES_KEPT);
    config.setTempStore(SQLiteConfig.TempStore.MEMORY);
    config.setCacheSize(-16_000);
    config.setGetGeneratedKeys(false);
    config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
    file = new SQLiteDataSource(config);
    file.setUrl(url(path));
    writer = pool("writer", 1);
    readers = pool("readers", READERS);
    commits =
        new GroupCommit(
            group ->
                transaction(
                    writer,
                    "BEGIN IMMEDIATE",
                    sql -> {
                      group.accept(sql);
                      return true;
                    }));
  }

  /** As a URI, so that a question mark in a folder's name is not read as an option. */
  static String url(Path path) {
    return "jdbc:sqlite:" + path.toAbsolutePath().toUri().toASCIIString();
  }

  @Override
  public <T> T read(Function<Sql, T> work) {
    return transaction(readers, "BEGIN", work);
  }

  @Override
  public <T> T write(Function<Sql, T> work) {
    return commits.write(work);
  }

  @Override
  public boolean hasManyWriters() {
    return false;
  }

  @Override
  public DataSource dataSource() {
    return file;
  }

  @Override
  public Map<String, String> typeNames() {
    return Map.of("rising_id", "INTEGER PRIMARY KEY AUTOINCREMENT", "bytes", "BLOB");
  }

  /** Deleted rows are overwritten in the database, but their old pages stay in the log. */
  @Override
  public void scrub() {
    connected(writer, sql -> sql.list("PRAGMA wal_checkpoint(TRUNCATE)", Cells::number));
  }

  @Override
  public void close() {
    commits.close();
    readers.close();
    writer.close();
  }

  private <T> T transaction(DataSource pool, String begin, Function<Sql, T> work) {
    return connected(
        pool,
        sql -> {
          try {
            sql.update(begin);
            T result = work.apply(sql);
            sql.update("COMMIT");
            return result;
          } catch (RuntimeException | Error failure) {
            rollBack(sql);
            throw failure;
          }
        });
  }

  private <T> T connected(DataSource pool, Function<Sql, T> work) {
    try (Connection pooled = pool.getConnection()) {
      Connection own = pooled.unwrap(SQLiteConnection.class);
      return work.apply(new Sql(statements.computeIfAbsent(own, KeptStatements::new)));
    } catch (SQLException failure) {
      throw new SqlFailure("No connection", failure);
    }
  }

  private static void rollBack(Sql sql) {
    try {
      sql.update("ROLLBACK");
    } catch (SqlFailure alreadyRolledBack) {
      // SQLite does it by itself after some errors.
    }
  }

  private HikariDataSource pool(String name, int size) {
    HikariConfig config = new HikariConfig();
    config.setPoolName("sqlite-" + name);
    config.setDataSource(file);
    config.setMaximumPoolSize(size);
    config.setMinimumIdle(1);
    config.setMaxLifetime(0);
    config.setIdleTimeout(0);
    config.setKeepaliveTime(0);
    return new HikariDataSource(config);
  }
}
