package org.telegrapher.web.http;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/** A token bucket for each key, kept as the time at which it will be full again. */
public final class RateLimit<K> {
  private static final long SWEEP_NANOS = Duration.ofMinutes(1).toNanos();

  private final long interval;
  private final long window;
  private final LongSupplier nanoTime;
  private final Map<K, AtomicLong> fullAt = new ConcurrentHashMap<>();
  private final AtomicLong sweptAt;

  /** Allows a burst at once, and after it one more in each interval. A zero interval allows all. */
  public RateLimit(long burst, Duration interval, LongSupplier nanoTime) {
    this.interval = interval.toNanos();
    this.window = burst * this.interval;
    this.nanoTime = nanoTime;
    this.sweptAt = new AtomicLong(nanoTime.getAsLong());
  }

  /** Counts one use, or refuses it with the time to wait. */
  public void take(K key) {
    if (interval == 0) {
      return;
    }
    long now = nanoTime.getAsLong();
    sweep(now);
    AtomicLong bucket = fullAt.computeIfAbsent(key, unused -> new AtomicLong(now));
    while (true) {
      long before = bucket.get();
      long owed = Math.max(0, before - now) + interval;
      if (owed > window) {
        throw Refused.tooOften(Duration.ofNanos(owed - window));
      }
      if (bucket.compareAndSet(before, now + owed)) {
        return;
      }
    }
  }

  /** Takes back a use that turned out to be rightful. */
  public void refund(K key) {
    AtomicLong bucket = fullAt.get(key);
    if (bucket != null) {
      bucket.addAndGet(-interval);
    }
  }

  private void sweep(long now) {
    long last = sweptAt.get();
    if (now - last > SWEEP_NANOS && sweptAt.compareAndSet(last, now)) {
      fullAt.values().removeIf(bucket -> bucket.get() - now < 0);
    }
  }
}
