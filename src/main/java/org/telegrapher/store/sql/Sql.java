package org.telegrapher.store.sql;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.telegrapher.course.model.Checks;

/** Statements with positional values, which are stored the same way in both databases. */
public final class Sql {
  private static final int ROWS_A_FETCH = 2000;

  private final Statements statements;

  /** Makes a value from a row. */
  @FunctionalInterface
  public interface Mapper<T> {
    T map(Cells row) throws SQLException;
  }

  /** Lends one connection's prepared statements. */
  public interface Statements {
    PreparedStatement take(String sql) throws SQLException;

    /** Takes back a statement that ran without error. */
    default void giveBack(String sql, PreparedStatement statement) throws SQLException {
      statement.close();
    }
  }

  @FunctionalInterface
  private interface Use<T> {
    T of(PreparedStatement statement) throws SQLException;
  }

  public Sql(Statements statements) {
    this.statements = statements;
  }

  /** Returns the number of rows changed. */
  public int update(String sql, @Nullable Object... values) {
    return run(sql, statement -> bound(statement, Arrays.asList(values)).executeUpdate());
  }

  public <T> List<T> list(String sql, Mapper<T> mapper, @Nullable Object... values) {
    List<T> rows = new ArrayList<>();
    each(sql, row -> rows.add(mapper.map(row)), values);
    return rows;
  }

  public <T> Optional<T> first(String sql, Mapper<T> mapper, @Nullable Object... values) {
    List<T> rows = list(sql, mapper, values);
    return rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(0));
  }

  /** Takes a row. */
  @FunctionalInterface
  public interface Visitor {
    void visit(Cells row) throws SQLException;
  }

  /** Goes through the rows without holding them all. */
  public void each(String sql, Visitor visitor, @Nullable Object... values) {
    run(
        sql,
        statement -> {
          statement.setFetchSize(ROWS_A_FETCH);
          try (ResultSet rows = bound(statement, Arrays.asList(values)).executeQuery()) {
            while (rows.next()) {
              visitor.visit(new Cells(rows));
            }
          }
          return true;
        });
  }

  /** Runs a statement once for each item, with the values that are made from it. */
  public <T> void batch(
      String sql, Collection<T> items, Function<T, List<@Nullable Object>> values) {
    if (items.isEmpty()) {
      return;
    }
    run(
        sql,
        statement -> {
          for (T item : items) {
            bound(statement, values.apply(item)).addBatch();
          }
          return statement.executeBatch();
        });
  }

  static List<@Nullable Object> row(@Nullable Object... values) {
    return Arrays.asList(values);
  }

  /** An insert of one row into these columns, which are separated by commas. */
  public static String insert(String table, String columns) {
    int commas = (int) columns.chars().filter(c -> c == ',').count();
    return "INSERT INTO " + table + " (" + columns + ") VALUES (?" + ", ?".repeat(commas) + ")";
  }

  private <T> T run(String sql, Use<T> use) {
    try {
      PreparedStatement statement = statements.take(sql);
      boolean sound = false;
      try {
        T result = use.of(statement);
        sound = true;
        return result;
      } finally {
        if (sound) {
          statements.giveBack(sql, statement);
        } else {
          discard(statement);
        }
      }
    } catch (SQLException failure) {
      throw new SqlFailure(sql, failure);
    }
  }

  private static void discard(PreparedStatement failed) {
    try {
      failed.close();
    } catch (SQLException again) {
      // SQLite repeats a statement's error when it is closed, and the first is on its way.
    }
  }

  private static PreparedStatement bound(PreparedStatement statement, List<@Nullable Object> values)
      throws SQLException {
    for (int i = 0; i < values.size(); i++) {
      statement.setObject(i + 1, stored(values.get(i)));
    }
    return statement;
  }

  private static @Nullable Object stored(@Nullable Object value) {
    if (value instanceof String text) {
      return Checks.storable(text);
    } else if (value instanceof Boolean flag) {
      return flag ? 1 : 0;
    } else if (value instanceof Instant time) {
      return time.toEpochMilli();
    } else if (value instanceof Enum<?> choice) {
      return choice.name();
    } else if (value instanceof Optional<?> maybe) {
      return stored(maybe.orElse(null));
    } else if (value instanceof OptionalInt maybe) {
      return maybe.isPresent() ? maybe.getAsInt() : null;
    } else if (value instanceof OptionalDouble maybe) {
      return maybe.isPresent() ? maybe.getAsDouble() : null;
    }
    return value;
  }
}
