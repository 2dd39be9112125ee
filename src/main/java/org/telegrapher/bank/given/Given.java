package org.telegrapher.bank.given;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.working.Term;
import org.telegrapher.line.Termination;
import org.telegrapher.notation.Answers;
import org.telegrapher.notation.DecimalMark;
import org.telegrapher.notation.Numbers;
import org.telegrapher.notation.Reading;
import org.telegrapher.notation.Unit;

/**
 * One given of a template. The one named {@code load} is the term Z2, or a named termination.
 *
 * @param unit the unit that it is drawn and shown in
 */
public record Given(String name, Term term, Unit unit, Spread spread) {
  public static final String LOAD = "load";

  /** Draws a value, and notes it in {@code drawn} for the ranges of later givens. */
  public GivenValue draw(IntUnaryOperator pick, Complex[] drawn) {
    GivenValue value = spread.draw(pick, drawn);
    Optional<Termination.Named> named = named(value);
    if (named.isPresent()) {
      drawn[term.slot()] = Complex.ofCartesian(Double.NaN, Double.NaN);
      return value;
    }
    drawn[term.slot()] = read(value, Unit.NONE);
    if (unit.equals(term.unit())) {
      return value;
    }
    // A bare number is in SI units wherever it is read, so any other unit is written out.
    String number =
        value instanceof GivenValue.Text text
            ? text.text()
            : Numbers.text(drawn[term.slot()], Neat.DIGITS);
    return new GivenValue.Text(number + suffix());
  }

  public Optional<Termination.Named> named(GivenValue value) {
    return name.equals(LOAD) && value instanceof GivenValue.Text text
        ? Termination.Named.fromId(text.text())
        : Optional.empty();
  }

  /** The value in the unit that the term is held in. */
  public Complex held(GivenValue value) {
    return read(value, term.unit());
  }

  /** As in {@code l = 2\,\mathrm{m}}. */
  public String tex(GivenValue value) {
    String number;
    boolean isSum;
    if (value instanceof GivenValue.Text text) {
      String bare = text.text();
      if (bare.endsWith(suffix())) {
        bare = bare.substring(0, bare.length() - suffix().length());
      }
      Reading.Value reading = (Reading.Value) Answers.read(bare, Unit.NONE, DecimalMark.POINT);
      number = reading.tex();
      isSum = isSum(reading.value()) && !bare.contains("∠");
    } else {
      number = Numbers.tex(held(value), Neat.DIGITS);
      isSum = isSum(held(value));
    }
    if (unit.equals(Unit.NONE)) {
      return term.tex() + " = " + number;
    }
    return term.tex() + " = " + (isSum ? "(" + number + ")" : number) + "\\," + unit.tex();
  }

  private String suffix() {
    return " " + unit.symbol();
  }

  private static boolean isSum(Complex value) {
    return value.real() != 0 && value.imag() != 0;
  }

  private static Complex read(GivenValue value, Unit unit) {
    return value instanceof GivenValue.Decimal decimal
        ? decimal.value()
        : Answers.value(((GivenValue.Text) value).text(), unit);
  }
}
