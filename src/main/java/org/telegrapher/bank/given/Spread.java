package org.telegrapher.bank.given;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.line.Termination;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.Formula;
import org.telegrapher.notation.Numbers;

/** The values that a given may take, in the unit that it is shown in. */
public sealed interface Spread {
  /**
   * @param pick given n, picks one of 0 to n − 1
   * @param earlier the givens drawn so far, by slot
   * @throws Refusal if the earlier givens leave no value
   */
  GivenValue draw(IntUnaryOperator pick, Complex[] earlier);

  /** The spreads that a choice comes down to. */
  default List<Spread> leaves() {
    return List.of(this);
  }

  record Fixed(Formula formula) implements Spread {
    @Override
    public GivenValue draw(IntUnaryOperator pick, Complex[] earlier) {
      Complex value = formula.evaluate(earlier);
      if (!value.isFinite()) {
        throw Refusal.of("bank.not-finite", formula.text());
      }
      return Neat.of(value)
          .orElseGet(
              () ->
                  formula.symbols().isEmpty()
                      ? new GivenValue.Text(formula.text())
                      : Neat.rounded(value));
    }
  }

  record Named(Termination.Named termination) implements Spread {
    @Override
    public GivenValue draw(IntUnaryOperator pick, Complex[] earlier) {
      return new GivenValue.Text(termination.id());
    }
  }

  record Range(Formula from, Formula to, Formula step) implements Spread {
    private static final int MOST_VALUES = 1_000_000_000;

    @Override
    public GivenValue draw(IntUnaryOperator pick, Complex[] earlier) {
      double first = from.evaluate(earlier).real();
      double stride = step.evaluate(earlier).real();
      double count = Math.floor((to.evaluate(earlier).real() - first) / stride + 1e-9) + 1;
      if (!(stride > 0 && count >= 1 && count <= MOST_VALUES)) {
        throw Refusal.of("bank.empty-range", from.text(), to.text(), step.text());
      }
      double sum = first + pick.applyAsInt((int) count) * stride;
      Complex value = Complex.ofCartesian(Math.abs(sum) < 1e-9 * stride ? 0 : sum, 0);
      return Neat.of(value).orElseGet(() -> Neat.rounded(value));
    }
  }

  record OneOf(List<Spread> choices) implements Spread {
    @Override
    public GivenValue draw(IntUnaryOperator pick, Complex[] earlier) {
      return choices.get(pick.applyAsInt(choices.size())).draw(pick, earlier);
    }

    @Override
    public List<Spread> leaves() {
      return choices.stream().flatMap(choice -> choice.leaves().stream()).toList();
    }
  }

  record Rectangular(Spread re, Spread im) implements Spread {
    @Override
    public GivenValue draw(IntUnaryOperator pick, Complex[] earlier) {
      GivenValue real = re.draw(pick, earlier);
      GivenValue imaginary = im.draw(pick, earlier);
      if (real instanceof GivenValue.Decimal a && imaginary instanceof GivenValue.Decimal b) {
        return new GivenValue.Decimal(Complex.ofCartesian(a.value().real(), b.value().real()));
      }
      return new GivenValue.Text(text(real) + " + j(" + text(imaginary) + ")");
    }
  }

  /** The angle is in degrees. */
  record Polar(Spread magnitude, Spread angle) implements Spread {
    @Override
    public GivenValue draw(IntUnaryOperator pick, Complex[] earlier) {
      String size = text(magnitude.draw(pick, earlier));
      return new GivenValue.Text(size + "∠" + text(angle.draw(pick, earlier)) + "°");
    }
  }

  private static String text(GivenValue value) {
    return value instanceof GivenValue.Decimal decimal
        ? Numbers.text(decimal.value(), Neat.DIGITS)
        : ((GivenValue.Text) value).text();
  }
}
