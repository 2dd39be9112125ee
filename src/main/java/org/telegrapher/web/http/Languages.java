package org.telegrapher.web.http;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.telegrapher.message.Language;
import org.telegrapher.message.Refusal;

/** Which language a request asks for: by the switch, by its cookie, or by Accept-Language. */
final class Languages {
  private static final String COOKIE = "tg_language";
  private static final Duration LIFE = Duration.ofDays(365);
  private static final int LONGEST_HEADER = 300;

  private Languages() {}

  static Optional<Language> asked(Exchange exchange) {
    Optional<Language> switched = switched(exchange);
    if (exchange.isApi()) {
      return switched.or(() -> accepted(exchange.header("Accept-Language")));
    }
    return switched
        .or(() -> exchange.cookies().get(COOKIE).flatMap(Language::fromTag))
        .or(() -> accepted(exchange.header("Accept-Language")));
  }

  /** Done for every page, since one that only redirects never asks for the language. */
  static void rememberSwitch(Exchange exchange) {
    switched(exchange)
        .ifPresent(chosen -> exchange.cookies().set(COOKIE, chosen.tag(), Optional.of(LIFE)));
  }

  /** A malformed query must itself be refused in some language. */
  private static Optional<Language> switched(Exchange exchange) {
    try {
      return Language.fromTag(exchange.query("lang"));
    } catch (Refusal malformed) {
      return Optional.empty();
    }
  }

  private static Optional<Language> accepted(String header) {
    if (header.isEmpty() || header.length() > LONGEST_HEADER) {
      return Optional.empty();
    }
    try {
      return Locale.LanguageRange.parse(header).stream()
          .filter(range -> range.getWeight() > 0)
          .flatMap(range -> Language.fromTag(range.getRange()).stream())
          .findFirst();
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return Language.fromTag(header);
    }
  }
}
