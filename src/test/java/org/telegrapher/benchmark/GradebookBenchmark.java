package org.telegrapher.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.telegrapher.course.account.Accounts;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.process.SampleClass;
import org.telegrapher.process.Server;
import org.telegrapher.process.SignIn;
import org.telegrapher.store.Database;

/** The gradebook page for 2,000 students and 40 parts, all answered, beside the same for 200. */
public final class GradebookBenchmark {
  private static final int PARTS = 40;
  private static final int RUNS = 15;
  private static final List<Integer> SIZES = List.of(200, 2000);

  private GradebookBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path work = ClassAnswers.workFolder();
    try (Server server =
        ClassAnswers.serve(work, "--bank", ClassAnswers.wideBank(work, PARTS / 4))) {
      for (int students : SIZES) {
        SampleClass sample =
            SampleClass.create(server, "of-" + students, students, "\"set\":\"wide\"");
        String file = new ClassAnswers(server, sample).file(PARTS);
        server.call("POST", sample.path("uploads"), file, SampleClass.ADMIN, SampleClass.CSV).ok();
      }
      String cookies =
          SignIn.at(server, "/sign-in/instructor", "login=sample&password=" + newPassword(work));
      double[][] millis = new double[SIZES.size()][RUNS];
      for (int run = 0; run < RUNS; run++) {
        for (int size = 0; size < SIZES.size(); size++) {
          String page = "/teach/courses/of-" + SIZES.get(size) + "/assignments/hw/gradebook";
          long start = System.nanoTime();
          server.call("GET", page, "", cookies).ok();
          millis[size][run] = (System.nanoTime() - start) / 1e6;
        }
      }
      System.out.printf("%8s %14s %10s%n", "students", "first view ms", "median ms");
      for (int size = 0; size < SIZES.size(); size++) {
        double first = millis[size][0];
        Arrays.sort(millis[size]);
        System.out.printf(
            Locale.ROOT, "%8d %14.0f %10.0f%n", SIZES.get(size), first, millis[size][RUNS / 2]);
      }
      System.out.printf(
          Locale.ROOT, "Ratio of the medians: %.1f%n", millis[1][RUNS / 2] / millis[0][RUNS / 2]);
    }
  }

  private static String newPassword(Path work) {
    try (Database database = Database.visit(work.resolve("data"), Optional.empty())) {
      return new Accounts(database, Clock.systemUTC())
          .add(Instructor.OPERATOR, "sample", "", true)
          .password();
    }
  }
}
