package org.telegrapher.web.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class RateLimitTest {
  private final AtomicLong nanos = new AtomicLong(-5);
  private final RateLimit<String> limit = new RateLimit<>(3, Duration.ofSeconds(100), nanos::get);

  @Test
  void allowsABurstAndThenOneInEachInterval() {
    assertThat(allowed("a")).isEqualTo(3);
    assertThat(allowed("b")).isEqualTo(3);
    nanos.addAndGet(Duration.ofSeconds(70).toNanos());
    assertThatThrownBy(() -> limit.take("a")).hasMessageContaining("in 30 seconds");
    nanos.addAndGet(Duration.ofSeconds(30).toNanos());
    assertThat(allowed("a")).isEqualTo(1);
    nanos.addAndGet(Duration.ofDays(1).toNanos());
    assertThat(allowed("a")).isEqualTo(3);
  }

  @Test
  void aRefundedUseDoesNotCount() {
    limit.take("a");
    limit.refund("a");
    assertThat(allowed("a")).isEqualTo(3);
  }

  private int allowed(String key) {
    for (int count = 0; count < 100; count++) {
      try {
        limit.take(key);
      } catch (Refused refused) {
        return count;
      }
    }
    return 100;
  }
}
