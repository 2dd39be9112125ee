package org.telegrapher.course.storage;

import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Transactions on the database. Any of them may throw {@link Unavailable}. Work must not start
 * another transaction, or keep the tables after it returns.
 */
public interface Storage extends AutoCloseable {
  /** Reads from one consistent state. */
  <T> T read(Function<Tables, T> work);

  /**
   * Returns only when the work is durably committed; if it throws, nothing of it is kept. Other
   * writers may be waiting, so it should be short.
   */
  <T> T write(Function<Tables, T> work);

  default void change(Consumer<Tables> work) {
    write(
        tables -> {
          work.accept(tables);
          return true;
        });
  }

  /**
   * Reads at a moment when nobody who shares this key is in the middle of writing, so that no
   * answer with a lower id than those seen is still to be committed. They wait, so be short.
   */
  <T> T settled(long key, Function<Tables, T> work);

  /** Clears what was deleted out of the database's own files, as far as it can. */
  void scrub();

  @Override
  void close();
}
