package org.telegrapher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, alone in a folder and under a locale that is not UTF-8. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class JarIT {
  private static final String JAR = "java -jar target/telegrapher.jar ";

  @TempDir static Path folder;

  @BeforeAll
  static void copyTheJarAndTheExamples() throws IOException {
    for (String file :
        List.of(
            "target/telegrapher.jar",
            "submissions/examples/roster.csv",
            "submissions/examples/answers.csv")) {
      Files.createDirectories(folder.resolve(file).getParent());
      Files.copy(Path.of(file), folder.resolve(file));
    }
  }

  @Test
  void theReadmesCommandsRunWithoutADatabase() throws Exception {
    StringBuilder printed = new StringBuilder();
    for (String line : Files.readAllLines(Path.of("README.md"))) {
      if (line.startsWith(JAR) && !line.endsWith("serve")) {
        printed.append(
            run(line.substring(JAR.length()).replace("\"", "").replace("∠53.13°", "<53.13deg")));
        assertThat(Files.readString(folder.resolve("classes.log")))
            .contains("org.telegrapher.cli.Main")
            .doesNotContain("org.telegrapher.store", "org.sqlite", "org.flywaydb", "com.zaxxer");
      }
    }
    assertThat(printed).contains("B = j100√3 Ω", "Correct.", "28 answers");
    assertThat(folder.resolve("submissions/week1/sheets.html")).content(UTF_8).contains("woff2");
    assertThat(folder.resolve("submissions/week1/gradebook.csv")).isNotEmptyFile();
  }

  @Test
  void theBankAndTheVersionAreInside() throws Exception {
    assertThat(run("bank preview single-stub --lang ja")).contains("スタブ");
    assertThat(run("--version")).matches("Telegrapher \\d+\\.\\d+\\.\\d+\\R");
  }

  @Test
  void theDemoServesEveryAssetFromTheJar() throws Exception {
    Process demo = start("demo --port 0");
    try (BufferedReader out = demo.inputReader(UTF_8)) {
      String site =
          out.lines()
              .flatMap(line -> Pattern.compile("http://[\\d.:]+").matcher(line).results())
              .findFirst()
              .orElseThrow()
              .group();
      HttpClient client = HttpClient.newHttpClient();
      for (String path :
          List.of(
              "/sign-in",
              "/assets/pico.css",
              "/assets/htmx.js",
              "/assets/katex/katex.min.js",
              "/assets/katex/katex.min.css",
              "/assets/katex/fonts/KaTeX_Main-Regular.woff2")) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(site + path)).build();
        assertThat(client.send(request, HttpResponse.BodyHandlers.discarding()).statusCode())
            .as(path)
            .isEqualTo(200);
      }
    } finally {
      demo.destroy();
      demo.waitFor();
    }
  }

  private static String run(String arguments) throws IOException, InterruptedException {
    Process process = start(arguments);
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(arguments + "\n" + printed).isZero();
    return printed;
  }

  private static Process start(String arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Xlog:class+load:file=classes.log::filecount=0");
    command.addAll(
        List.of(("-Duser.language=en -jar target/telegrapher.jar " + arguments).split(" ")));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C");
    return builder.start();
  }
}
