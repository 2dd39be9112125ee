package org.telegrapher.notation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telegrapher.notation.Readings.OHM;
import static org.telegrapher.notation.Readings.assertClose;
import static org.telegrapher.notation.Readings.assertReads;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

class NotationPropertiesTest {
  private static final List<String> PIECES =
      List.of(
          ("1 2 40 0.5 10 1e3 1,234 j j i π e ^ ^ + + - - * / / ( ( ) ) √ ∠ ° ² ⁻ | , = k Ω m rad ∞"
                  + " sin cosh log mod Z0 γ l x ・ × ー ½ \\frac { } \\sqrt \\ _ ' . : 度 [ ] % dB")
              .split(" ", -1));

  /** Every command that the printers may use. KaTeX has them all. */
  private static final Pattern TEX =
      Pattern.compile(
          "(?:\\\\(?:left|right|frac|sqrt|times|angle|circ|pi|infty|mathrm|operatorname|overline"
              + "|cdot|mu|Omega|lambda|gamma|alpha|beta|omega|ln|log|arg|(?:sin|cos|tan|cot)h?|sec|csc)"
              + "(?![a-zA-Z])|\\\\[,%]|[a-zA-Z0-9 .,+\\-/^_{}()|])*+");

  private static final Complex[] POINT =
      IntStream.range(0, Symbols.standard().all().size())
          .mapToObj(i -> Complex.ofCartesian(0.3 + 0.11 * i, 0.7 - 0.09 * i))
          .toArray(Complex[]::new);

  @Property(seed = "1", tries = 500, edgeCases = EdgeCasesMode.NONE)
  void everyPrintedFormReadsBack(@ForAll("values") Complex z) {
    String re = plain(z.real());
    String sign = z.imag() < 0 ? "-" : "+";
    String im = plain(Math.abs(z.imag()));
    String size = plain(z.abs());
    String degrees = plain(Math.toDegrees(z.arg()));
    for (String text :
        List.of(
            Numbers.text(z, 17),
            Numbers.tex(z, 17),
            Numbers.polarText(z, 17),
            Numbers.polarTex(z, 17),
            "Z = " + re + sign + im + "i [Ω]",
            (re + sign + "j" + im).replace(".", ",") + "+0,0",
            fullWidth(re + sign + "j" + im).replace('－', 'ー').replace('．', '。'),
            "(" + re + ", " + plain(z.imag()) + ")",
            plain(z.real() / 1000) + sign + "j" + plain(Math.abs(z.imag()) / 1000) + " kohm",
            size + " Ω /_ " + degrees + " deg",
            size + "e^(j*" + plain(z.arg()) + ")",
            size + "(cos(" + degrees + "°) + j sin(" + degrees + "°))",
            String.format(Locale.ROOT, "%.15E%+.15Ej", z.real(), z.imag()))) {
      assertReads(text, OHM, z, 1e-13);
    }
  }

  @Property(seed = "2", tries = 300)
  void exactFormsReadBack(
      @ForAll @IntRange(min = -200, max = 200) int above,
      @ForAll @IntRange(min = 1, max = 400) int below,
      @ForAll("irrationals") double factor) {
    Complex z = Complex.ofCartesian(1.0 / 3, above * factor / below);
    assertReads(Numbers.exactText(z).orElseThrow(), OHM, z, 1e-13);
    assertReads(Numbers.exactTex(z).orElseThrow(), OHM, z, 1e-13);
  }

  @Property(seed = "3", tries = 5000)
  void theShortCutAgreesWithTheGrammar(@ForAll("nearlyPlain") String typed) {
    Complex quick = PlainNumber.parse(typed);
    if (quick != null) {
      Reading.Value full = ValueReader.read(typed, OHM, DecimalMark.COMMA);
      assertThat(quick).isEqualTo(full.value());
      assertThat(full.forms()).containsExactly(Form.RECTANGULAR);
      assertThat(full.alternative()).isEmpty();
    }
  }

  @Property(seed = "4", tries = 10_000)
  void anyTextEndsInAVerdict(@ForAll("anyText") String typed) {
    Reading reading = Answers.read(typed, OHM, DecimalMark.UNKNOWN);
    if (reading instanceof Reading.Value value) {
      assertThat(value.value().isNaN()).isFalse();
      assertThat(value.tex()).matches(TEX);
    } else if (reading instanceof Reading.Unreadable unreadable) {
      assertThat(unreadable.why().in(Language.EN)).isNotBlank();
      assertThat(unreadable.why().in(Language.JA)).isNotBlank();
    } else {
      assertThat(Formula.isBlank(typed)).isTrue();
    }
  }

  @Property(seed = "5", tries = 10_000)
  void anyFormulaThatIsReadPrintsAndReadsBack(@ForAll("anyText") String typed) {
    // The print of a long text may pass the limits on length and nesting.
    boolean readsBack = typed.length() < 100;
    Formula formula;
    try {
      formula = formula(typed);
    } catch (Refusal refusal) {
      Message why = refusal.reason();
      if (readsBack && why.key().equals("notation.ambiguous")) {
        why.arguments().forEach(reading -> formula((String) reading));
      }
      return;
    }
    assertThat(formula.tex()).matches(TEX);
    Complex value = formula.evaluate(POINT);
    String text = formula.text();
    if (readsBack && value.isFinite()) {
      assertClose(text, formula(text).evaluate(POINT), value, 1e-9);
    }
  }

  @Provide
  Arbitrary<Complex> values() {
    Arbitrary<Double> component =
        Combinators.combine(
                Arbitraries.integers().between(-999_999_999, 999_999_999),
                Arbitraries.integers().between(-18, 3))
            .as((digits, exponent) -> digits * Math.pow(10, exponent));
    return Combinators.combine(component, component).as(Complex::ofCartesian);
  }

  @Provide
  Arbitrary<Double> irrationals() {
    return Arbitraries.of(
        1.0, Math.PI, Math.sqrt(3), Math.sqrt(6) - Math.sqrt(2), 2 + Math.sqrt(3));
  }

  @Provide
  Arbitrary<String> nearlyPlain() {
    Arbitrary<String> number =
        Combinators.combine(
                Arbitraries.strings().numeric().ofMinLength(1).ofMaxLength(10),
                Arbitraries.of("", ".", ".", ".", " ", "e", "e-", "E+"),
                Arbitraries.strings().numeric().ofMaxLength(9))
            .as((whole, mark, rest) -> whole + mark + rest);
    Arbitrary<String> sign = Arbitraries.of("", "+", "-", " - ", " + ", " ");
    Arbitrary<String> j = Arbitraries.of("", "", "j", "i");
    Arbitrary<String> term =
        Combinators.combine(sign, j, number, j).as((a, b, c, d) -> a + b + c + d);
    return term.list().ofMinSize(1).ofMaxSize(2).map(terms -> String.join("", terms));
  }

  @Provide
  Arbitrary<String> anyText() {
    Arbitrary<String> piece = Arbitraries.of(PIECES);
    Arbitrary<String> soup =
        Arbitraries.oneOf(piece, piece, piece, Arbitraries.just(" "))
            .list()
            .ofMaxSize(7)
            .map(pieces -> String.join("", pieces));
    Arbitrary<String> mutated =
        Combinators.combine(
                Arbitraries.of(
                    "Zin = 30+j40 = 50∠53.1° Ω",
                    "V1 sinh γ(l−x) / sinh γl",
                    "$j\\frac{\\sqrt{3}}{400}\\,\\mathrm{k}\\Omega$",
                    "答え：（４．３３×１０⁻³＋ｊ２）e^(-j0.5)です。"),
                Arbitraries.integers().between(0, 20),
                Arbitraries.integers().between(0, 3),
                piece)
            .as((text, at, cut, put) -> text.substring(0, at) + put + text.substring(at + cut));
    Arbitrary<String> repeated = soup.map(text -> text.repeat(990 / (text.length() + 1)) + "1");
    return Arbitraries.oneOf(
        soup, soup, soup, mutated, repeated, Arbitraries.strings().all().ofMaxLength(8));
  }

  private static Formula formula(String typed) {
    return Formula.parse(typed, Symbols.standard(), DecimalMark.UNKNOWN);
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).toPlainString();
  }

  private static String fullWidth(String ascii) {
    StringBuilder wide = new StringBuilder();
    ascii.chars().forEach(c -> wide.appendCodePoint(c - '!' + '！'));
    return wide.toString();
  }
}
