package org.telegrapher.store.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.telegrapher.course.model.PartId;
import org.telegrapher.message.Words;

/** The cells of one row, read from left to right in the order of the SELECT. */
public final class Cells {
  private final ResultSet rows;
  private int column;

  Cells(ResultSet rows) {
    this.rows = rows;
  }

  /** Empty for NULL. */
  public String text() throws SQLException {
    // Both drivers hold text as UTF-8, and SQLite's hands over bytes twice as fast as a string.
    byte[] text = rows.getBytes(++column);
    return text == null || text.length == 0 ? "" : new String(text, UTF_8);
  }

  /** Zero for NULL. */
  public long number() throws SQLException {
    return rows.getLong(++column);
  }

  /** All the cells by column, as the driver gives them. */
  public Map<String, @Nullable Object> byName() throws SQLException {
    Map<String, @Nullable Object> cells = new LinkedHashMap<>();
    for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
      cells.put(rows.getMetaData().getColumnName(i), rows.getObject(i));
    }
    return cells;
  }

  void skip(int cells) {
    column += cells;
  }

  int count() throws SQLException {
    return rows.getInt(++column);
  }

  double real() throws SQLException {
    return rows.getDouble(++column);
  }

  boolean flag() throws SQLException {
    return count() != 0;
  }

  byte[] bytes() throws SQLException {
    return rows.getBytes(++column);
  }

  Instant time() throws SQLException {
    return Instant.ofEpochMilli(number());
  }

  /** From two cells: English, then Japanese. */
  Words words() throws SQLException {
    return new Words(text(), text());
  }

  /** From two cells. */
  PartId part() throws SQLException {
    return new PartId(text(), text());
  }

  Optional<Instant> optionalTime() throws SQLException {
    Instant time = time();
    return rows.wasNull() ? Optional.empty() : Optional.of(time);
  }

  OptionalInt optionalCount() throws SQLException {
    int count = count();
    return rows.wasNull() ? OptionalInt.empty() : OptionalInt.of(count);
  }

  OptionalDouble optionalReal() throws SQLException {
    double real = real();
    return rows.wasNull() ? OptionalDouble.empty() : OptionalDouble.of(real);
  }
}
