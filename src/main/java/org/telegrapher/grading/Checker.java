package org.telegrapher.grading;

import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Tolerance;
import org.telegrapher.line.theory.Condition;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.Answers;
import org.telegrapher.notation.Reading;
import org.telegrapher.notation.Symbols;
import org.telegrapher.notation.Unit;

/** Marks an answer against a key that belongs to no problem. Every form of the notation passes. */
public final class Checker {
  /**
   * @param value the number that was read, in the key's unit
   */
  public record Result(Verdict verdict, Message message, Optional<Complex> value) {}

  private Checker() {}

  /**
   * @param scale stands in for |key| where the key is zero
   */
  public static Result value(
      TypedAnswer typed, Complex key, Unit unit, Tolerance tolerance, double scale) {
    Entry entry = Entry.of(Answers.read(typed.text(), unit, typed.mark()));
    if (!(entry instanceof Entry.Numeric numeric)) {
      return unread(entry);
    }
    Reading.Value reading = numeric.reading();
    Optional<Complex> accepted = Target.of(key, tolerance, scale).accepted(reading);
    return accepted.isPresent()
        ? new Result(Verdict.CORRECT, Feedback.correct(reading, accepted.get(), unit), accepted)
        : new Result(
            Verdict.INCORRECT,
            Feedback.incorrect(reading.value(), unit),
            Optional.of(reading.value()));
  }

  /**
   * @throws Refusal if the key is not a formula over the standard symbols
   */
  public static Result formula(TypedAnswer typed, String key, boolean isLossless) {
    Set<Condition> conditions = isLossless ? Set.of(Condition.LOSSLESS) : Set.of();
    Entry wanted = Entry.formula(TypedAnswer.of(key), Symbols.standard(), conditions);
    if (!(wanted instanceof Entry.Symbolic right)) {
      throw Refusal.of("grading.bad-formula-key", unread(wanted).message());
    }
    Entry entry = Entry.formula(typed, Symbols.standard(), conditions);
    if (!(entry instanceof Entry.Symbolic answer)) {
      return unread(entry);
    }
    return answer
        .accepted(right.formula())
        .map(words -> new Result(Verdict.CORRECT, words, Optional.empty()))
        .orElseGet(
            () ->
                new Result(
                    Verdict.INCORRECT, Feedback.incorrect(answer.formula()), Optional.empty()));
  }

  private static Result unread(Entry entry) {
    return entry instanceof Entry.Invalid invalid
        ? new Result(Verdict.INVALID, invalid.why(), Optional.empty())
        : new Result(Verdict.BLANK, Feedback.BLANK, Optional.empty());
  }
}
