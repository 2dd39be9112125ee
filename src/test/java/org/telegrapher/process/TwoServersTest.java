package org.telegrapher.process;

import static org.assertj.core.api.Assertions.assertThat;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.course.Race;
import org.telegrapher.course.TestCampus;

/** Two real server processes on one real PostgreSQL. */
class TwoServersTest {
  @TempDir Path folder;

  @Test
  void theyActAsOneAndOutliveEachOtherAndTheDatabase() throws Exception {
    EmbeddedPostgres postgres = postgres(0);
    String url = postgres.getJdbcUrl("postgres", "postgres");
    // They start together, and so race to make the tables.
    try (Server first = Server.serve(folder.resolve("first"), "--db", url);
        Server second = Server.serve(folder.resolve("second"), "--db", url)) {
      SampleClass exam = SampleClass.create(first, "exam", 2, "\"set\":\"core\",\"attempts\":3");
      aSignInWorksOnBoth(exam, first, second);
      attemptsAndIdempotencyHoldAcross(exam, List.of(first, second));

      Crowd crowd =
          new Crowd(SampleClass.create(second, "lines", Crowd.STUDENTS, "\"set\":\"core\""));
      crowd.submitAndKill(first, 200);
      crowd.retry(second);
      crowd.assertAllKept(second, folder.resolve("second"));

      postgres.close();
      Http.Reply away = crowd.submitOne(second);
      assertThat(away.status()).isEqualTo(503);
      assertThat(away.json().get("detail").asText()).contains("cannot reach its database");
      postgres = postgres(postgres.getPort());
      Crowd.eventually(() -> crowd.submitOne(second).status() != 503);
      crowd.retry(second);
      crowd.assertAllKept(second, folder.resolve("second"));
      assertThat(second.output()).doesNotContain("\tat ");
    } finally {
      postgres.close();
    }
  }

  private static void aSignInWorksOnBoth(SampleClass exam, Server first, Server second)
      throws IOException {
    String cookies = SignIn.at(first, "/sign-in", "code=" + exam.codes().get(0));
    assertThat(second.call("GET", "/assignments", "", cookies).ok().body())
        .contains("Sample Student 0");
    assertThat(second.call("GET", "/assignments", "").body()).doesNotContain("Sample Student 0");
  }

  private static void attemptsAndIdempotencyHoldAcross(SampleClass exam, List<Server> servers)
      throws Exception {
    List<String> replies = Race.of(8, i -> exam.answer(servers.get(i % 2), 0, 7000).ok().body());
    assertThat(replies).containsOnly(replies.get(0));
    List<String> verdicts =
        Race.of(
            12,
            i ->
                exam.answer(servers.get(i % 2), 1, 7000 + i)
                    .ok()
                    .json()
                    .at("/parts/0/verdict")
                    .asText());
    assertThat(Collections.frequency(verdicts, "incorrect")).isEqualTo(3);
    assertThat(Collections.frequency(verdicts, "no-attempts")).isEqualTo(9);
    assertThat(TestCampus.rows(exam.download(servers.get(1), "scores.csv"))).hasSize(13);
  }

  private EmbeddedPostgres postgres(int port) throws IOException {
    // Run as root, PostgreSQL becomes another user, who must be able to reach its folder.
    return EmbeddedPostgres.builder()
        .setDataDirectory(folder.resolve("postgres"))
        .setCleanDataDirectory(false)
        .setPort(port)
        .start();
  }
}
