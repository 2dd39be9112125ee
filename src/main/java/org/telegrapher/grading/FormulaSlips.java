package org.telegrapher.grading;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Ask;
import org.telegrapher.grading.SamplePoints.Point;
import org.telegrapher.notation.Formula;

/** Names the slips that would have led to a wrong formula. */
final class FormulaSlips {
  private FormulaSlips() {}

  static List<Slip> behind(Formula answer, Ask.Derivation ask, SamplePoints points) {
    Formula key = ask.key();
    Map<Slip, Function<Point, Complex>> outcomes = new EnumMap<>(Slip.class);
    outcomes.put(Slip.SIGN, at -> at.evaluate(key).negate());
    outcomes.put(Slip.MISSING_J, at -> at.evaluate(key).divide(Complex.I));
    outcomes.put(Slip.RECIPROCAL, at -> Complex.ONE.divide(at.evaluate(key)));
    outcomes.put(Slip.NORMALISED, at -> at.evaluate(key).divide(at.get("Z0")));
    outcomes.put(
        Slip.WRONG_END, at -> at.with("x", at.get("l").subtract(at.get("x"))).evaluate(key));
    outcomes.put(
        Slip.LOSS_IGNORED,
        at ->
            at.with("alpha", Complex.ZERO)
                .with("gamma", at.get("beta").multiply(Complex.I))
                .evaluate(key));
    ask.otherEnd().ifPresent(other -> outcomes.put(Slip.OPEN_SHORT, at -> at.evaluate(other)));
    return outcomes.entrySet().stream()
        .filter(outcome -> points.agree(answer, outcome.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }
}
