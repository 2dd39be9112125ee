package org.telegrapher.batch.answers;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.telegrapher.batch.Spelling;
import org.telegrapher.message.Message;

/** Reads times as forms, learning systems and spreadsheets write them, in English or Japanese. */
record Stamps(boolean dayFirst) {
  private static final String MONTHS = "jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec";
  private static final Pattern MONTH = Pattern.compile(MONTHS);
  private static final Pattern NUMBER = Pattern.compile("\\d{1,4}");
  private static final Pattern UNORDERED =
      Pattern.compile("(?<![\\d/-])\\d{1,2}[/-]\\d{1,2}[/-]\\d{2,4}");
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,2})[:時] ?(\\d{1,2})(?:[:分] ?(\\d{1,2})(?:\\.\\d+)?)?");
  private static final Pattern AFTERNOON = Pattern.compile("(?<![a-z])p\\.?m|午後");
  private static final Pattern MORNING = Pattern.compile("(?<![a-z])a\\.?m|午前");
  private static final Pattern ZONE =
      Pattern.compile("([+-])(\\d{1,2}):?(\\d\\d)?$|\\b(z|gmt|utc|jst)$");
  private static final Pattern SERIAL = Pattern.compile("[3-6]\\d{4}([.,]\\d+)?");
  private static final Pattern EPOCH = Pattern.compile("([12]\\d{9})(\\.\\d+|\\d{3})?");
  private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

  /** The date of a time whose day and month could be either way round, or "". */
  static String unorderedDate(String typed) {
    Matcher date = UNORDERED.matcher(Spelling.plain(typed));
    return date.find() ? date.group() : "";
  }

  /**
   * Settles whether 5/10 is in May or October: by the order in which more of a file's dates exist,
   * then by the one that keeps them closer together, and then by the one that ends nearer today.
   */
  static Stamps fitting(Collection<String> texts, LocalDate today) {
    LongSummaryStatistics monthFirst = new Stamps(false).days(texts);
    LongSummaryStatistics dayFirst = new Stamps(true).days(texts);
    Comparator<LongSummaryStatistics> better =
        Comparator.<LongSummaryStatistics>comparingLong(days -> -days.getCount())
            .thenComparingLong(days -> days.getMax() - days.getMin())
            .thenComparing(days -> days.getMax() > today.toEpochDay() + 1)
            .thenComparingLong(days -> -days.getMax());
    return new Stamps(better.compare(dayFirst, monthFirst) < 0);
  }

  Message inWords() {
    return Message.of(dayFirst ? "answers.day-first" : "answers.month-first");
  }

  private LongSummaryStatistics days(Collection<String> texts) {
    return texts.stream()
        .flatMap(text -> read(text).stream())
        .mapToLong(stamp -> stamp.local().toLocalDate().toEpochDay())
        .summaryStatistics();
  }

  Optional<Stamp> read(String typed) {
    if (typed.isEmpty() || typed.length() > 80) {
      return Optional.empty();
    }
    String text = Spelling.plain(typed).toLowerCase(Locale.ROOT);
    if (SERIAL.matcher(text).matches()) {
      long seconds = Math.round(Double.parseDouble(text.replace(',', '.')) * 86_400);
      return Optional.of(new Stamp(SERIAL_ZERO.plusSeconds(seconds), Optional.empty()));
    }
    Matcher epoch = EPOCH.matcher(text);
    if (epoch.matches()) {
      LocalDateTime utc =
          LocalDateTime.ofEpochSecond(Long.parseLong(epoch.group(1)), 0, ZoneOffset.UTC);
      return Optional.of(new Stamp(utc, Optional.of(ZoneOffset.UTC)));
    }
    try {
      Matcher clock = CLOCK.matcher(text);
      if (!clock.find()) {
        return date(text).map(day -> new Stamp(day.atStartOfDay(), Optional.empty()));
      }
      LocalTime time = time(clock, text);
      Optional<ZoneOffset> offset = offset(text.substring(clock.end()));
      return date(text.substring(0, clock.start())).map(day -> new Stamp(day.atTime(time), offset));
    } catch (DateTimeException noSuchTime) {
      return Optional.empty();
    }
  }

  private Optional<LocalDate> date(String text) {
    List<Integer> numbers =
        NUMBER.matcher(text).results().map(MatchResult::group).map(Integer::valueOf).toList();
    Matcher name = MONTH.matcher(text);
    if (numbers.size() == 2 && name.find()) {
      return Optional.of(
          LocalDate.of(year(numbers.get(1)), MONTHS.indexOf(name.group()) / 4 + 1, numbers.get(0)));
    }
    if (numbers.size() != 3) {
      return Optional.empty();
    }
    if (numbers.get(0) > 31) {
      return Optional.of(LocalDate.of(numbers.get(0), numbers.get(1), numbers.get(2)));
    }
    int day = dayFirst || text.contains(".") ? 0 : 1;
    return Optional.of(LocalDate.of(year(numbers.get(2)), numbers.get(1 - day), numbers.get(day)));
  }

  private static int year(int written) {
    return written < 100 ? 2000 + written : written;
  }

  private static LocalTime time(Matcher clock, String text) {
    int hour = Integer.parseInt(clock.group(1));
    if (AFTERNOON.matcher(text).find()) {
      hour = hour % 12 + 12;
    } else if (MORNING.matcher(text).find()) {
      hour %= 12;
    }
    return LocalTime.of(hour, Integer.parseInt(clock.group(2)), number(clock, 3));
  }

  private static Optional<ZoneOffset> offset(String afterClock) {
    Matcher zone = ZONE.matcher(afterClock);
    if (!zone.find()) {
      return Optional.empty();
    }
    if (zone.group(1) == null) {
      return Optional.of(ZoneOffset.ofHours(zone.group().equals("jst") ? 9 : 0));
    }
    int sign = zone.group(1).equals("-") ? -1 : 1;
    return Optional.of(ZoneOffset.ofHoursMinutes(sign * number(zone, 2), sign * number(zone, 3)));
  }

  private static int number(Matcher match, int group) {
    return match.group(group) == null ? 0 : Integer.parseInt(match.group(group));
  }
}
