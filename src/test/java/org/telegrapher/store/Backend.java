package org.telegrapher.store;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;

/** The two databases that every storage test runs on. */
public enum Backend {
  SQLITE,
  POSTGRESQL;

  /** The URL of an empty database, good until the next is asked for. SQLite's is in this folder. */
  public Optional<String> empty(Path dataFolder) {
    try {
      if (this == SQLITE) {
        Files.createDirectories(dataFolder);
        Files.write(dataFolder.resolve(Database.FILE), Migrated.SQLITE_FILE);
        return Optional.empty();
      }
      try (Connection connection = DriverManager.getConnection(Postgres.URL);
          Statement statement = connection.createStatement()) {
        statement.execute("DELETE FROM course; DELETE FROM instructor; DELETE FROM credential");
      }
      return Optional.of(Postgres.URL);
    } catch (IOException | SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The URL of a new schema in PostgreSQL, with no tables yet. */
  public static String newPostgresSchema(String name) throws SQLException {
    try (Connection connection = DriverManager.getConnection(Postgres.URL);
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE SCHEMA " + name);
    }
    return Postgres.URL + "&currentSchema=" + name;
  }

  /** Migrating takes longer than most tests, so it is done once. */
  private static final class Migrated {
    static final byte[] SQLITE_FILE = migrate();

    private static byte[] migrate() {
      try {
        Path folder = Files.createTempDirectory(Path.of("target"), "migrated");
        Database.open(folder, Optional.empty()).close();
        return Files.readAllBytes(folder.resolve(Database.FILE));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Started when first needed. It stops with the tests' process. */
  private static final class Postgres {
    static final String URL = start();

    private static String start() {
      try {
        String url = EmbeddedPostgres.start().getJdbcUrl("postgres", "postgres");
        Database.open(Path.of("target"), Optional.of(url)).close();
        return url;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
