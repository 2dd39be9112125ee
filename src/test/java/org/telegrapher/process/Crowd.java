package org.telegrapher.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.telegrapher.course.TestCampus;

/** Students who submit as fast as a server answers, and remember what it acknowledged. */
final class Crowd {
  static final int STUDENTS = 40;

  private static final int CONNECTIONS = 8;
  private static final int MOST_SUBMISSIONS = 50_000;

  private final SampleClass lines;
  private final AtomicInteger next = new AtomicInteger(1000);
  private final Map<Integer, String> acknowledged = new ConcurrentHashMap<>();
  private final Queue<Integer> unanswered = new ConcurrentLinkedQueue<>();

  Crowd(SampleClass lines) {
    this.lines = lines;
  }

  /** Waits for something that another process is to do. */
  static void eventually(Callable<Boolean> condition) throws Exception {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!condition.call()) {
      assertThat(System.nanoTime() - end).as("still waiting").isNegative();
      Thread.sleep(10);
    }
  }

  /** Kills the server in mid-flow, once it has acknowledged so many more. */
  void submitAndKill(Server server, int count) throws Exception {
    int enough = acknowledged.size() + count;
    ExecutorService threads = Executors.newFixedThreadPool(CONNECTIONS);
    try {
      List<Future<?>> students = new ArrayList<>();
      for (int i = 0; i < CONNECTIONS; i++) {
        students.add(threads.submit(() -> submitUntilCutOff(server)));
      }
      eventually(() -> acknowledged.size() >= enough || students.stream().anyMatch(Future::isDone));
      server.kill();
      for (Future<?> student : students) {
        student.get();
      }
      assertThat(acknowledged).hasSizeGreaterThanOrEqualTo(enough);
    } finally {
      threads.shutdownNow();
    }
  }

  /** Sends again, with the same keys, what got no reply. It may or may not have been stored. */
  void retry(Server server) throws IOException {
    try (Http http = server.connect()) {
      while (!unanswered.isEmpty()) {
        submit(http, unanswered.remove());
      }
    }
  }

  /** Each acknowledged submission is there once, nothing else is, and the file agrees. */
  void assertAllKept(Server server, Path dataFolder) throws Exception {
    String database = lines.download(server, "scores.csv");
    List<Map<String, String>> rows = TestCampus.rows(database);
    assertThat(rows).hasSize(acknowledged.size());
    Map<Integer, String> stored =
        rows.stream()
            .collect(
                Collectors.toMap(
                    row -> Integer.parseInt(row.get("answer")), row -> row.get("submission")));
    assertThat(stored).isEqualTo(acknowledged);
    Path file = dataFolder.resolve(lines.id()).resolve("hw/scores.csv");
    eventually(() -> Files.isRegularFile(file) && Files.readString(file).equals(database));
  }

  Http.Reply submitOne(Server server) throws IOException {
    int number = next.incrementAndGet();
    Http.Reply reply = lines.answer(server, number % STUDENTS, number);
    if (reply.status() / 100 == 2) {
      acknowledged.put(number, reply.json().get("submission").asText());
    } else {
      unanswered.add(number);
    }
    return reply;
  }

  private void submitUntilCutOff(Server server) {
    int number = next.incrementAndGet();
    try (Http http = server.connect()) {
      for (; number < MOST_SUBMISSIONS; number = next.incrementAndGet()) {
        submit(http, number);
      }
    } catch (IOException cutOff) {
      unanswered.add(number);
    }
  }

  private void submit(Http http, int number) throws IOException {
    acknowledged.put(
        number,
        lines.answer(http, number % STUDENTS, number).ok().json().get("submission").asText());
  }
}
