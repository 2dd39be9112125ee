package org.telegrapher.course;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.assignment.Assignments;
import org.telegrapher.course.insight.Insights;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Rules;
import org.telegrapher.message.Words;
import org.telegrapher.notation.Numbers;
import org.telegrapher.store.Backend;

/** A simulated class of 300, in which 15 hand in a classmate's answers to the whole set. */
class CopyingTest {
  private static final int STUDENTS = 300;
  private static final int COPIERS = 15;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void thoseWhoCopyAreFoundAndNobodyElse(int seed, @TempDir Path folder) {
    try (TestCampus lines = new TestCampus(Backend.SQLITE, folder, STUDENTS)) {
      Assignments.Plan plan =
          new Assignments.Plan(
              "hw",
              Words.same("Core"),
              TestCampus.BANK.set("core").problems(),
              "class " + seed,
              Rules.DEFAULT);
      Assignment hw =
          lines.campus.assignments().createPublished(TestCampus.TEACHER, lines.course, plan);
      Random random = new Random(seed);
      List<List<String>> papers = new ArrayList<>();
      for (int student = 1; student <= STUDENTS; student++) {
        papers.add(paper(lines.campus.assignments().variants(hw, lines.student(student)), random));
      }
      // Those who are copied from make their own share of mistakes.
      Map<String, String> sources = new HashMap<>();
      for (int copier = 0; copier < COPIERS; copier++) {
        int source = COPIERS + random.nextInt(STUDENTS - COPIERS);
        papers.set(copier, papers.get(source));
        sources.put("s" + (copier + 1), "s" + (source + 1));
      }
      StringBuilder rows = new StringBuilder();
      for (int i = 0; i < STUDENTS; i++) {
        for (String row : papers.get(i)) {
          rows.append('s').append(i + 1).append(',').append(row).append('\n');
        }
      }
      lines.upload(rows.toString());
      List<Double> totals = lines.totals();

      List<Insights.Likeness> found = lines.campus.insights().copying(hw);
      assertThat(found).hasSizeGreaterThanOrEqualTo(13);
      assertThat(sources)
          .containsAllEntriesOf(
              found.stream()
                  .collect(
                      Collectors.toMap(
                          each -> each.student().id(), each -> each.classmate().id())));
      assertThat(lines.totals()).isEqualTo(totals);
    }
  }

  /** Three or four digits, with about one answer in four wrong by a slip or a miscalculation. */
  private static List<String> paper(List<Variant> variants, Random random) {
    double care = random.nextDouble() * 0.5;
    List<String> rows = new ArrayList<>();
    for (Variant variant : variants) {
      for (Part part : variant.template().parts()) {
        Complex value = variant.key(part).value().orElseThrow();
        if (random.nextDouble() < care) {
          value =
              switch (random.nextInt(4)) {
                case 0 -> value.conj();
                case 1 -> value.negate();
                default ->
                    value.multiply(
                        Complex.ofPolar(0.5 + random.nextDouble(), random.nextGaussian() / 2));
              };
        }
        rows.add(
            variant.template().id()
                + ","
                + part.id()
                + ","
                + Numbers.text(value, 3 + random.nextInt(2)));
      }
    }
    return rows;
  }
}
