package org.telegrapher.store;

import java.util.Objects;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.store.sql.Cells;

/** The database's format. Its version is the number of the last migration. */
final class Schema {
  static final int VERSION = 1;

  private static final String HISTORY = "flyway_schema_history";

  private Schema() {}

  /** Brings an empty or older database up to date, and refuses a newer one untouched. */
  static void upgrade(Engine engine) {
    int found = version(engine);
    requireKnown(found);
    // Flyway takes a second to start, which most starts need not pay.
    if (found == VERSION) {
      return;
    }
    try {
      Flyway.configure(Schema.class.getClassLoader())
          .dataSource(engine.dataSource())
          .locations("classpath:org/telegrapher/store")
          .placeholders(engine.typeNames())
          .load()
          .migrate();
    } catch (FlywayException failure) {
      String why = Objects.toString(failure.getMessage(), "").strip();
      throw new Refusal(Message.of("store.cannot-migrate", why), failure);
    }
  }

  static void requireKnown(int version) {
    if (version > VERSION) {
      throw Refusal.of("store.newer-format", version, VERSION);
    }
  }

  /** Zero for a database that has no tables of ours. */
  static int version(Engine engine) {
    String exists =
        engine.hasManyWriters()
            ? "SELECT 1 WHERE to_regclass(?) IS NOT NULL"
            : "SELECT 1 FROM sqlite_master WHERE name = ?";
    return engine.read(
        sql ->
            sql.list(exists, Cells::number, HISTORY).isEmpty()
                ? 0
                : sql.list(
                        "SELECT MAX(CAST(version AS INTEGER)) FROM " + HISTORY + " WHERE success",
                        Cells::number)
                    .get(0)
                    .intValue());
  }
}
