package org.telegrapher.web.http;

import io.javalin.http.Context;
import java.net.URI;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/** Where a request came from, and how it reached us. */
public final class Client {
  private final Context context;
  private final Settings settings;

  Client(Context context, Settings settings) {
    this.context = context;
    this.settings = settings;
  }

  /** Anyone can write X-Forwarded-For, so only the entry that our own proxy added is believed. */
  public String address() {
    List<String> forwarded =
        settings.publicUrl().isPresent()
            ? Collections.list(context.req().getHeaders("X-Forwarded-For"))
            : List.of();
    if (forwarded.isEmpty()) {
      return context.req().getRemoteAddr();
    }
    String last = forwarded.get(forwarded.size() - 1);
    return last.substring(last.lastIndexOf(',') + 1).strip();
  }

  /** The start of a link to this server, with no slash at its end. */
  public String siteUrl() {
    return settings.publicUrl().map(URI::toString).orElseGet(this::askedUrl);
  }

  /** A false claim of HTTPS only makes the claimant's own cookies stricter. */
  boolean isSecure() {
    return "https".equalsIgnoreCase(context.header("X-Forwarded-Proto"))
        || settings.publicUrl().filter(url -> url.getScheme().equals("https")).isPresent();
  }

  boolean isOurs(String url) {
    return (url + "/").startsWith(siteUrl() + "/") || (url + "/").startsWith(askedUrl() + "/");
  }

  private String askedUrl() {
    String host = Objects.requireNonNullElse(context.host(), "localhost:" + context.port());
    return (isSecure() ? "https://" : "http://") + host;
  }
}
