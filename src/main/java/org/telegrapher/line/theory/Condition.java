package org.telegrapher.line.theory;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.telegrapher.line.Termination;

/** What may be true of a line, and decides which relations hold. */
public enum Condition {
  OPEN,
  SHORT,
  MATCHED,
  SEMI_INFINITE,
  LOSSLESS,
  DISTORTIONLESS;

  public static Optional<Condition> fromId(String id) {
    return Arrays.stream(values()).filter(condition -> condition.id().equals(id)).findFirst();
  }

  public static Condition of(Termination.Named load) {
    return switch (load) {
      case OPEN -> OPEN;
      case SHORT -> SHORT;
      case MATCHED -> MATCHED;
    };
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
