package org.telegrapher.store;

import com.zaxxer.hikari.pool.HikariPool.PoolInitializationException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.telegrapher.course.storage.FolderLock;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.store.sql.AssignmentCache;
import org.telegrapher.store.sql.Sql;
import org.telegrapher.store.sql.SqlTables;

/** Where a server keeps its courses: a file in the data folder, or PostgreSQL. */
public final class Database implements Storage {
  static final String FILE = "telegrapher.db";

  private static final String SQLITE = "jdbc:sqlite:";

  private final Engine engine;
  private final Optional<FolderLock> lock;
  private final AssignmentCache assignments = new AssignmentCache();

  private Database(Engine engine, Optional<FolderLock> lock) {
    this.engine = engine;
    this.lock = lock;
  }

  /**
   * Opens the database for a server, making or upgrading it if need be. An SQLite file has one
   * server at a time.
   *
   * @param url a JDBC URL, or empty for SQLite in the data folder
   */
  public static Database open(Path dataFolder, Optional<String> url) {
    Optional<Path> file = sqliteFile(dataFolder, url);
    Optional<FolderLock> lock = file.map(Database::claim);
    try {
      return new Database(connect(file, url, Schema::upgrade), lock);
    } catch (RuntimeException failure) {
      lock.ifPresent(FolderLock::close);
      throw failure;
    }
  }

  /** Opens a database that exists and is in today's format, even while a server is using it. */
  public static Database visit(Path dataFolder, Optional<String> url) {
    Optional<Path> file = sqliteFile(dataFolder, url);
    if (file.isPresent() && !Files.isRegularFile(file.get())) {
      throw Refusal.of("store.no-database", file.get());
    }
    Consumer<Engine> check =
        engine -> {
          int version = Schema.version(engine);
          Schema.requireKnown(version);
          if (version < Schema.VERSION) {
            throw version == 0 ? Refusal.of("store.not-ours") : Refusal.of("store.older-format");
          }
        };
    return new Database(connect(file, url, check), Optional.empty());
  }

  @Override
  public <T> T read(Function<Tables, T> work) {
    return Outages.named(() -> engine.read(sql -> work.apply(tables(sql))));
  }

  @Override
  public <T> T write(Function<Tables, T> work) {
    return Outages.named(() -> engine.write(sql -> work.apply(tables(sql))));
  }

  @Override
  public <T> T settled(long key, Function<Tables, T> work) {
    if (!engine.hasManyWriters()) {
      return read(work);
    }
    return write(
        tables -> {
          tables.lock(key);
          return work.apply(tables);
        });
  }

  @Override
  public void scrub() {
    Outages.named(
        () -> {
          engine.scrub();
          return true;
        });
  }

  @Override
  public void close() {
    engine.close();
    lock.ifPresent(FolderLock::close);
  }

  Engine engine() {
    return engine;
  }

  Tables tables(Sql sql) {
    return new SqlTables(sql, engine.hasManyWriters(), assignments);
  }

  /** Its URL without the user or password, to show a person. Two names of one file are the same. */
  public static String name(Path dataFolder, Optional<String> url) {
    return sqliteFile(dataFolder, url)
        .map(file -> SQLITE + file.toAbsolutePath().normalize())
        .orElseGet(() -> url.orElseThrow().replaceFirst("(?s)\\?.*", ""));
  }

  private static Optional<Path> sqliteFile(Path dataFolder, Optional<String> url) {
    if (url.isEmpty()) {
      return Optional.of(dataFolder.resolve(FILE));
    }
    if (url.get().startsWith("jdbc:postgresql:")) {
      return Optional.empty();
    }
    if (!url.get().matches(SQLITE + "(?!:|file:)[^?]+")) {
      throw Refusal.of("store.bad-url");
    }
    return Optional.of(Path.of(url.get().substring(SQLITE.length())));
  }

  private static FolderLock claim(Path file) {
    try {
      FolderLock lock =
          FolderLock.tryTake(file.resolveSibling(file.getFileName() + ".lock"))
              .orElseThrow(() -> Refusal.of("store.in-use", file));
      createPrivate(file);
      return lock;
    } catch (FileAlreadyExistsException inTheWay) {
      throw new Refusal(
          Message.of("store.not-a-folder", String.valueOf(inTheWay.getFile())), inTheWay);
    } catch (IOException failure) {
      Object why =
          failure instanceof AccessDeniedException
              ? Message.of("course.mirror.denied")
              : String.valueOf(failure.getMessage());
      throw new Refusal(Message.of("store.bad-folder", file, why), failure);
    }
  }

  /** The file holds seeds and grades, so the machine's other users may not read it. */
  static void createPrivate(Path file) throws IOException {
    if (!Files.exists(file)
        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
  }

  static Engine connect(Optional<Path> file, Optional<String> url, Consumer<Engine> prepare) {
    Engine engine;
    try {
      engine =
          file.isPresent() ? new SqliteEngine(file.get()) : new PostgresEngine(url.orElseThrow());
    } catch (PoolInitializationException failure) {
      Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
      throw new Unavailable(
          Message.of("store.cannot-open", String.valueOf(cause.getMessage())), failure);
    }
    try {
      return Outages.named(
          () -> {
            prepare.accept(engine);
            return engine;
          });
    } catch (RuntimeException failure) {
      engine.close();
      throw failure;
    }
  }
}
