package org.telegrapher.batch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Does a long run of work on every core, and hands the results over in order, a few at a time. */
public final class Chunks {
  private static final int SIZE = 1024;

  /** Does the items from one index up to, but not including, another. */
  public interface Work<T> {
    T run(int from, int to) throws IOException;
  }

  /** Takes a result, with the number of items that are now done. */
  public interface Sink<T> {
    void accept(T result, int done) throws IOException;
  }

  private Chunks() {}

  public static <T> void inOrder(int items, Work<T> work, Sink<T> sink) throws IOException {
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Queue<Future<T>> underWay = new ArrayDeque<>();
      int started = 0;
      for (int done = 0; done < items; done += SIZE) {
        for (; started < items && underWay.size() < 4 * threads; started += SIZE) {
          int from = started;
          underWay.add(pool.submit(() -> work.run(from, Math.min(items, from + SIZE))));
        }
        sink.accept(result(underWay.remove()), Math.min(items, done + SIZE));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T> T result(Future<T> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error failure) {
        throw failure;
      }
      throw new IOException(e.getCause());
    }
  }
}
