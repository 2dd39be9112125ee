package org.telegrapher.web.teach.grades;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Tolerance;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.message.Message;
import org.telegrapher.web.teach.page.FormState;

/** An assignment's marking, to and from the fields of a form. */
final class MarkingForm {
  private MarkingForm() {}

  static FormState of(Assignment assignment) {
    Marking marking = assignment.marking();
    FormState form =
        new FormState().set("carried", 100 * marking.carriedCredit()).set("hints", marking.hints());
    for (ScoredPart part : assignment.parts()) {
      form.set("points:" + part.id(), part.part().points());
      form.set("dropped:" + part.id(), part.dropped());
      if (part.part().tolerance() instanceof Tolerance.Relative relative) {
        form.set("tolerance:" + part.id(), 100 * relative.fraction());
      }
    }
    return form;
  }

  static List<String> fields(Assignment assignment) {
    List<String> fields = new ArrayList<>(List.of("carried", "hints"));
    for (ScoredPart part : assignment.parts()) {
      fields.addAll(
          List.of("points:" + part.id(), "tolerance:" + part.id(), "dropped:" + part.id()));
    }
    return fields;
  }

  /** A field that is empty, or says what the problem itself says, is no change. */
  static Marking read(FormState form, Assignment assignment) {
    Map<PartId, Marking.Change> changes = new HashMap<>();
    for (ScoredPart part : assignment.parts()) {
      Part original = ScoredPart.named(part.problem(), part.id().part());
      Marking.Change change = Marking.Change.NONE.withDropped(form.ticked("dropped:" + part.id()));
      change = withPoints(change, form, part.id(), original);
      changes.put(part.id(), withTolerance(change, form, part.id(), original));
    }
    double carried = form.requiredNumber("carried", Message.of("teach-grades.marking.carried"));
    return form.check(
        "carried", () -> new Marking(fraction(carried), form.ticked("hints"), changes));
  }

  private static Marking.Change withPoints(
      Marking.Change change, FormState form, PartId id, Part original) {
    String field = "points:" + id;
    double points =
        form.number(field, Message.of("teach-grades.marking.points-of", id))
            .orElse(original.points());
    return points == original.points()
        ? change
        : form.check(field, () -> change.withPoints(points));
  }

  private static Marking.Change withTolerance(
      Marking.Change change, FormState form, PartId id, Part original) {
    String field = "tolerance:" + id;
    OptionalDouble percent =
        form.number(field, Message.of("teach-grades.marking.tolerance-of", id));
    double fraction = fraction(percent.orElse(0));
    boolean asOriginal =
        original.tolerance() instanceof Tolerance.Relative relative
            && Math.abs(relative.fraction() - fraction) < 1e-12;
    return percent.isEmpty() || asOriginal
        ? change
        : form.check(field, () -> change.withTolerance(fraction));
  }

  /** The same double that the fraction would be if it had been typed. */
  private static double fraction(double percent) {
    return Math.rint(percent * 1e9) / 1e11;
  }
}
