package org.telegrapher.course.gradebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Tolerance;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.Points;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.storage.IssueTable;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.message.Message;

/** One regrade being worked out: the scores as they are, beside the scores as they would be. */
final class Regrade {
  private final Assignment before;
  private final Assignment after;
  private final Remarker remarker;
  private final Tally was;
  private final Tally wouldBe;
  private final List<Answer> rewritten = new ArrayList<>();
  private int answersChanged;
  private long takenUpTo;

  Regrade(Tables tables, Assignment assignment, Marking marking) {
    marking.changes().keySet().forEach(assignment::part);
    this.before = assignment;
    this.after = assignment.withMarking(marking);
    this.remarker = new Remarker(after);
    this.was = new Tally(tables, before);
    this.wouldBe = new Tally(tables, after);
  }

  Assignment before() {
    return before;
  }

  Assignment after() {
    return after;
  }

  /** The answers whose stored mark or feedback must change. */
  List<Answer> rewritten() {
    return rewritten;
  }

  /** Marks the answers that have not been taken in yet, up to this id. */
  void takeIn(Tables tables, long upTo) {
    List<Answer> answers = new ArrayList<>();
    tables.answers().forEach(before, takenUpTo, upTo, answers::add);
    List<IssueTable.Issue> issues =
        takenUpTo == 0
            ? tables.issues().all(before)
            : answers.stream()
                .map(Answer::student)
                .distinct()
                .flatMap(student -> tables.issues().of(before, student).stream())
                .toList();
    takenUpTo = Math.max(takenUpTo, upTo);
    List<Answer> remarked = remarker.remark(answers, issues);
    for (int i = 0; i < answers.size(); i++) {
      compare(answers.get(i), remarked.get(i));
    }
  }

  Regrades.Effect effect() {
    Scores old = was.scores();
    Scores next = wouldBe.scores();
    List<Regrades.Shift> shifts = new ArrayList<>();
    for (int i = 0; i < old.lines().size(); i++) {
      Scores.Line line = old.lines().get(i);
      double total = next.lines().get(i).total();
      if (total != line.total()) {
        shifts.add(new Regrades.Shift(line.student(), line.total(), total));
      }
    }
    shifts.sort(Comparator.comparingDouble(Regrades.Shift::gain).reversed());
    return new Regrades.Effect(settings(), answersChanged, shifts, old.maxTotal(), next.maxTotal());
  }

  private void compare(Answer old, Answer next) {
    if (old.competes()) {
      was.accept(old.student(), old.part(), old.entry());
      wouldBe.accept(next.student(), next.part(), next.entry());
    }
    if (!old.outcome().equals(next.outcome())) {
      rewritten.add(next);
    }
    if (!old.entry().equals(next.entry())) {
      answersChanged++;
    }
  }

  private List<Message> settings() {
    Marking old = before.marking();
    Marking next = after.marking();
    List<Message> changes = new ArrayList<>();
    if (old.carriedCredit() != next.carriedCredit()) {
      changes.add(
          Message.of(
              "course.regrade.carried",
              percent(old.carriedCredit()),
              percent(next.carriedCredit())));
    }
    if (old.hints() != next.hints()) {
      changes.add(
          next.hints()
              ? Message.of("course.regrade.hints-on")
              : Message.of("course.regrade.hints-off"));
    }
    for (ScoredPart part : before.parts()) {
      describe(part, after.part(part.id()), changes);
    }
    return changes;
  }

  private static void describe(ScoredPart old, ScoredPart next, List<Message> changes) {
    PartId id = old.id();
    if (old.part().points() != next.part().points()) {
      changes.add(
          Message.of("course.regrade.points", id, old.part().points(), next.part().points()));
    }
    if (!old.part().tolerance().equals(next.part().tolerance())) {
      changes.add(
          Message.of(
              "course.regrade.tolerance", id, tolerance(old.part()), tolerance(next.part())));
    }
    if (old.dropped() != next.dropped()) {
      changes.add(
          next.dropped()
              ? Message.of("course.regrade.dropped", id)
              : Message.of("course.regrade.restored", id));
    }
  }

  private static Message tolerance(Part part) {
    return part.tolerance() instanceof Tolerance.Relative relative
        ? Message.of("course.regrade.percent", percent(relative.fraction()))
        : Message.of("course.regrade.quoted", part.tolerance().inWords(part.unit()));
  }

  private static double percent(double fraction) {
    return Points.rounded(100 * fraction);
  }
}
