package org.telegrapher.notation;

import static org.apache.commons.numbers.complex.Complex.ofCartesian;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.SplittableRandom;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "30.5,     -40.2,      30.5 - j40.2, 50.46∠-52.81°",
    "0,        0.00433012, j0.00433,     0.00433∠90°",
    "-2e8,     -1e-9,      -2e8,         2e8∠180°",
    "99999.99, 0,          100000,       100000∠0°",
    "-0.0,     -0.0,       0,            0",
    "Infinity, 0,          ∞,            ∞"
  })
  void printsAsAPersonWrites(double real, double imaginary, String text, String polar) {
    assertThat(Numbers.text(ofCartesian(real, imaginary), 4)).isEqualTo(text);
    assertThat(Numbers.polarText(ofCartesian(real, imaginary), 4)).isEqualTo(polar);
  }

  @ParameterizedTest
  @CsvSource({
    "-0.5,                0,                    -1/2,          -\\frac{1}{2}",
    "0,                   173.20508075688772,   j100√3,        j100\\sqrt{3}",
    "0,                   0.004330127018922193, j√3/400,       j\\frac{\\sqrt{3}}{400}",
    "2.0943951023931953,  0,                    2π/3,          \\frac{2\\pi}{3}",
    "0.9659258262890683,  0,                    (√6+√2)/4,     \\frac{\\sqrt{6}+\\sqrt{2}}{4}",
    "-0.2679491924311227, -1,                   -(2-√3) - j,   -(2-\\sqrt{3}) - j",
    "30.5,                1.7320508075688772,   30.5 + j√3,    30.5 + j\\sqrt{3}"
  })
  void recognisesExactForms(double real, double imaginary, String text, String tex) {
    assertThat(Numbers.exactText(ofCartesian(real, imaginary))).contains(text);
    assertThat(Numbers.exactTex(ofCartesian(real, imaginary))).contains(tex);
  }

  @Test
  void findsNoExactFormWhereThereIsNone() {
    assertThat(Numbers.exactText(ofCartesian(1.7320508, 0))).isEmpty();
    assertThat(Numbers.exactText(ofCartesian(30.5, 40))).isEmpty();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 2000; i++) {
      assertThat(Numbers.exactText(ofCartesian(Math.exp(random.nextDouble(-8, 8)), 0))).isEmpty();
    }
  }

  @Test
  void roundsHalvesAwayFromZero() {
    assertThat(Numbers.round(ofCartesian(1.005, -12350), 3)).isEqualTo(ofCartesian(1.01, -12400));
    assertThat(Numbers.round(ofCartesian(1.25e-40, 0), 2)).isEqualTo(ofCartesian(1.3e-40, 0));
  }

  @Test
  void printsPowersOfTenInTex() {
    Complex value = ofCartesian(2e8, -4.33e7);
    assertThat(Numbers.tex(value, 3)).isEqualTo("2 \\times 10^{8} - j4.33 \\times 10^{7}");
  }

  @Test
  void aNumberIsRoundedAsItsDecimalDigitsWouldBe() {
    Random random = new Random(3);
    for (int i = 0; i < 20_000; i++) {
      // Few digits make exact halves and runs of nines common.
      long whole =
          i % 3 == 0
              ? 999_990 + random.nextInt(20)
              : 1 + random.nextLong(i % 3 == 1 ? 2000 : 1L << 40);
      BigDecimal value = BigDecimal.valueOf(whole, random.nextInt(-30, 40));
      int digits = random.nextInt(1, 12);
      String text = Numbers.text(Complex.ofCartesian(value.doubleValue(), 0), digits);
      BigDecimal expected = BigDecimal.valueOf(value.doubleValue()).round(new MathContext(digits));
      assertThat(new BigDecimal(text)).as("%s to %d", value, digits).isEqualByComparingTo(expected);
      assertThat(text).doesNotContainPattern("\\.\\d*0(e|$)");
    }
  }
}
