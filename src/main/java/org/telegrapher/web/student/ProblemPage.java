package org.telegrapher.web.student;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.telegrapher.course.model.Terms;
import org.telegrapher.course.student.AssignmentView;
import org.telegrapher.course.student.AssignmentView.PartState;
import org.telegrapher.course.student.AssignmentView.PastAnswer;
import org.telegrapher.course.student.AssignmentView.ProblemState;
import org.telegrapher.course.student.Question;
import org.telegrapher.course.student.Studies;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.web.page.Crumb;

/**
 * One problem of an assignment.
 *
 * @param sent what to say of the submission that this page replies to
 */
public record ProblemPage(
    Seat seat,
    List<Crumb> crumbs,
    AssignmentView assignment,
    ProblemState state,
    Question question,
    AnswerForm form,
    Message sent) {

  static ProblemPage of(
      Seat seat, Studies.Paper paper, String problem, Language language, Message sent) {
    AssignmentView view = paper.assignment();
    ProblemState state = view.problem(problem);
    Question question = paper.question(problem);
    // An instructor may want to try the preview of an assignment that is still to open.
    boolean closed = state.closed().isPresent() && view.phase() != Terms.Phase.UPCOMING;
    List<Question.Box> boxes = question.boxes(language);
    List<AnswerForm.Field> fields =
        IntStream.range(0, boxes.size())
            .mapToObj(i -> field(boxes.get(i), state.parts().get(i), closed))
            .toList();
    AnswerForm.Use use = seat.own() ? AnswerForm.Use.GRADED : AnswerForm.Use.LOOK;
    AnswerForm form = AnswerForm.of(use, seat.problem(problem), seat.preview(problem), fields);
    return new ProblemPage(seat, seat.crumbs(view, language), view, state, question, form, sent);
  }

  public Optional<ProblemState> next() {
    return assignment.problems().stream()
        .skip(assignment.problems().indexOf(state) + 1L)
        .findFirst();
  }

  private static AnswerForm.Field field(Question.Box box, PartState part, boolean closed) {
    Optional<PastAnswer> latest =
        Histories.withoutRepeats(part).stream().reduce((earlier, later) -> later);
    return new AnswerForm.Field(
        box,
        latest.map(PastAnswer::text).orElse(""),
        latest.map(PastAnswer::mark),
        closed || part.attemptsLeft().orElse(1) == 0,
        Optional.of(part));
  }
}
