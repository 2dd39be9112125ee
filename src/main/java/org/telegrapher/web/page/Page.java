package org.telegrapher.web.page;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.telegrapher.course.model.Actor;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;

/**
 * What every template knows: the reader, their language, and how to put things into it.
 *
 * @param csrf the token that each form sends back
 * @param here an address that shows this page again
 * @param notice what the last request did, or empty
 */
public record Page(
    Language language,
    Optional<Actor> viewer,
    String csrf,
    String here,
    String notice,
    Message banner,
    Instant now,
    Assets assets) {

  public String t(String key, Object... arguments) {
    return t(Message.of(key, arguments));
  }

  public String t(Message message) {
    return message.in(language);
  }

  public String t(Words words) {
    return words.in(language);
  }

  /** With the zone's name, and with seconds only where they matter. */
  public String time(Instant instant, ZoneId zone) {
    ZonedDateTime local = instant.atZone(zone);
    String pattern = local.getSecond() == 0 ? t("web.time") : t("web.time-with-seconds");
    return DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language.tag()))
        .format(local);
  }

  /** To at most two decimals, since a page is read at a glance. */
  public String points(double points) {
    return BigDecimal.valueOf(Math.round(points * 100), 2).stripTrailingZeros().toPlainString();
  }

  public String asset(String name) {
    return assets.url(name);
  }

  public Language otherLanguage() {
    return language == Language.EN ? Language.JA : Language.EN;
  }

  public String inOtherLanguage() {
    return Links.inLanguage(here, otherLanguage());
  }

  /** The value of {@code aria-current} for a link to a part of the site. */
  public String current(String path) {
    return Boolean.toString(here.startsWith(path));
  }

  public Optional<Enrolment> student() {
    return viewer.filter(Enrolment.class::isInstance).map(Enrolment.class::cast);
  }

  public Optional<Instructor> instructor() {
    return viewer.filter(Instructor.class::isInstance).map(Instructor.class::cast);
  }
}
