package org.telegrapher.bank;

import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.notation.Form;
import org.telegrapher.notation.Numbers;

/**
 * A part's right answer.
 *
 * @param text as a person writes it; pasted back, it earns full marks. It has a unit only where the
 *     part demands one.
 * @param value in the part's unit; empty for a formula or a choice
 */
public record Key(String text, String tex, Optional<Complex> value) {
  private static final int FEWEST_DIGITS = 5;
  private static final int MOST_DIGITS = 17;

  static Key of(Part part, Ask.Value ask, Complex value, boolean isExact) {
    String unit = ask.needsUnit() ? " " + part.unit().symbol() : "";
    boolean mayBeExact =
        isExact
            && ask.forms().contains(Form.EXACT)
            && ask.forms().contains(Form.RECTANGULAR)
            && ask.forms().contains(Form.ARITHMETIC);
    Optional<String> exact = mayBeExact ? Numbers.exactText(value) : Optional.empty();
    if (exact.isPresent()) {
      return new Key(exact.get() + unit, Numbers.exactTex(value).orElseThrow(), Optional.of(value));
    }
    int digits = digits(value, part.tolerance());
    if (ask.forms().contains(Form.RECTANGULAR) || !value.isFinite()) {
      return new Key(
          Numbers.text(value, digits) + unit, Numbers.tex(value, digits), Optional.of(value));
    }
    // The angle has up to three digits before its point, which say nothing about its precision.
    int more = Math.min(MOST_DIGITS, digits + 2);
    if (ask.forms().contains(Form.POLAR)) {
      return new Key(
          Numbers.polarText(value, more) + unit, Numbers.polarTex(value, more), Optional.of(value));
    }
    String size = Numbers.text(Complex.ofCartesian(value.abs(), 0), more);
    String angle = Numbers.text(Complex.ofCartesian(0, value.arg()), more);
    return new Key(
        size + "*e^(" + angle + ")" + unit, Numbers.polarTex(value, more), Optional.of(value));
  }

  /** Enough to land well inside the tolerance, however tight the author has made it. */
  private static int digits(Complex value, Tolerance tolerance) {
    Tolerance tenth = tolerance.times(0.1);
    int digits = FEWEST_DIGITS;
    while (value.isFinite()
        && digits < MOST_DIGITS
        && !tenth.accepts(Numbers.round(value, digits), value, value.abs())) {
      digits++;
    }
    return digits;
  }
}
