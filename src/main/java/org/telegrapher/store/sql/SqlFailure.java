package org.telegrapher.store.sql;

import java.sql.SQLException;

/** A statement failed. Its values are left out, since no answer or hash belongs in a log. */
public final class SqlFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SqlFailure(String statement, SQLException cause) {
    super(statement, cause);
  }
}
