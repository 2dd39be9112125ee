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
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.argument.Argument;
import org.jdbi.v3.core.statement.PreparedBatch;
import org.jdbi.v3.core.statement.SqlStatement;
import org.jdbi.v3.core.statement.StatementContext;
import org.jspecify.annotations.Nullable;
import org.telegrapher.course.model.Checks;

/** Statements with positional values, which are stored the same way in both databases. */
public final class Sql {
  private static final int ROWS_A_FETCH = 2000;

  private final Handle handle;

  /** Makes a value from a row. */
  @FunctionalInterface
  public interface Mapper<T> {
    T map(Cells row) throws SQLException;
  }

  /** Bound as it is, which spares Jdbi a search for a converter. */
  private record Value(@Nullable Object value) implements Argument {
    @Override
    public void apply(int position, PreparedStatement statement, StatementContext context)
        throws SQLException {
      statement.setObject(position, value);
    }

    /** Jdbi puts this into error messages, and so into logs, where no answer or hash belongs. */
    @Override
    public String toString() {
      return "?";
    }
  }

  public Sql(Handle handle) {
    this.handle = handle;
  }

  /** Returns the number of rows changed. */
  public int update(String sql, @Nullable Object... values) {
    return bound(handle.createUpdate(sql), Arrays.asList(values)).execute();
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
    bound(handle.createQuery(sql), Arrays.asList(values))
        .setFetchSize(ROWS_A_FETCH)
        .scanResultSet(
            (results, context) -> {
              try (context) {
                ResultSet rows = results.get();
                while (rows.next()) {
                  visitor.visit(new Cells(rows));
                }
                return true;
              }
            });
  }

  /** Runs a statement once for each item, with the values that are made from it. */
  public <T> void batch(
      String sql, Collection<T> items, Function<T, List<@Nullable Object>> values) {
    if (items.isEmpty()) {
      return;
    }
    try (PreparedBatch batch = handle.prepareBatch(sql)) {
      items.forEach(item -> bound(batch, values.apply(item)).add());
      batch.execute();
    }
  }

  static List<@Nullable Object> row(@Nullable Object... values) {
    return Arrays.asList(values);
  }

  /** An insert of one row into these columns, which are separated by commas. */
  public static String insert(String table, String columns) {
    int commas = (int) columns.chars().filter(c -> c == ',').count();
    return "INSERT INTO " + table + " (" + columns + ") VALUES (?" + ", ?".repeat(commas) + ")";
  }

  private static <S extends SqlStatement<S>> S bound(S statement, List<@Nullable Object> values) {
    for (int i = 0; i < values.size(); i++) {
      statement.bind(i, new Value(stored(values.get(i))));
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
