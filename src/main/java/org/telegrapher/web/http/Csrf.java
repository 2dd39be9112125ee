package org.telegrapher.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Duration;
import java.util.Optional;
import org.telegrapher.course.account.Secrets;
import org.telegrapher.course.model.Actor;
import org.telegrapher.message.Message;

/**
 * Refuses a change that another site asked for. A token names the browser and the person, but not
 * the sign-in: an open tab works again once its owner signs back in, and never for the next person.
 */
final class Csrf {
  private static final String COOKIE = "tg_browser";
  private static final Duration LIFE = Duration.ofDays(365);

  private Csrf() {}

  static String token(Exchange exchange, Optional<Actor> viewer) {
    Cookies cookies = exchange.cookies();
    String browser = cookies.get(COOKIE).orElse("");
    if (browser.isEmpty()) {
      browser = Secrets.random(32);
      cookies.set(COOKIE, browser, Optional.of(LIFE));
    }
    return Secrets.hash(browser) + "." + viewer.map(Sessions::tag).orElse("");
  }

  static void check(Exchange exchange) {
    if (!isFromOurPage(exchange)) {
      throw new Refused(Trouble.FORBIDDEN, Message.of("web.other-site"));
    }
    String header = exchange.header("X-CSRF-Token");
    String[] sent = (header.isEmpty() ? exchange.form().text("csrf") : header).split("\\.", -1);
    byte[] expected = exchange.cookies().get(COOKIE).map(Secrets::hash).orElse("").getBytes(UTF_8);
    if (sent.length != 2
        || expected.length == 0
        || !MessageDigest.isEqual(expected, sent[0].getBytes(UTF_8))) {
      throw new Refused(Trouble.FORBIDDEN, Message.of("web.stale-form"));
    }
    if (exchange.admitted().filter(actor -> !Sessions.tag(actor).equals(sent[1])).isPresent()) {
      throw new Refused(Trouble.FORBIDDEN, Message.of("web.other-person"));
    }
  }

  /** Browsers send Sec-Fetch-Site only over HTTPS and to localhost. */
  private static boolean isFromOurPage(Exchange exchange) {
    String site = exchange.header("Sec-Fetch-Site");
    if (!site.isEmpty()) {
      return site.equals("same-origin") || site.equals("none");
    }
    String origin = exchange.header("Origin");
    return origin.isEmpty() || exchange.client().isOurs(origin);
  }
}
