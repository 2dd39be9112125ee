package org.telegrapher.batch.answers;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;

/** When a file says that an answer was given. Many files leave the zone out. */
public record Stamp(LocalDateTime local, Optional<ZoneOffset> offset) {
  /** The instant, taking this zone only where the file gave none. */
  public Instant in(ZoneId zone) {
    return local.atZone(offset.isPresent() ? offset.get() : zone).toInstant();
  }

  boolean isBefore(Stamp other) {
    ZoneOffset shared = offset.or(other::offset).orElse(ZoneOffset.UTC);
    return in(shared).isBefore(other.in(shared));
  }
}
