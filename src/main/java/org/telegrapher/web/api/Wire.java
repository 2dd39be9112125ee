package org.telegrapher.web.api;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.telegrapher.course.model.Points;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** How values are spelt in requests and replies. */
final class Wire {
  private Wire() {}

  static String id(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static <E extends Enum<E>> E choice(String field, String id, Class<E> type) {
    List<E> all = List.of(type.getEnumConstants());
    return all.stream()
        .filter(each -> id(each).equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(
            () -> Refusal.of("api.must-be-one-of", field, all.stream().map(Wire::id).toList()));
  }

  static BigDecimal number(double value) {
    return BigDecimal.valueOf(Points.rounded(value)).stripTrailingZeros();
  }

  static @Nullable BigDecimal number(OptionalDouble value) {
    return value.isPresent() ? number(value.getAsDouble()) : null;
  }

  static @Nullable Integer count(OptionalInt value) {
    return value.isPresent() ? value.getAsInt() : null;
  }

  /** With the course's offset, so that a person can read it too. */
  static String time(Instant time, ZoneId zone) {
    return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(zone));
  }

  static @Nullable String time(Optional<Instant> time, ZoneId zone) {
    return time.map(each -> time(each, zone)).orElse(null);
  }

  static Optional<Instant> opening(JsonBody body, ZoneId zone) {
    return body.text("opens").map(text -> instant("opens", text, zone, LocalTime.MIDNIGHT));
  }

  static Optional<Instant> deadline(JsonBody body, ZoneId zone) {
    return body.text("due").map(text -> instant("due", text, zone, LocalTime.of(23, 59, 59)));
  }

  /** A time with no offset is on the course's clock, never the server's. */
  private static Instant instant(String field, String text, ZoneId zone, LocalTime ofBareDate) {
    String iso = text.strip().replaceFirst(" ", "T").replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
    try {
      if (iso.matches("[\\d-]+")) {
        return LocalDate.parse(iso).atTime(ofBareDate).atZone(zone).toInstant();
      }
      return iso.matches(".*[Tt][\\d:.]+")
          ? LocalDateTime.parse(iso).atZone(zone).toInstant()
          : ZonedDateTime.parse(iso).toInstant();
    } catch (DateTimeException e) {
      throw new Refusal(Message.of("api.must-be-time", field, text), e);
    }
  }
}
