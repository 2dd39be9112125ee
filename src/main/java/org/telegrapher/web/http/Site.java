package org.telegrapher.web.http;

import java.time.Duration;
import org.telegrapher.course.Campus;
import org.telegrapher.web.page.Assets;
import org.telegrapher.web.page.Templates;

/** What all the requests to one server share. */
record Site(
    Campus campus,
    Settings settings,
    Assets assets,
    Templates templates,
    RateLimit<Long> requests,
    RateLimit<String> wrongSecrets) {
  private static final int BURST_SECONDS = 10;

  static Site of(Campus campus, Settings settings, Assets assets) {
    int rate = settings.requestsPerSecond();
    return new Site(
        campus,
        settings,
        assets,
        new Templates(),
        new RateLimit<>(
            (long) BURST_SECONDS * rate,
            rate == 0 ? Duration.ZERO : Duration.ofSeconds(1).dividedBy(rate),
            System::nanoTime),
        new RateLimit<>(100, Duration.ofSeconds(1), System::nanoTime));
  }
}
