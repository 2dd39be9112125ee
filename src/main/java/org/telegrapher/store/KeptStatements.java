package org.telegrapher.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.Map;
import org.jdbi.v3.core.statement.DefaultStatementBuilder;
import org.jdbi.v3.core.statement.StatementContext;
import org.sqlite.core.CoreStatement;

/**
 * Keeps one SQLite connection's prepared statements for its next transactions. The driver keeps
 * none, and preparing one costs more than running it.
 */
final class KeptStatements extends DefaultStatementBuilder {
  private final Connection connection;
  private final Map<String, PreparedStatement> idle = new HashMap<>();

  /** Takes the driver's own connection, since the pool closes the statements that it knows of. */
  KeptStatements(Connection connection) {
    this.connection = connection;
  }

  @Override
  public PreparedStatement create(Connection pooled, String sql, StatementContext context)
      throws SQLException {
    PreparedStatement kept = idle.remove(sql);
    return kept == null ? connection.prepareStatement(sql) : kept;
  }

  @Override
  public void close(Connection pooled, String sql, Statement statement) throws SQLException {
    // An error makes the driver free its statement, though it does not call it closed.
    boolean usable = statement instanceof CoreStatement core && !core.pointer.isClosed();
    if (usable
        && statement instanceof PreparedStatement prepared
        && idle.putIfAbsent(sql, prepared) == null) {
      prepared.clearParameters();
    } else {
      statement.close();
    }
  }
}
