package org.telegrapher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.web.Visitor;

class DemoCommandTest {
  private static final Pattern PRINTED =
      Pattern.compile(
          """
          Student: +(http://127.0.0.1:\\d+)/sign-in#code=(\\S+)
          Instructor: +\\1/sign-in/instructor#login=demo&password=(\\S+)
          Scores: +(.+)""");

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "A process cannot be asked to end there")
  void servesASimulatedClassAndLeavesNothingBehind(@TempDir Path folder) throws Exception {
    Process demo =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "demo",
                "--port=0",
                "--lang=en")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    Path scores;
    try {
      String printed =
          demo.inputReader(UTF_8)
              .lines()
              .takeWhile(line -> !line.startsWith("Ctrl-C"))
              .collect(Collectors.joining("\n"));
      Matcher links = PRINTED.matcher(printed);
      assertThat(links.find()).as(printed).isTrue();
      scores = Path.of(links.group(4));
      assertThat(Files.readAllLines(scores)).hasSizeGreaterThan(100);
      studentHasWorkLeft(links.group(1), links.group(2));
      everyPageHasSomethingToShow(links.group(1), links.group(3));
    } finally {
      demo.toHandle().destroy();
      demo.waitFor();
    }
    assertThat(scores.getParent().getParent().getParent()).doesNotExist();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void takesAnotherPortIfTheUsualOneIsInUse() throws IOException {
    int port;
    try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = other.getLocalPort();
      assertThat(DemoCommand.freePort(port)).isZero();
    }
    assertThat(DemoCommand.freePort(port)).isEqualTo(port);
  }

  private static void studentHasWorkLeft(String url, String code) {
    Visitor.Reply reply =
        new Visitor(url)
            .with("Authorization", "Bearer " + code)
            .post(
                "/api/v1/courses/demo/assignments/core/submissions",
                "{\"problem\": \"input-impedance\", \"answers\": {\"Zin\": \"1\"}}");
    assertThat(reply.json().at("/parts/0/attempts_left").asInt()).isEqualTo(2);
  }

  private static void everyPageHasSomethingToShow(String url, String password) {
    Visitor browser = new Visitor(url);
    browser.get("/sign-in/instructor");
    browser.submit("/sign-in/instructor", "login", "demo", "password", password);
    for (String assignment : List.of("core", "week-1")) {
      String path = "/teach/courses/demo/assignments/" + assignment;
      assertThat(browser.get(path + "/gradebook").body())
          .contains("simulated", "\"correct\"", "\"incorrect\"", "\"overridden\"");
      assertThat(browser.get(path + "/review").body()).contains("#NAME?");
      assertThat(browser.get(path + "/charts").body()).contains("histogram", "mostly in");
      assertThat(browser.get(path + "/copying").body()).containsOnlyOnce("match the key of S003");
      assertThat(browser.get(path + "/uploads").body()).contains("upload-APPLIED");
      assertThat(browser.get(path + "/extensions").body()).contains("Take back");
      assertThat(browser.get(path + "/history").body()).contains("from 1% to 3%");
    }
  }
}
