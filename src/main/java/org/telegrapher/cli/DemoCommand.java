package org.telegrapher.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.Bank;
import org.telegrapher.cli.demo.ReplayClock;
import org.telegrapher.cli.demo.SampleCourse;
import org.telegrapher.course.Campus;
import org.telegrapher.message.Message;
import org.telegrapher.store.Database;
import org.telegrapher.web.WebApp;
import org.telegrapher.web.http.Settings;
import org.telegrapher.web.page.Links;
import picocli.CommandLine.Option;

/** {@code demo}: a sample course on loopback, in a data folder that is thrown away at the end. */
final class DemoCommand extends Command {
  private static final String LOOPBACK = "127.0.0.1";
  private static final int USUAL_PORT = 7070;

  @Option(names = "--port", paramLabel = "N")
  private @Nullable Integer port;

  DemoCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Settings settings =
        new Settings(
            LOOPBACK,
            port == null ? freePort(USUAL_PORT) : port,
            Optional.empty(),
            Settings.USUAL_REQUESTS_PER_SECOND,
            Message.of("demo.banner"));
    warn(Message.of("demo.preparing"));
    CompletableFuture<Bank> bank = CompletableFuture.supplyAsync(Bank::shipped);
    Path data = Files.createTempDirectory("telegrapher-demo-");
    ReplayClock clock = new ReplayClock(Clock.system(ZoneId.systemDefault()));
    Campus campus =
        new Campus(
            Database.open(data, Optional.empty()), bank.join(), data, clock, Optional.empty());
    SampleCourse.Doors doors = SampleCourse.fill(campus, clock, language());
    campus.mirror().catchUp();
    ServerOptions.serve(campus, settings, app -> announce(app, campus, doors), () -> discard(data));
    return DONE;
  }

  /** That port, or if it is taken 0, which stands for any that is free. */
  static int freePort(int wanted) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), wanted));
      return wanted;
    } catch (IOException taken) {
      return 0;
    }
  }

  private void announce(WebApp app, Campus campus, SampleCourse.Doors doors) {
    say(
        Message.of(
            "demo.ready",
            app.url(),
            Links.student(app.url(), doors.student().code()),
            Links.instructor(app.url(), doors.instructor().login(), doors.password()),
            campus.mirror().file(doors.open())));
  }

  private void discard(Path data) {
    try {
      PathUtils.deleteDirectory(data);
    } catch (IOException e) {
      warn(Message.of("demo.left-behind", data));
    }
  }
}
