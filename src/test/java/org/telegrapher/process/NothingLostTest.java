package org.telegrapher.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.course.TestCampus;
import org.telegrapher.store.Backend;

/** Real server processes on SQLite, meeting what can go wrong on deadline night. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no SIGTERM")
class NothingLostTest {
  private static final Path PRLIMIT = Path.of("/usr/bin/prlimit");

  @TempDir Path data;
  private Server server;
  private SampleClass lines;
  private Crowd crowd;
  private Path scores;

  @BeforeEach
  void start() throws IOException {
    Backend.SQLITE.empty(data);
    server = Server.serve(data);
    lines = SampleClass.create(server, "lines", Crowd.STUDENTS, "\"set\":\"core\"");
    crowd = new Crowd(lines);
    scores = data.resolve("lines/hw/scores.csv");
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void killedUnderLoadAgainAndAgainItKeepsEachAcknowledgedSubmissionOnce() throws Exception {
    for (int count : List.of(30, 400, 150)) {
      crowd.submitAndKill(server, count);
      if (Files.exists(scores)) {
        TestCampus.rows(Files.readString(scores));
      }
      assertThat(server.output()).doesNotContain(Server.ADMIN_TOKEN).doesNotContain(lines.codes());
      server = Server.serve(data);
      crowd.retry(server);
      crowd.assertAllKept(server, data);
    }
  }

  @Test
  void aSecondServerIsRefusedAndSigtermFinishesTheRequestUnderWay() throws Exception {
    try (Server second = Server.serve(data)) {
      assertThat(second.awaitExit()).isEqualTo(2);
      assertThatThrownBy(second::port).hasMessageContaining("Another server is already using");
    }
    try (Http http = server.connect()) {
      String request =
          lines.submission(
              http, 0, "input-impedance", "\"Zin\":\"42\"", "last", "Expect: 100-continue");
      int body = request.indexOf('{');
      http.write(request.substring(0, body));
      assertThat(http.read().status()).isEqualTo(100);
      server.terminate();
      Crowd.eventually(this::takesNoMoreRequests);
      http.write(request.substring(body));
      String submission = http.read().ok().json().get("submission").asText();
      server.awaitExit();
      assertThat(TestCampus.rows(Files.readString(scores)))
          .extracting(row -> row.get("submission"))
          .containsExactly(submission);
    }
  }

  @Test
  void submissionsGoOnWhateverIsDoneToScoresCsv() throws Exception {
    crowd.submitOne(server).ok();
    crowd.assertAllKept(server, data);
    Files.writeString(scores, "s0,100", StandardOpenOption.APPEND);
    crowd.assertAllKept(server, data);
    Files.delete(scores);
    crowd.assertAllKept(server, data);

    // A folder in its place is unwritable even for root.
    Files.delete(scores);
    Files.createDirectory(scores);
    crowd.submitOne(server).ok();
    Crowd.eventually(() -> server.output().contains("scores.csv cannot be written"));
    crowd.submitOne(server).ok();
    Files.delete(scores);
    crowd.assertAllKept(server, data);
    assertThat(server.output()).contains("edited or deleted").doesNotContain("\tat ");
  }

  @Test
  void withNoRoomToWriteItSays503AndRecoversByItself() throws Exception {
    assumeTrue(Files.isExecutable(PRLIMIT), "prlimit stands in for a full disk");
    crowd.submitOne(server).ok();
    limitFileSize("1");
    for (int i = 0; i < 3; i++) {
      Http.Reply reply = crowd.submitOne(server);
      assertThat(reply.status()).isEqualTo(503);
      assertThat(reply.json().get("detail").asText()).contains("disk");
    }
    assertThat(TestCampus.rows(lines.download(server, "scores.csv"))).hasSize(1);
    limitFileSize("unlimited");
    crowd.retry(server);
    crowd.assertAllKept(server, data);
  }

  private void limitFileSize(String bytes) throws Exception {
    String pid = Long.toString(server.pid());
    assertThat(
            new ProcessBuilder(PRLIMIT.toString(), "--pid", pid, "--fsize=" + bytes + ":")
                .start()
                .waitFor())
        .isZero();
  }

  private boolean takesNoMoreRequests() {
    try {
      return server.call("GET", "/healthz", "").status() != 200;
    } catch (IOException refused) {
      return true;
    }
  }
}
