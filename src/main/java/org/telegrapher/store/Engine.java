package org.telegrapher.store;

import java.util.Map;
import java.util.function.Function;
import javax.sql.DataSource;
import org.telegrapher.store.sql.Sql;

/** One kind of database, and how its transactions are run. */
interface Engine extends AutoCloseable {
  <T> T read(Function<Sql, T> work);

  <T> T write(Function<Sql, T> work);

  /** Whether write transactions overlap, and so need locks. */
  boolean hasManyWriters();

  DataSource dataSource();

  /** The column types that the two databases spell differently. */
  Map<String, String> typeNames();

  void scrub();

  @Override
  void close();
}
