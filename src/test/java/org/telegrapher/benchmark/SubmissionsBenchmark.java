package org.telegrapher.benchmark;

import io.javalin.Javalin;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.telegrapher.course.Race;
import org.telegrapher.process.Http;
import org.telegrapher.process.SampleClass;
import org.telegrapher.process.Server;

/** Durable submissions a second at 64 connections, beside a bare route that inserts one row. */
public final class SubmissionsBenchmark {
  private static final int CONNECTIONS = 64;
  private static final int STUDENTS = 6400;
  private static final int WARM_UP_ROUNDS = 6;
  private static final int ROUNDS = 3;
  private static final Duration ROUND = Duration.ofSeconds(5);

  private SubmissionsBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path work = ClassAnswers.workFolder();
    try (Server bare =
            new Server(List.of(), Bare.class, List.of(work.resolve("bare.db").toString()));
        Server server = ClassAnswers.serve(work)) {
      System.out.printf(
          "%-16s %-14s %9s %16s %6s%n",
          "problem", "history", "bare a s", "Telegrapher a s", "ratio");
      for (String problem : List.of("input-impedance", "f-parameters")) {
        // The first class also warms the server, and so is measured on its later attempts.
        compare(bare, server, problem, "many-attempts", WARM_UP_ROUNDS);
        compare(bare, server, problem, "first-attempts", 0);
      }
    }
  }

  private static void compare(
      Server bare, Server server, String problem, String history, int earlierRounds)
      throws Exception {
    SampleClass sample =
        SampleClass.create(
            server, problem + "-" + history, STUDENTS, "\"problems\":[\"" + problem + "\"]");
    ClassAnswers answers = new ClassAnswers(server, sample);
    double[] baseline = new double[ROUNDS];
    double[] product = new double[ROUNDS];
    for (int round = -earlierRounds; round < ROUNDS; round++) {
      baseline[Math.max(0, round)] = rate(bare, sample, answers, problem);
      product[Math.max(0, round)] = rate(server, sample, answers, problem);
    }
    Arrays.sort(baseline);
    Arrays.sort(product);
    System.out.printf(
        Locale.ROOT,
        "%-16s %-14s %9.0f %16.0f %6.2f%n",
        problem,
        history,
        baseline[ROUNDS / 2],
        product[ROUNDS / 2],
        product[ROUNDS / 2] / baseline[ROUNDS / 2]);
  }

  /** Both servers get the same requests. */
  private static double rate(
      Server server, SampleClass sample, ClassAnswers answers, String problem) throws Exception {
    List<String> typed =
        IntStream.range(0, STUDENTS)
            .mapToObj(student -> answers.members(student, problem))
            .toList();
    long start = System.nanoTime();
    List<Integer> counts =
        Race.of(
            CONNECTIONS,
            connection -> {
              int sent = 0;
              try (Http http = server.connect()) {
                for (; System.nanoTime() - start < ROUND.toNanos(); sent++) {
                  int student = (connection + sent * CONNECTIONS) % STUDENTS;
                  http.write(
                      sample.submission(
                          http, student, problem, typed.get(student), start + "-" + sent));
                  http.read().ok();
                }
              }
              return sent;
            });
    return counts.stream().mapToInt(Integer::intValue).sum() * 1e9 / (System.nanoTime() - start);
  }

  /** The baseline: as durable as the product, on one connection with its statement prepared. */
  public static final class Bare {
    private Bare() {}

    public static void main(String[] file) throws SQLException {
      Connection database =
          DriverManager.getConnection(
              "jdbc:sqlite:" + file[0] + "?journal_mode=WAL&synchronous=FULL");
      try (Statement create = database.createStatement()) {
        create.execute("CREATE TABLE submission (id INTEGER PRIMARY KEY, body TEXT)");
      }
      PreparedStatement insert =
          database.prepareStatement("INSERT INTO submission (body) VALUES (?)");
      Javalin app =
          Javalin.create(
              config ->
                  config.routes.post(
                      "/*",
                      context -> {
                        String body = context.body();
                        synchronized (insert) {
                          insert.setString(1, body);
                          insert.executeUpdate();
                        }
                        context.result("{}");
                      }));
      System.out.println("http://127.0.0.1:" + app.start("127.0.0.1", 0).port());
    }
  }
}
