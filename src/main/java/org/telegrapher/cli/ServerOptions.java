package org.telegrapher.cli;

import java.net.URI;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.telegrapher.course.Campus;
import org.telegrapher.message.Message;
import org.telegrapher.web.WebApp;
import org.telegrapher.web.http.Settings;
import picocli.CommandLine.Option;

/** Where a server listens, and its life from there until the process is told to end. */
final class ServerOptions {
  @Option(names = "--host", paramLabel = "ADDRESS")
  private String host = "127.0.0.1";

  @Option(names = "--port", paramLabel = "N")
  private int port = 7070;

  @Option(names = "--public-url", paramLabel = "URL")
  private @Nullable URI publicUrl;

  @Option(names = "--rate-limit", paramLabel = "N")
  private int requestsPerSecond = Settings.USUAL_REQUESTS_PER_SECOND;

  Settings settings() {
    return new Settings(
        host, port, Optional.ofNullable(publicUrl), requestsPerSecond, Message.NONE);
  }

  /**
   * Serves until SIGTERM or Ctrl-C, which finishes the requests under way and closes the campus. It
   * is closed too if the server cannot start.
   */
  static void serve(
      Campus campus, Settings settings, Consumer<WebApp> onceListening, Runnable onceStopped)
      throws InterruptedException {
    WebApp app;
    try {
      app = new WebApp(campus, settings).start();
    } catch (RuntimeException failure) {
      campus.close();
      onceStopped.run();
      throw failure;
    }
    campus.start();
    CountDownLatch stopped = new CountDownLatch(1);
    Runnable stop =
        () -> {
          try (campus) {
            app.close();
          } finally {
            onceStopped.run();
            stopped.countDown();
          }
        };
    Runtime.getRuntime().addShutdownHook(new Thread(stop, "stop"));
    onceListening.accept(app);
    stopped.await();
  }
}
