package org.telegrapher.course.assignment;

import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.AuditEntry;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.message.Words;

/** More time or attempts for some students. More time also lifts a late penalty already taken. */
public final class Extensions {
  private final Storage storage;
  private final Clock clock;

  /**
   * A student's extension.
   *
   * @param sawSolutions whether they have opened a solution, which keeps that problem closed
   */
  public record Granted(Enrolment student, Extension extension, boolean sawSolutions) {}

  public Extensions(Storage storage, Clock clock) {
    this.storage = storage;
    this.clock = clock;
  }

  public List<Granted> list(Assignment assignment) {
    return storage.read(
        tables -> {
          Map<Long, Extension> extensions = tables.assignments().extensions(assignment);
          Set<Long> saw = tables.issues().sawSolutions(assignment);
          List<Granted> granted = new ArrayList<>();
          for (Enrolment student : tables.students().active(assignment.course())) {
            Extension extension = extensions.get(student.key());
            if (extension != null) {
              granted.add(new Granted(student, extension, saw.contains(student.key())));
            }
          }
          return granted;
        });
  }

  /**
   * Sets these students' due time, extra attempts or both; {@link Extension#NONE} takes them away.
   *
   * @param despiteSolutions whether to reopen problems whose solutions they have already opened
   */
  public void grant(
      Instructor by,
      Assignment assignment,
      Collection<String> studentIds,
      Extension extension,
      boolean despiteSolutions) {
    if (studentIds.isEmpty()) {
      throw Refusal.of("course.no-students");
    }
    storage.change(
        tables -> {
          Assignment now = tables.locked(assignment);
          requireLater(now.rules(), extension);
          Words what = Words.of(inWords(extension, despiteSolutions, now.course().zone()));
          for (String id : new LinkedHashSet<>(studentIds)) {
            Enrolment student = tables.students().get(now.course(), id);
            Extension earlier = tables.assignments().extension(now, student.key());
            tables.assignments().setExtension(now, student.key(), extension.over(earlier));
            if (despiteSolutions) {
              tables.issues().forgetSolutionsSeen(now, student.key());
            }
            tables.audit().add(now, new AuditEntry(clock.instant(), by.login(), id, what, ""));
          }
          tables.assignments().touch(now);
        });
  }

  private static void requireLater(Rules rules, Extension extension) {
    if (extension.due().isPresent()
        && rules.due().filter(extension.due().get()::isAfter).isEmpty()) {
      throw Refusal.of("course.extension-not-later");
    }
  }

  private static Message inWords(Extension extension, boolean despiteSolutions, ZoneId zone) {
    Message what =
        extension.equals(Extension.NONE) ? Message.of("course.audit.no-extension") : Message.NONE;
    if (extension.due().isPresent()) {
      what = Message.of("course.audit.more-time", RuleChanges.time(extension.due(), zone));
    }
    if (extension.extraAttempts() > 0) {
      what = what.then(Message.of("course.audit.more-attempts", extension.extraAttempts()));
    }
    return despiteSolutions ? what.then(Message.of("course.audit.reopened")) : what;
  }
}
