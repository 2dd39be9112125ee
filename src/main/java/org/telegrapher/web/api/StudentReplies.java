package org.telegrapher.web.api;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.telegrapher.course.student.AssignmentView;
import org.telegrapher.course.student.Question;
import org.telegrapher.course.student.ShownMark;
import org.telegrapher.course.student.Submission;
import org.telegrapher.grading.Preview;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.notation.Numbers;

/** All that the API tells a student, made only from what their course shows them. */
final class StudentReplies {
  private StudentReplies() {}

  record Progress(List<Standing> assignments) {}

  record Standing(
      String id,
      String title,
      String phase,
      @Nullable String opens,
      @Nullable String due,
      @Nullable String closes,
      @Nullable BigDecimal score,
      BigDecimal maxScore) {
    static Standing of(AssignmentView view, ZoneId zone, Language language) {
      return new Standing(
          view.id(),
          view.title().in(language),
          Wire.id(view.phase()),
          Wire.time(view.terms().rules().opens(), zone),
          Wire.time(view.terms().due(), zone),
          Wire.time(view.terms().closes(), zone),
          Wire.number(view.score()),
          Wire.number(view.maxScore()));
    }
  }

  record Problems(List<Posed> problems) {}

  record Posed(
      String id, String title, String text, @JsonRawValue String given, List<Asked> parts) {
    static Posed of(Question question, AssignmentView.ProblemState state, Language language) {
      List<Question.Box> boxes = question.boxes(language);
      return new Posed(
          question.id(),
          question.title().in(language),
          question.statementText(language),
          question.givens().toJson(),
          IntStream.range(0, boxes.size())
              .mapToObj(i -> Asked.of(boxes.get(i), state.parts().get(i), language))
              .toList());
    }
  }

  record Asked(
      String id,
      String unit,
      String kind,
      String labelHtml,
      String instructions,
      List<Offered> options,
      BigDecimal maxScore,
      @Nullable Integer attemptsLeft) {
    static Asked of(Question.Box box, AssignmentView.PartState state, Language language) {
      return new Asked(
          box.id(),
          box.unit().symbol(),
          Wire.id(box.kind()),
          box.labelHtml(),
          box.instructions().in(language),
          box.options().stream().map(pick -> new Offered(pick.id(), pick.html())).toList(),
          Wire.number(box.points()),
          Wire.count(state.attemptsLeft()));
    }
  }

  record Offered(String id, String html) {}

  record Read(
      boolean readable, @Nullable String tex, @Nullable String value, @Nullable String message) {
    private static final int DIGITS = 10;

    static Read of(Preview preview, Language language) {
      if (preview instanceof Preview.Read read) {
        return new Read(
            true,
            read.tex(),
            read.value().map(value -> Numbers.text(value, DIGITS)).orElse(null),
            null);
      }
      Message why =
          preview instanceof Preview.Unreadable unreadable
              ? unreadable.why()
              : Message.of("api.blank");
      return new Read(false, null, null, why.in(language));
    }
  }

  record Receipt(String submission, String submittedAt, List<Marked> parts) {
    static Receipt of(Submission.Receipt receipt, ZoneId zone, Language language) {
      return new Receipt(
          receipt.submission(),
          Wire.time(receipt.at(), zone),
          receipt.parts().stream().map(part -> Marked.of(part, language)).toList());
    }
  }

  record Marked(
      String id,
      String verdict,
      @Nullable BigDecimal score,
      BigDecimal maxScore,
      String feedback,
      @Nullable Integer attemptsLeft) {
    static Marked of(Submission.PartReply reply, Language language) {
      ShownMark mark = reply.mark();
      return new Marked(
          reply.id(),
          mark.verdict().id(),
          Wire.number(mark.score()),
          Wire.number(mark.maxScore()),
          mark.feedback().in(language),
          Wire.count(reply.attemptsLeft()));
    }
  }

  record History(List<Past> answers) {
    static History of(AssignmentView view, ZoneId zone, Language language) {
      List<Past> answers = new ArrayList<>();
      for (AssignmentView.ProblemState problem : view.problems()) {
        for (AssignmentView.PartState part : problem.parts()) {
          for (AssignmentView.PastAnswer answer : part.history()) {
            ShownMark mark = answer.mark();
            answers.add(
                new Past(
                    problem.id(),
                    part.id(),
                    answer.text(),
                    Wire.time(answer.at(), zone),
                    answer.attempt(),
                    answer.late(),
                    mark.verdict().id(),
                    Wire.number(mark.score()),
                    mark.feedback().in(language)));
          }
        }
      }
      return new History(answers);
    }
  }

  record Past(
      String problem,
      String part,
      String answer,
      String submittedAt,
      int attempt,
      boolean late,
      String verdict,
      @Nullable BigDecimal score,
      String feedback) {}

  record Solution(String html) {}
}
