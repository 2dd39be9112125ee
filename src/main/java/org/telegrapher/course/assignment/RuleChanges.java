package org.telegrapher.course.assignment;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.telegrapher.course.model.Rules;
import org.telegrapher.message.Message;

/** Puts a change of rules into words, for the audit trail. */
final class RuleChanges {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx", Locale.ROOT);

  private RuleChanges() {}

  static Message between(Rules before, Rules after, ZoneId zone) {
    List<Message> was = settings(before, zone);
    List<Message> is = settings(after, zone);
    Message all = Message.NONE;
    for (int i = 0; i < was.size(); i++) {
      if (!was.get(i).equals(is.get(i))) {
        all = all.then(Message.of("course.audit.changed", was.get(i), is.get(i)));
      }
    }
    return all;
  }

  static Object time(Optional<Instant> time, ZoneId zone) {
    return time.isEmpty() ? Message.of("course.rule.none") : TIME.format(time.get().atZone(zone));
  }

  private static List<Message> settings(Rules rules, ZoneId zone) {
    Rules.LateWork late = rules.late();
    double hours = Math.rint(late.window().toSeconds() / 36.0) / 100;
    double percent = Math.rint(late.penalty() * 1e6) / 1e4;
    return List.of(
        rules.attempts().isEmpty()
            ? Message.of("course.rule.unlimited")
            : Message.of("course.rule.attempts", rules.attempts().getAsInt()),
        choice("counting", rules.counting().name()),
        Message.of("course.rule.opens", time(rules.opens(), zone)),
        Message.of("course.rule.due", time(rules.due(), zone)),
        late.perDay()
            ? Message.of("course.rule.late-daily", hours, percent)
            : Message.of("course.rule.late", hours, percent),
        choice("marks", rules.marks().name()),
        choice("solutions", rules.solutions().name()));
  }

  private static Message choice(String setting, String name) {
    return Message.of("course.rule." + setting + "." + name);
  }
}
