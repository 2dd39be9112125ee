package org.telegrapher.course.gradebook;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.AuditEntry;
import org.telegrapher.course.model.Checks;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.Points;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;

/** Changes how an assignment is marked, and marks its answers again. Overrides stay. */
public final class Regrades {
  private static final int TRIES = 3;

  private final Storage storage;
  private final Clock clock;

  /** A student whose total changes. */
  public record Shift(Enrolment student, double before, double after) {
    public double gain() {
      return Points.rounded(after - before);
    }
  }

  /**
   * What a regrade does.
   *
   * @param settings the changes of marking, in words
   * @param answersChanged how many answers get another verdict or credit
   * @param shifts the greatest gain first
   */
  public record Effect(
      List<Message> settings,
      int answersChanged,
      List<Shift> shifts,
      double maxBefore,
      double maxAfter) {
    public boolean changesNothing() {
      return settings.isEmpty() && answersChanged == 0 && shifts.isEmpty();
    }
  }

  public Regrades(Storage storage, Clock clock) {
    this.storage = storage;
    this.clock = clock;
  }

  /** Who would gain and lose. Nothing is stored. */
  public Effect preview(Assignment assignment, Marking marking) {
    return rehearse(assignment, marking).effect();
  }

  /**
   * Applies the marking, whole or not at all. This is also how a draft's marking is set.
   *
   * @param reason for the audit trail; may be empty
   */
  public Effect apply(Instructor by, Assignment assignment, Marking marking, String reason) {
    String why = Checks.line(reason, Message.of("course.field.reason"), 1000);
    for (int tries = 0; tries < TRIES; tries++) {
      // The marking is done before the lock is taken, so that students wait only for the writing.
      Regrade regrade = rehearse(assignment, marking);
      if (!regrade.before().marking().equals(assignment.marking())
          && !regrade.before().marking().equals(marking)) {
        // This marking was made from an older one, and would undo someone else's change.
        break;
      }
      Optional<Effect> effect = storage.write(tables -> commit(tables, regrade, by, why));
      if (effect.isPresent()) {
        return effect.get();
      }
    }
    throw Denied.Kind.CONFLICT.because(Message.of("course.changed-meanwhile"));
  }

  private Regrade rehearse(Assignment assignment, Marking marking) {
    record Start(Assignment assignment, long lastAnswer) {}
    Start start =
        storage.settled(
            assignment.key(),
            tables -> new Start(tables.current(assignment), tables.answers().lastId(assignment)));
    return storage.read(
        tables -> {
          Regrade regrade = new Regrade(tables, start.assignment(), marking);
          regrade.takeIn(tables, start.lastAnswer());
          return regrade;
        });
  }

  private Optional<Effect> commit(Tables tables, Regrade regrade, Instructor by, String reason) {
    Assignment now = tables.locked(regrade.before());
    if (now.revision() != regrade.before().revision()) {
      return Optional.empty();
    }
    regrade.takeIn(tables, tables.answers().lastId(now));
    Effect effect = regrade.effect();
    if (effect.changesNothing() && regrade.rewritten().isEmpty()) {
      return Optional.of(effect);
    }
    tables.answers().updateOutcomes(regrade.rewritten());
    tables.assignments().update(regrade.after());
    if (now.published()) {
      Instant at = clock.instant();
      for (Shift shift : effect.shifts()) {
        Words what =
            Words.of(Message.of("course.audit.regraded-student", shift.before(), shift.after()));
        tables.audit().add(now, new AuditEntry(at, by.login(), shift.student().id(), what, reason));
      }
      Message summary =
          Message.of("course.audit.regraded", effect.answersChanged(), effect.shifts().size());
      Words what = Words.of(effect.settings().stream().reduce(summary, Message::then));
      tables.audit().add(now, new AuditEntry(at, by.login(), "", what, reason));
    }
    return Optional.of(effect);
  }
}
