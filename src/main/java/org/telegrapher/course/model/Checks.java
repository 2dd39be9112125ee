package org.telegrapher.course.model;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.regex.Pattern;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** The checks on what people type into forms. Each returns the value as it is stored. */
public final class Checks {
  private static final Pattern FOLDER = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");
  private static final Pattern RESERVED = Pattern.compile("examples|con|prn|aux|nul|(com|lpt)\\d");
  private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028\\u2029]+");
  private static final Pattern UNSTORABLE = Pattern.compile("[\\x00\\p{Cs}]");
  private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

  private Checks() {}

  /** The id of a course or an assignment, which becomes a folder on any system. */
  public static String id(String id) {
    if (!FOLDER.matcher(id).matches()) {
      throw Refusal.of("course.bad-id", id);
    }
    if (RESERVED.matcher(id).matches()) {
      throw Refusal.of("course.reserved-id", id);
    }
    return id;
  }

  /** One line of text, which may be empty. */
  public static String line(String text, Message field, int longest) {
    String line = CONTROLS.matcher(text).replaceAll(" ").strip();
    if (line.length() > longest) {
      throw Refusal.of("course.too-long", field, longest);
    }
    return line;
  }

  public static String requiredLine(String text, Message field, int longest) {
    String line = line(text, field, longest);
    if (line.isEmpty()) {
      throw Refusal.of("course.required", field);
    }
    return line;
  }

  /** The text with NUL and half characters replaced, since a database cannot hold them. */
  public static String storable(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == 0 || Character.isSurrogate(text.charAt(i))) {
        return UNSTORABLE.matcher(text).replaceAll("\uFFFD");
      }
    }
    return text;
  }

  public static Instant time(Instant time) {
    if (time.isBefore(Instant.EPOCH) || time.isAfter(LATEST)) {
      throw Refusal.of("course.bad-time", time);
    }
    return time.truncatedTo(ChronoUnit.MILLIS);
  }
}
