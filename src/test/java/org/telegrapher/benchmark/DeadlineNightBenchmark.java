package org.telegrapher.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.telegrapher.course.Race;
import org.telegrapher.process.Http;
import org.telegrapher.process.SampleClass;
import org.telegrapher.process.Server;

/**
 * 2,000 students each submit four parts five times within 20 seconds, with and without a
 * 100,000-row upload to the same assignment. A wait is counted from when the request was due to be
 * sent, so a stalled server cannot hide by slowing its clients.
 */
public final class DeadlineNightBenchmark {
  private static final int STUDENTS = 2000;
  private static final int EACH = 5;
  private static final int UPLOAD_ROWS = 100_000;
  private static final long NIGHT = Duration.ofSeconds(20).toNanos();
  private static final long UPLOAD_STARTS = Duration.ofSeconds(2).toNanos();

  /** Times are in nanoseconds from the start of the night. */
  private record Request(long due, long ended, boolean ok) {}

  private DeadlineNightBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path work = ClassAnswers.workFolder();
    try (Server server = ClassAnswers.serve(work, "--bank", ClassAnswers.wideBank(work, 13))) {
      SampleClass sample = SampleClass.create(server, "night", STUDENTS, "\"set\":\"wide\"");
      ClassAnswers answers = new ClassAnswers(server, sample);
      System.out.printf(
          "%-34s %9s %7s %7s %7s %7s%n", "", "requests", "errors", "p50 ms", "p99 ms", "max ms");
      print("just started, no upload", night(server, sample, answers, "p0", System.nanoTime()));
      print("no upload", night(server, sample, answers, "p1", System.nanoTime()));

      String file = answers.file(UPLOAD_ROWS / STUDENTS);
      long start = System.nanoTime();
      CompletableFuture<Request> upload =
          CompletableFuture.supplyAsync(() -> upload(server, sample, file, start));
      List<Request> requests = night(server, sample, answers, "p2", start);
      long uploaded = upload.join().ended();
      print("with the upload", requests);
      print(
          "of those, while it ran",
          requests.stream()
              .filter(each -> each.due() >= UPLOAD_STARTS && each.due() <= uploaded)
              .toList());
      long rows = sample.download(server, "scores.csv").lines().count() - 1;
      System.out.printf(
          Locale.ROOT,
          "The upload took %.1f s. %d of %d answers are stored.%n",
          (uploaded - UPLOAD_STARTS) / 1e9,
          rows,
          UPLOAD_ROWS + 3 * STUDENTS * EACH * 4);
    }
  }

  private static List<Request> night(
      Server server, SampleClass sample, ClassAnswers answers, String problem, long start)
      throws Exception {
    // The first seconds are for the students' threads to start in.
    return Race.of(
            STUDENTS,
            student -> {
              Random random = new Random(student);
              long[] due =
                  random.longs(EACH, UPLOAD_STARTS, UPLOAD_STARTS + NIGHT).sorted().toArray();
              List<Request> requests = new ArrayList<>();
              sleepUntil(start + due[0]);
              try (Http http = server.connect()) {
                for (long time : due) {
                  String request =
                      sample.submission(
                          http,
                          student,
                          problem,
                          answers.members(student, problem),
                          problem + time);
                  sleepUntil(start + time);
                  http.write(request);
                  boolean ok = http.read().status() / 100 == 2;
                  requests.add(new Request(time, System.nanoTime() - start, ok));
                }
              }
              return requests;
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static Request upload(Server server, SampleClass sample, String file, long start) {
    try {
      sleepUntil(start + UPLOAD_STARTS);
      server.call("POST", sample.path("uploads"), file, SampleClass.ADMIN, SampleClass.CSV).ok();
      return new Request(UPLOAD_STARTS, System.nanoTime() - start, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void sleepUntil(long time) {
    while (time - System.nanoTime() > 0) {
      LockSupport.parkNanos(time - System.nanoTime());
    }
  }

  private static void print(String what, List<Request> requests) {
    double[] waits =
        requests.stream().mapToDouble(each -> (each.ended() - each.due()) / 1e6).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%-34s %9d %7d %7.0f %7.0f %7.0f%n",
        what,
        waits.length,
        requests.stream().filter(each -> !each.ok()).count(),
        waits[waits.length / 2],
        waits[waits.length * 99 / 100],
        waits[waits.length - 1]);
  }
}
