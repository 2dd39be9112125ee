package org.telegrapher.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.telegrapher.store.sql.Sql;

/**
 * Keeps one SQLite connection's prepared statements for its next transactions. The driver keeps
 * none, and preparing one costs more than running it.
 */
final class KeptStatements implements Sql.Statements {
  private final Connection connection;
  private final Map<String, PreparedStatement> idle = new HashMap<>();

  /** Takes the driver's own connection, since the pool closes the statements that it knows of. */
  KeptStatements(Connection connection) {
    this.connection = connection;
  }

  @Override
  public PreparedStatement take(String sql) throws SQLException {
    PreparedStatement kept = idle.remove(sql);
    return kept == null ? connection.prepareStatement(sql) : kept;
  }

  @Override
  public void giveBack(String sql, PreparedStatement statement) throws SQLException {
    if (idle.putIfAbsent(sql, statement) == null) {
      statement.clearParameters();
    } else {
      statement.close();
    }
  }
}
