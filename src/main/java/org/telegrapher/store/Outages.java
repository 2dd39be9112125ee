package org.telegrapher.store;

import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** Tells a database that is full or out of reach from a mistake in our own SQL. */
final class Outages {
  private static final int SQLITE_FULL = 13;
  private static final int SQLITE_IOERR = 10;
  private static final Set<Integer> SQLITE_BUSY = Set.of(5, 6);
  private static final Set<Integer> SQLITE_DAMAGED = Set.of(11, 26);
  private static final Set<Integer> SQLITE_UNWRITABLE = Set.of(3, 7, 8, 14, 15);

  /** No connection, no such user or database, out of resources, shut down, I/O error, standby. */
  private static final Pattern POSTGRES_AWAY = Pattern.compile("(08|28|3D|53|57|58|25P03|25006).*");

  private static final Pattern POSTGRES_BUSY = Pattern.compile("40001|40P01|55P03");

  private Outages() {}

  static <T> T named(Supplier<T> work) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (RuntimeException failure) {
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        Optional<Message> reason =
            cause instanceof SQLException sql ? reason(sql) : Optional.empty();
        if (reason.isPresent()) {
          throw new Unavailable(reason.get(), failure);
        }
      }
      throw failure;
    }
  }

  private static Optional<Message> reason(SQLException failure) {
    String state = Objects.toString(failure.getSQLState(), "");
    int code = failure.getErrorCode() & 0xFF;
    if (code == SQLITE_FULL || state.equals("53100")) {
      return Optional.of(Message.of("store.disk-full"));
    }
    if (code == SQLITE_IOERR || SQLITE_UNWRITABLE.contains(code)) {
      return Optional.of(Message.of("store.unwritable"));
    }
    if (SQLITE_DAMAGED.contains(code)) {
      return Optional.of(Message.of("store.damaged"));
    }
    if (SQLITE_BUSY.contains(code) || POSTGRES_BUSY.matcher(state).matches()) {
      return Optional.of(Message.of("store.busy"));
    }
    return failure instanceof SQLTransientException || POSTGRES_AWAY.matcher(state).matches()
        ? Optional.of(Message.of("store.unreachable"))
        : Optional.empty();
  }
}
