package org.telegrapher.web;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.util.JavalinException;
import java.net.BindException;
import java.net.URI;
import java.nio.channels.UnresolvedAddressException;
import java.time.Duration;
import java.util.Objects;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.telegrapher.course.Campus;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.web.http.JettyErrors;
import org.telegrapher.web.http.Router;
import org.telegrapher.web.http.Settings;
import org.telegrapher.web.page.Assets;

/** The web server over a campus. Building it opens no port. */
public final class WebApp implements AutoCloseable {
  private static final Duration LONGEST_STOP = Duration.ofSeconds(30);

  // The system's default is 50, past which a connection waits a second to be tried again.
  private static final int WAITING_CONNECTIONS = 4096;

  private final Settings settings;
  private final Javalin javalin;

  public WebApp(Campus campus, Settings settings) {
    this.settings = settings;
    this.javalin =
        Javalin.create(
            config -> {
              configure(config, settings);
              Routes.addTo(new Router(config.routes, campus, settings, new Assets()), campus);
            });
  }

  /** Starts listening, or refuses with the reason why it cannot. */
  public WebApp start() {
    try {
      javalin.start();
      return this;
    } catch (JavalinException failure) {
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof BindException || cause instanceof UnresolvedAddressException) {
          throw new Refusal(whyNotListening(cause), failure);
        }
      }
      throw failure;
    }
  }

  /** Where it listens, with no slash at the end. */
  public String url() {
    String host = settings.host();
    if (host.equals("0.0.0.0") || host.equals("::")) {
      host = "localhost";
    }
    boolean bareIpv6 = host.contains(":") && !host.startsWith("[");
    return "http://" + (bareIpv6 ? "[" + host + "]" : host) + ":" + javalin.port();
  }

  /** Where people reach it. */
  public String publicUrl() {
    return settings.publicUrl().map(URI::toString).orElseGet(this::url);
  }

  /** Finishes the requests under way, and stops. The campus is left open. */
  @Override
  public void close() {
    javalin.stop();
  }

  Javalin javalin() {
    return javalin;
  }

  private Message whyNotListening(Throwable cause) {
    String detail = Objects.requireNonNullElse(cause.getMessage(), "unknown host");
    return detail.contains("in use")
        ? Message.of("web.port-in-use", settings.port())
        : Message.of("web.cannot-listen", settings.host(), settings.port(), detail);
  }

  private static void configure(JavalinConfig config, Settings settings) {
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.http.prefer405over404 = true;
    config.jetty.modifyServer(
        server -> {
          server.setHandler(new GracefulHandler());
          server.setStopTimeout(LONGEST_STOP.toMillis());
          server.setErrorHandler(new JettyErrors());
        });
    config.jetty.addConnector(
        (server, http) -> {
          http.setSendServerVersion(false);
          // The cache costs each connection 100 KB, and can take a token for one in another case.
          http.setHeaderCacheSize(0);
          ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
          connector.setHost(settings.host());
          connector.setPort(settings.port());
          connector.setAcceptQueueSize(WAITING_CONNECTIONS);
          return connector;
        });
  }
}
