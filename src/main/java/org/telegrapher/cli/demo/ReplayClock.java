package org.telegrapher.cli.demo;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Tells the real time, except while a past moment is being played. */
public final class ReplayClock extends Clock {
  private final Clock real;
  private volatile @Nullable Instant moment;

  public ReplayClock(Clock real) {
    this.real = real;
  }

  void stopAt(Instant past) {
    moment = past;
  }

  void resume() {
    moment = null;
  }

  @Override
  public Instant instant() {
    Instant played = moment;
    return played == null ? real.instant() : played;
  }

  @Override
  public ZoneId getZone() {
    return real.getZone();
  }

  @Override
  public Clock withZone(ZoneId zone) {
    return new ReplayClock(real.withZone(zone));
  }
}
