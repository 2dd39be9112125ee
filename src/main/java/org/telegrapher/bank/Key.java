package org.telegrapher.bank;

import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.notation.Answers;
import org.telegrapher.notation.Form;
import org.telegrapher.notation.Numbers;
import org.telegrapher.notation.Unit;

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
    // Enough digits to land well inside the tolerance, however tight the author has made it.
    Tolerance tenth = part.tolerance().times(0.1);
    int digits = FEWEST_DIGITS;
    String text = written(value, ask.forms(), digits);
    while (value.isFinite()
        && digits < MOST_DIGITS
        && !tenth.accepts(Answers.value(text, Unit.NONE), value, value.abs())) {
      text = written(value, ask.forms(), ++digits);
    }
    boolean isPolar = !ask.forms().contains(Form.RECTANGULAR) && value.isFinite();
    String tex = isPolar ? Numbers.polarTex(value, digits) : Numbers.tex(value, digits);
    return new Key(text + unit, tex, Optional.of(value));
  }

  private static String written(Complex value, Set<Form> forms, int digits) {
    if (forms.contains(Form.RECTANGULAR) || !value.isFinite() || value.abs() == 0) {
      return Numbers.text(value, digits);
    }
    if (forms.contains(Form.POLAR)) {
      return Numbers.polarText(value, digits);
    }
    String size = Numbers.text(Complex.ofCartesian(value.abs(), 0), digits);
    String angle = Numbers.text(Complex.ofCartesian(Math.abs(value.arg()), 0), digits);
    return size + (value.arg() < 0 ? "*e^(-j" : "*e^(j") + angle + ")";
  }
}
