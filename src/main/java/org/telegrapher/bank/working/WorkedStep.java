package org.telegrapher.bank.working;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.notation.Numbers;

/**
 * A step as a solution shows it.
 *
 * @param sides TeX to be joined by equals signs: the symbol, the formula, the student's numbers put
 *     in, the exact result and the decimal one, less any that would repeat the one before. The last
 *     is a value in the term's unit.
 */
public record WorkedStep(Term term, List<String> sides, Complex value) {
  private static final int DIGITS = 5;
  private static final Pattern LAYOUT = Pattern.compile("\\\\left|\\\\right|\\\\[,;! ]|[\\s{}]");

  /**
   * @param isExact whether to write √3/2 for 0.86603
   */
  public static WorkedStep of(Step step, Working working, boolean isExact) {
    Complex value = working.value(step.result()).orElseThrow();
    Vocabulary vocabulary = working.route().vocabulary();
    List<String> sides = new ArrayList<>();
    add(sides, step.result().tex());
    add(sides, step.formula().tex());
    add(
        sides,
        step.formula()
            .tex(symbol -> tex(working.value(vocabulary.termOf(symbol)).orElseThrow(), isExact)));
    add(sides, tex(value, isExact));
    add(sides, Numbers.tex(value, DIGITS));
    return new WorkedStep(step.result(), List.copyOf(sides), value);
  }

  private static String tex(Complex value, boolean isExact) {
    Optional<String> exact = isExact ? Numbers.exactTex(value) : Optional.empty();
    return exact.orElseGet(() -> Numbers.tex(value, DIGITS));
  }

  private static void add(List<String> sides, String tex) {
    if (sides.isEmpty() || !bare(sides.get(sides.size() - 1)).equals(bare(tex))) {
      sides.add(tex);
    }
  }

  private static String bare(String tex) {
    return LAYOUT.matcher(tex).replaceAll("");
  }
}
