package org.telegrapher.web.http;

import java.util.function.BiConsumer;

/** The headers that every reply starts with. */
final class SecurityHeaders {
  // Pico draws its ticks and arrows from data: addresses.
  private static final String PAGE_POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
          + " font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none';"
          + " frame-ancestors 'none'";
  private static final String API_POLICY = "default-src 'none'; frame-ancestors 'none'";

  private SecurityHeaders() {}

  static void add(BiConsumer<String, String> header, boolean api, boolean secure) {
    header.accept("Content-Security-Policy", api ? API_POLICY : PAGE_POLICY);
    header.accept("X-Content-Type-Options", "nosniff");
    header.accept("Cache-Control", "no-store");
    if (!api) {
      header.accept("Referrer-Policy", "same-origin");
      header.accept("X-Frame-Options", "DENY");
    }
    if (secure) {
      header.accept("Strict-Transport-Security", "max-age=31536000");
    }
  }
}
