package org.telegrapher.web.teach.assignment;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.model.Terms;
import org.telegrapher.message.Message;
import org.telegrapher.web.teach.page.FormState;

/** An assignment's rules, to and from the fields of a form. Times are in the course's zone. */
final class RulesForm {
  private static final double SECONDS_A_DAY = 86_400;

  private RulesForm() {}

  static FormState of(Rules rules, ZoneId zone) {
    Rules.LateWork late = rules.late();
    FormState form =
        new FormState()
            .set("counting", rules.counting().name())
            .set("opens", minute(rules.opens(), zone))
            .set("due", minute(rules.due(), zone))
            .set("lateDays", late.window().toSeconds() / SECONDS_A_DAY)
            .set("latePenalty", 100 * late.penalty())
            .set("latePerDay", late.perDay())
            .set("marks", rules.marks().name())
            .set("solutions", rules.solutions().name());
    rules.attempts().ifPresent(limit -> form.set("attempts", limit));
    return form;
  }

  /** A time that is left as it was shown keeps its seconds, which the field does not show. */
  static Rules read(FormState form, Rules before, ZoneId zone) {
    Optional<Instant> opens =
        form.text("opens").equals(minute(before.opens(), zone))
            ? before.opens()
            : form.time("opens", Message.of("teach-build.rules.opens"), zone);
    Optional<Instant> due =
        form.text("due").equals(minute(before.due(), zone)) ? before.due() : deadline(form, zone);
    return new Rules(
        form.whole("attempts", Message.of("teach-build.rules.attempts")),
        form.choice("counting", Message.of("teach-build.rules.counting"), Rules.Counting.values()),
        opens,
        due,
        lateWork(form),
        form.choice("marks", Message.of("teach-build.rules.marks"), Rules.Marks.values()),
        form.choice(
            "solutions", Message.of("teach-build.rules.solutions"), Rules.Solutions.values()));
  }

  /** Whoever sets 23:59 means all of that minute; whoever sets 17:00 means 17:00 sharp. */
  static Optional<Instant> deadline(FormState form, ZoneId zone) {
    return form.time("due", Message.of("teach-build.rules.due"), zone)
        .map(time -> time.atZone(zone))
        .map(time -> time.getMinute() == 59 && time.getSecond() == 0 ? time.withSecond(59) : time)
        .map(Instant::from);
  }

  /** A mistyped year would close it at once, and could release its solutions. */
  static void requireStillToClose(FormState form, Rules rules, Instant now) {
    if (new Terms(rules, Extension.NONE).phase(now) == Terms.Phase.CLOSED) {
      throw form.blame("due", Message.of("teach-build.already-closed"));
    }
  }

  private static Rules.LateWork lateWork(FormState form) {
    double days = form.number("lateDays", Message.of("teach-build.rules.late-days")).orElse(0);
    double percent =
        form.number("latePenalty", Message.of("teach-build.rules.late-penalty")).orElse(0);
    Duration window = Duration.ofSeconds(Math.round(days * SECONDS_A_DAY));
    return new Rules.LateWork(window, percent / 100, form.ticked("latePerDay"));
  }

  private static String minute(Optional<Instant> time, ZoneId zone) {
    return time.map(at -> LocalDateTime.ofInstant(at, zone).truncatedTo(ChronoUnit.MINUTES))
        .map(LocalDateTime::toString)
        .orElse("");
  }
}
