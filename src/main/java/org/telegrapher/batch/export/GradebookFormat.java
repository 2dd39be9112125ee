package org.telegrapher.batch.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The layouts in which a gradebook is written. */
public enum GradebookFormat {
  PLAIN,
  CANVAS,
  /** By ID number, unless the roster had none for someone. */
  MOODLE,
  MOODLE_EMAIL,
  BRIGHTSPACE;

  public static Optional<GradebookFormat> fromId(String id) {
    return Arrays.stream(values()).filter(format -> format.id().equalsIgnoreCase(id)).findFirst();
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String fileName() {
    return this == PLAIN ? "gradebook.csv" : "gradebook-" + id() + ".csv";
  }
}
