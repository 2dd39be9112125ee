package org.telegrapher.grading;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Tolerance;
import org.telegrapher.bank.Variant;
import org.telegrapher.message.Message;
import org.telegrapher.notation.Reading;
import org.telegrapher.notation.Unit;

/** The one marking path. A page, an API call, an upload and a file all come here. */
public final class Marker {
  private static final Tolerance SAME = Tolerance.relative(0);

  private Marker() {}

  /**
   * @param sameProblem the student's answers to this problem by part id. Those to earlier parts may
   *     earn follow-through credit.
   */
  public static Mark mark(
      Variant variant,
      Part part,
      TypedAnswer typed,
      Map<String, TypedAnswer> sameProblem,
      Policy policy) {
    Entry entry = Entry.read(part, typed);
    if (entry instanceof Entry.Numeric numeric) {
      return markNumber(variant, part, numeric.reading(), sameProblem, policy);
    }
    if (entry instanceof Entry.Symbolic symbolic) {
      Ask.Derivation ask = (Ask.Derivation) part.ask();
      Optional<Message> accepted = symbolic.accepted(ask.key());
      if (accepted.isPresent()) {
        return right(part, accepted.get());
      }
      List<Slip> slips = FormulaSlips.behind(symbolic.formula(), ask, symbolic.points());
      Message hint = Feedback.hint(Diagnosis.of(slips), policy);
      return wrong(part, slips, Feedback.incorrect(symbolic.formula()).then(hint), false);
    }
    if (entry instanceof Entry.Chosen chosen) {
      return chosen.option().equals(variant.rightOption((Ask.Choice) part.ask()))
          ? right(part, Feedback.CORRECT)
          : wrong(part, List.of(), Feedback.INCORRECT, false);
    }
    return entry instanceof Entry.Invalid invalid
        ? new Mark(Verdict.INVALID, 0, part.points(), List.of(), invalid.why(), false)
        : new Mark(Verdict.BLANK, 0, part.points(), List.of(), Feedback.BLANK, false);
  }

  /** Unreadable exactly when {@link #mark} would say invalid. */
  public static Preview preview(Part part, TypedAnswer typed) {
    Entry entry = Entry.read(part, typed);
    if (entry instanceof Entry.Numeric numeric) {
      Reading.Value reading = numeric.reading();
      return new Preview.Read(
          reading.tex(), Optional.of(reading.value()), reading.alternative(), part.unit());
    }
    if (entry instanceof Entry.Symbolic symbolic) {
      return new Preview.Read(
          symbolic.formula().tex(), Optional.empty(), Optional.empty(), Unit.NONE);
    }
    if (entry instanceof Entry.Chosen chosen) {
      return new Preview.Read(
          "\\text{(" + chosen.option().id() + ")}", Optional.empty(), Optional.empty(), Unit.NONE);
    }
    return entry instanceof Entry.Invalid invalid
        ? new Preview.Unreadable(invalid.why())
        : new Preview.Blank();
  }

  /** Whether the second answer only repeats the first, however it is spelt. */
  public static boolean same(Part part, TypedAnswer first, TypedAnswer second) {
    if (first.equals(second)) {
      return true;
    }
    Entry one = Entry.read(part, first);
    Entry other = Entry.read(part, second);
    if (one instanceof Entry.Numeric a && other instanceof Entry.Numeric b) {
      Complex value = a.reading().value();
      Complex alternative = a.reading().alternative().orElse(value);
      return Target.of(value, SAME, 0).accepts(b.reading().value())
          && Target.of(alternative, SAME, 0)
              .accepts(b.reading().alternative().orElse(b.reading().value()));
    }
    if (one instanceof Entry.Symbolic a && other instanceof Entry.Symbolic b) {
      return a.isIdentical(b);
    }
    return one instanceof Entry.Chosen && one.equals(other);
  }

  private static Mark markNumber(
      Variant variant,
      Part part,
      Reading.Value reading,
      Map<String, TypedAnswer> sameProblem,
      Policy policy) {
    Ask.Value ask = (Ask.Value) part.ask();
    Target target = Target.of(variant, part, ask);
    Optional<Complex> accepted = target.accepted(reading);
    if (accepted.isPresent()) {
      return right(part, Feedback.correct(reading, accepted.get(), part.unit()));
    }
    List<String> carriedFrom = FollowThrough.from(variant, part, reading, sameProblem);
    if (!carriedFrom.isEmpty()) {
      double score = policy.carriedCredit() * part.points();
      Message feedback = Message.of("grading.carried", carriedFrom);
      return new Mark(Verdict.CARRIED, score, part.points(), List.of(), feedback, false);
    }
    Diagnosis diagnosis = Diagnosis.of(variant, part, target, reading);
    Message feedback =
        Feedback.incorrect(reading.value(), part.unit()).then(Feedback.hint(diagnosis, policy));
    return wrong(part, diagnosis.slips(), feedback, isRealPartOf(target, reading.value()));
  }

  private static boolean isRealPartOf(Target target, Complex answer) {
    Complex key = target.key();
    return answer.imag() == 0
        && key.isFinite()
        && key.imag() != 0
        && target.accepts(Complex.ofCartesian(answer.real(), key.imag()));
  }

  private static Mark right(Part part, Message feedback) {
    return new Mark(Verdict.CORRECT, part.points(), part.points(), List.of(), feedback, false);
  }

  private static Mark wrong(Part part, List<Slip> slips, Message feedback, boolean isRealPart) {
    return new Mark(Verdict.INCORRECT, 0, part.points(), slips, feedback, isRealPart);
  }
}
