package org.telegrapher.store;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.message.Message;
import org.telegrapher.store.sql.Sql;
import org.telegrapher.store.sql.SqlFailure;

/**
 * SQLite's one writer. The transactions that are waiting run one after another, each under a
 * savepoint, and share one commit and so one flush of the disk. None is answered before that.
 */
final class GroupCommit implements AutoCloseable {
  /** A group ends by then, so that its first member is not kept waiting by a long queue. */
  private static final long GROUP_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

  private final Consumer<Consumer<Sql>> transaction;
  private final BlockingQueue<Job<?>> waiting = new LinkedBlockingQueue<>();
  private final Job<Boolean> end = new Job<>(sql -> true);
  private final Thread writer = new Thread(this::run, "database-writer");
  private boolean closed;

  private static final class Job<T> {
    private final Function<Sql, T> work;
    private final CompletableFuture<T> reply = new CompletableFuture<>();
    private Runnable answer = () -> {};

    Job(Function<Sql, T> work) {
      this.work = work;
    }

    void runUnderSavepoint(Sql sql) {
      sql.update("SAVEPOINT job");
      try {
        T result = work.apply(sql);
        answer = () -> reply.complete(result);
      } catch (RuntimeException | Error failure) {
        undo(sql, failure);
      }
      sql.update("RELEASE job");
    }

    private void undo(Sql sql, Throwable failure) {
      try {
        sql.update("ROLLBACK TO job");
      } catch (SqlFailure noSavepoint) {
        // SQLite has rolled back the whole group, as it may when the disk is full.
        throw new IllegalStateException("The transaction was rolled back", failure);
      }
      answer = () -> reply.completeExceptionally(failure);
    }
  }

  /** Takes the way to run something between a BEGIN and a durable COMMIT. */
  GroupCommit(Consumer<Consumer<Sql>> transaction) {
    this.transaction = transaction;
    writer.setDaemon(true);
    writer.start();
  }

  <T> T write(Function<Sql, T> work) {
    if (Thread.currentThread().equals(writer)) {
      throw new IllegalStateException("A transaction was started within another");
    }
    Job<T> job = new Job<>(work);
    synchronized (this) {
      if (closed) {
        throw new Unavailable(Message.of("store.stopping"), new IllegalStateException("Closed"));
      }
      waiting.add(job);
    }
    try {
      return job.reply.join();
    } catch (CompletionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
    }
  }

  /** Finishes what is waiting. */
  @Override
  public void close() {
    synchronized (this) {
      if (!closed) {
        closed = true;
        waiting.add(end);
      }
    }
    end.reply.handle((result, failure) -> true).join();
  }

  private void run() {
    while (!end.reply.isDone()) {
      try {
        commitGroup(waiting.take());
      } catch (InterruptedException notOurs) {
        // Only closing ends the writer: callers are waiting on it.
      }
    }
  }

  private void commitGroup(Job<?> first) {
    List<Job<?>> group = new ArrayList<>(List.of(first));
    try {
      transaction.accept(
          sql -> {
            long start = System.nanoTime();
            first.runUnderSavepoint(sql);
            Job<?> next;
            while (System.nanoTime() - start < GROUP_NANOS && (next = waiting.poll()) != null) {
              group.add(next);
              next.runUnderSavepoint(sql);
            }
          });
      group.forEach(job -> job.answer.run());
    } catch (RuntimeException | Error failure) {
      group.forEach(job -> job.reply.completeExceptionally(failure));
    }
  }
}
