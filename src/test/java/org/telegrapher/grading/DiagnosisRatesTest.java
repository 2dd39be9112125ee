package org.telegrapher.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Examples;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.SecondRoute;
import org.telegrapher.bank.Stated;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;

/** Measures diagnosis over every numeric part of the bank, and prints the rates. */
class DiagnosisRatesTest {
  private static final List<String> IN_THE_WORKING =
      List.of(
          "degrees",
          "missing-j",
          "wrong-end",
          "open-short",
          "loss-ignored",
          "db-for-np",
          "b-c-swapped",
          "f-for-omega");
  private static final List<Case> CASES = cases();

  private record Case(Variant variant, Part part, String asked) {
    Complex solved(String slip) {
      return new SecondRoute(variant, slip).key(asked).divide(Stated.factor(part.unit().symbol()));
    }

    Mark mark(String typed) {
      return Marker.mark(variant, part, TypedAnswer.of(typed), Map.of(), Policy.DEFAULT);
    }
  }

  private static final class Rate {
    int wrong;
    int named;

    void count(Mark mark, boolean isNamed) {
      if (mark.verdict() == Verdict.INCORRECT) {
        wrong++;
        named += isNamed ? 1 : 0;
      }
    }

    double share() {
      return (double) named / wrong;
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.2f%% of %d", 100 * share(), wrong);
    }
  }

  @Test
  void nearlyEveryPlantedSlipIsNamed() {
    Map<String, Rate> rates = new TreeMap<>();
    Rate overall = new Rate();
    for (Case each : CASES) {
      planted(each)
          .forEach(
              (slip, typed) -> {
                Mark mark = each.mark(typed);
                boolean isNamed = mark.slips().contains(Slip.fromId(slip));
                rates.computeIfAbsent(slip, unused -> new Rate()).count(mark, isNamed);
                overall.count(mark, isNamed);
              });
    }
    System.out.println("Planted slips named: " + overall + " " + rates);
    assertThat(rates).hasSize(16);
    rates.forEach((slip, rate) -> assertThat(rate.share()).as(slip).isGreaterThan(0.95));
  }

  @Test
  void aRandomWrongAnswerIsRarelyDiagnosed() {
    Random random = new Random(7);
    Rate rate = new Rate();
    for (Case each : CASES) {
      Complex key = each.solved("");
      boolean isOnAnAxis = Math.min(Math.abs(key.real()), Math.abs(key.imag())) < 1e-9 * key.abs();
      for (int i = 0; i < 10; i++) {
        // A guess at a real key is real too, which is the harder case: slips lie on that line.
        double turn = isOnAnAxis ? Math.PI * random.nextInt(2) : random.nextDouble(2 * Math.PI);
        Complex factor = Complex.ofPolar(Math.pow(10, random.nextDouble(-1, 1)), turn);
        Mark mark = each.mark(typed(key.multiply(factor), 4));
        rate.count(mark, !mark.slips().isEmpty());
      }
    }
    System.out.println("Random wrong answers diagnosed: " + rate);
    assertThat(rate.share()).isLessThan(0.02);
  }

  /** What a student would type after each slip, to four digits. */
  private static Map<String, String> planted(Case each) {
    Map<String, String> typed = new LinkedHashMap<>();
    Complex key = each.solved("");
    for (String slip : IN_THE_WORKING) {
      Complex slipped = each.solved(slip);
      typed.put(slip, slipped.abs() < 1e-12 * key.abs() ? "0" : typed(slipped, 4));
    }
    typed.put("conjugate", typed(key.conj(), 4));
    typed.put("sign", typed(key.negate(), 4));
    typed.put("reciprocal", typed(Complex.ONE.divide(key), 4));
    typed.put("prefix", typed(key.multiply(1000), 4));
    typed.put("magnitude-only", typed(Complex.ofCartesian(key.abs(), 0), 4));
    typed.put("angle-unit", String.format(Locale.ROOT, "%.4g∠%.4f°", key.abs(), key.arg()));
    typed.put("rounding", typed(key, 2));
    if (each.part().unit().symbol().equals("Ω")) {
      typed.put("normalised", typed(key.divide(new SecondRoute(each.variant(), "").key("Z0")), 4));
    }
    return typed;
  }

  private static String typed(Complex value, int digits) {
    String component = "%+." + (digits - 1) + "e";
    double floor = 1e-12 * value.abs();
    return String.format(
        Locale.ROOT,
        component + component + "j",
        Math.abs(value.real()) < floor ? 0 : value.real(),
        Math.abs(value.imag()) < floor ? 0 : value.imag());
  }

  private static List<Case> cases() {
    List<Case> cases = new ArrayList<>();
    for (Template template : Examples.BANK.problems()) {
      for (Variant variant : Examples.drawn(template, 20)) {
        for (Part part : template.parts()) {
          if (part.ask() instanceof Ask.Value ask) {
            cases.add(new Case(variant, part, ask.term().name()));
          }
        }
      }
    }
    return cases;
  }
}
