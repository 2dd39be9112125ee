package org.telegrapher.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Tolerance;
import org.telegrapher.bank.Variant;
import org.telegrapher.bank.working.Alteration;
import org.telegrapher.bank.working.Term;
import org.telegrapher.notation.Reading;

/** Finds whether an answer is right given the student's own wrong earlier parts. */
final class FollowThrough {
  /** Keeps the subsets to be tried at 255. */
  private static final int MOST_EARLIER_PARTS = 8;

  /** How many times too large or too small an honest attempt can be, short of a named slip. */
  private static final double WIDEST_RATIO = 10;

  private static final double NEGLIGIBLE = 0.01;

  private static final Tolerance EXACTLY = Tolerance.relative(1e-9);

  private record Own(String partId, Term term, Complex held) {}

  private FollowThrough() {}

  /** The ids of the earlier parts that the answer follows from, or none. */
  static List<String> from(
      Variant variant, Part part, Reading.Value reading, Map<String, TypedAnswer> sameProblem) {
    List<Own> earlier =
        sameProblem.isEmpty() ? List.of() : honestMisses(variant, part, sameProblem);
    Ask.Value ask = (Ask.Value) part.ask();
    // A student may have used any of their results and worked the others out afresh.
    for (int subset = (1 << earlier.size()) - 1; subset > 0; subset--) {
      Map<Term, Complex> used = new HashMap<>();
      List<String> ids = new ArrayList<>();
      for (int i = 0; i < earlier.size(); i++) {
        if ((subset >> i & 1) == 1) {
          used.put(earlier.get(i).term(), earlier.get(i).held());
          ids.add(earlier.get(i).partId());
        }
      }
      Optional<Complex> followed = variant.working().altered(ask.term(), Alteration.ofValues(used));
      if (followed.isPresent()) {
        Target target = Target.at(ask.shown(followed.get(), part.unit()), variant, part, ask);
        if (target.accepted(reading).isPresent() && !Trivial.is(target, variant, part)) {
          return ids;
        }
      }
    }
    return List.of();
  }

  private static List<Own> honestMisses(
      Variant variant, Part part, Map<String, TypedAnswer> sameProblem) {
    Term asked = ((Ask.Value) part.ask()).term();
    List<Own> misses = new ArrayList<>();
    for (Part earlier : variant.template().parts()) {
      if (earlier.id().equals(part.id())) {
        break;
      }
      TypedAnswer typed = sameProblem.get(earlier.id());
      if (typed != null
          && earlier.ask() instanceof Ask.Value ask
          && variant.working().route().restsOn(asked, ask.term())
          && Entry.read(earlier, typed) instanceof Entry.Numeric entry
          && isHonestMiss(variant, earlier, entry.reading(), part.tolerance())) {
        Complex held = ask.held(entry.reading().value(), earlier.unit());
        misses.add(new Own(earlier.id(), ask.term(), held));
      }
    }
    return misses.subList(Math.max(0, misses.size() - MOST_EARLIER_PARTS), misses.size());
  }

  /** Wrong, but an attempt: not a value picked to make the rest of the problem easy. */
  private static boolean isHonestMiss(
      Variant variant, Part part, Reading.Value reading, Tolerance laterTolerance) {
    Ask.Value ask = (Ask.Value) part.ask();
    Target target = Target.of(variant, part, ask);
    // An assignment may have tightened every part's tolerance from the template's.
    boolean isRight =
        target.accepted(reading).isPresent()
            && (!(laterTolerance instanceof Tolerance.Relative)
                || target.within(laterTolerance).accepted(reading).isPresent());
    Complex answer = reading.value();
    if (isRight
        || Trivial.is(Target.at(answer, variant, part, ask).within(EXACTLY), variant, part)) {
      return false;
    }
    Complex key = target.key();
    double ratio = answer.abs() / target.size();
    boolean isConvenient =
        ratio < 1 / WIDEST_RATIO
            || ratio > WIDEST_RATIO
            || (key.real() != 0
                && key.imag() != 0
                && (drops(answer.real(), answer, key.real(), key)
                    || drops(answer.imag(), answer, key.imag(), key)))
            || Trivial.is(
                Target.at(answer, variant, part, ask).within(Tolerance.DEFAULT), variant, part);
    return !isConvenient || !Diagnosis.of(variant, part, target, reading).slips().isEmpty();
  }

  /** Whether a component that matters in the key is too small to matter in the answer. */
  private static boolean drops(double typed, Complex answer, double right, Complex key) {
    return typed == 0
        || (Math.abs(typed) < NEGLIGIBLE * answer.abs()
            && Math.abs(right) > 3 * NEGLIGIBLE * key.abs());
  }
}
