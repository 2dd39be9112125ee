package org.telegrapher.web.http;

import java.net.URI;
import java.util.Locale;
import java.util.Optional;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/**
 * How a server is run.
 *
 * @param port 0 for any that is free
 * @param publicUrl its address as people see it, where a proxy stands in front
 * @param requestsPerSecond for each student or instructor; 0 for no limit
 * @param banner said at the top of every page
 */
public record Settings(
    String host, int port, Optional<URI> publicUrl, int requestsPerSecond, Message banner) {
  public static final int USUAL_REQUESTS_PER_SECOND = 100;

  public Settings {
    if (port < 0 || port > 65_535) {
      throw Refusal.of("web.bad-port", port);
    }
    if (requestsPerSecond < 0) {
      throw Refusal.of("web.bad-rate");
    }
    publicUrl = publicUrl.map(Settings::origin);
  }

  public static Settings at(String host, int port) {
    return new Settings(host, port, Optional.empty(), USUAL_REQUESTS_PER_SECOND, Message.NONE);
  }

  private static URI origin(URI url) {
    String origin = url.toString().replaceFirst("/$", "").toLowerCase(Locale.ROOT);
    if (!origin.matches("https?://[^/?#@]+")) {
      throw Refusal.of("web.bad-public-url", url);
    }
    return URI.create(origin);
  }
}
