package org.telegrapher.course;

import java.util.function.Function;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;

/** Real storage, for a test to slow down or cut off by overriding. */
public class ForwardingStorage implements Storage {
  private final Storage real;

  public ForwardingStorage(Storage real) {
    this.real = real;
  }

  @Override
  public <T> T write(Function<Tables, T> work) {
    return real.write(work);
  }

  @Override
  public <T> T read(Function<Tables, T> work) {
    return real.read(work);
  }

  @Override
  public <T> T settled(long key, Function<Tables, T> work) {
    return real.settled(key, work);
  }

  @Override
  public void scrub() {
    real.scrub();
  }

  @Override
  public void close() {
    real.close();
  }
}
