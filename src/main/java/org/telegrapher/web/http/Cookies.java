package org.telegrapher.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.Optional;

/** Our cookies: all HttpOnly and SameSite, and behind HTTPS out of other hosts' reach. */
final class Cookies {
  private final Context context;
  private final boolean secure;

  Cookies(Context context, boolean secure) {
    this.context = context;
    this.secure = secure;
  }

  Optional<String> get(String name) {
    try {
      return Optional.ofNullable(context.cookie(fullName(name)))
          .filter(value -> !value.isEmpty())
          .map(value -> URLDecoder.decode(value, UTF_8));
    } catch (IllegalArgumentException notOurs) {
      return Optional.empty();
    }
  }

  /** With no life, it lasts until the browser is closed. */
  void set(String name, String value, Optional<Duration> life) {
    context.addHeader(
        "Set-Cookie",
        fullName(name)
            + "="
            + URLEncoder.encode(value, UTF_8)
            + life.map(time -> "; Max-Age=" + time.toSeconds()).orElse("")
            + "; Path=/; HttpOnly; SameSite=Lax"
            + (secure ? "; Secure" : ""));
  }

  /** Reads a cookie and removes it. */
  Optional<String> take(String name) {
    Optional<String> value = get(name);
    value.ifPresent(unused -> set(name, "", Optional.of(Duration.ZERO)));
    return value;
  }

  private String fullName(String name) {
    return secure ? "__Host-" + name : name;
  }
}
