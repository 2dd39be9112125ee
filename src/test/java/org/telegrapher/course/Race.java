package org.telegrapher.course;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Runs some work on several threads, all starting at one moment. */
public final class Race {
  private Race() {}

  /** One thread's work. */
  @FunctionalInterface
  public interface Runner<T> {
    T run(int number) throws Exception;
  }

  public static <T> List<T> of(int runners, Runner<T> runner)
      throws InterruptedException, ExecutionException {
    ExecutorService threads = Executors.newFixedThreadPool(runners);
    try {
      CountDownLatch ready = new CountDownLatch(runners);
      List<Callable<T>> calls = new ArrayList<>();
      for (int i = 0; i < runners; i++) {
        int number = i;
        calls.add(
            () -> {
              ready.countDown();
              ready.await();
              return runner.run(number);
            });
      }
      List<T> results = new ArrayList<>();
      for (Future<T> result : threads.invokeAll(calls)) {
        results.add(result.get());
      }
      return results;
    } finally {
      threads.shutdown();
    }
  }
}
