package org.telegrapher.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.telegrapher.cli.Main;

/** A server in a process of its own, on a free loopback port. */
public final class Server implements AutoCloseable {
  public static final String ADMIN_TOKEN = "sample-administrator-token";

  private static final Pattern ADDRESS = Pattern.compile("http://127\\.0\\.0\\.1:(\\d+)");

  private final Process process;
  private final Queue<String> output = new ConcurrentLinkedQueue<>();
  private final CompletableFuture<Integer> port = new CompletableFuture<>();

  /** Starts a main class that prints its address, and returns without waiting for it. */
  public Server(List<String> javaOptions, Class<?> main, List<String> arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("TELEGRAPHER_ADMIN_TOKEN", ADMIN_TOKEN);
    builder.environment().remove("TELEGRAPHER_DB");
    process = builder.start();
    Thread listener = new Thread(this::listen, "server-output");
    listener.setDaemon(true);
    listener.start();
  }

  public static Server serve(List<String> javaOptions, Path data, String... options)
      throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("serve", "--lang", "en", "--port", "0", "--data", data.toString()));
    arguments.addAll(List.of(options));
    return new Server(javaOptions, Main.class, arguments);
  }

  /** One that is quick to start rather than quick to run. */
  static Server serve(Path data, String... options) throws IOException {
    // A killed process leaves SQLite's native library behind in its temporary folder.
    String scratch = "-Djava.io.tmpdir=" + Path.of("target").toAbsolutePath();
    return serve(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", scratch), data, options);
  }

  /** Waits until it listens. */
  public int port() {
    return port.orTimeout(2, TimeUnit.MINUTES).join();
  }

  public Http connect() throws IOException {
    return new Http(port());
  }

  /** One request on a connection of its own. */
  public Http.Reply call(String method, String path, String body, String... headers)
      throws IOException {
    try (Http http = connect()) {
      return http.send(method, path, body, headers);
    }
  }

  public String output() {
    return String.join("\n", output);
  }

  long pid() {
    return process.pid();
  }

  /** Sends SIGTERM. */
  void terminate() {
    process.toHandle().destroy();
  }

  int awaitExit() {
    return process.onExit().orTimeout(2, TimeUnit.MINUTES).join().exitValue();
  }

  /** Sends SIGKILL. */
  void kill() {
    process.destroyForcibly();
    awaitExit();
  }

  @Override
  public void close() {
    terminate();
    try {
      awaitExit();
    } finally {
      process.destroyForcibly();
    }
  }

  private void listen() {
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        output.add(line);
        Matcher address = ADDRESS.matcher(line);
        if (address.find()) {
          port.complete(Integer.parseInt(address.group(1)));
        }
      }
    } catch (IOException killed) {
      output.add(killed.toString());
    }
    port.completeExceptionally(new IllegalStateException("The server ended: " + output()));
  }
}
