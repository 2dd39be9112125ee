package org.telegrapher.course.insight;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.telegrapher.course.gradebook.Scores;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.Points;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.grading.Slip;
import org.telegrapher.grading.Verdict;

/**
 * The figures behind an assignment's charts.
 *
 * @param started how many students have a marked answer; the totals are of these alone
 * @param distribution how many fall in each tenth of the full score; the last includes full marks
 * @param slips the commonest first
 */
public record Statistics(
    int students,
    int started,
    double maxTotal,
    double mean,
    double median,
    List<Integer> distribution,
    List<PartRate> parts,
    List<SlipCount> slips) {
  private static final int BINS = 10;

  /** How many students answered a part, and how the answers that count were marked. */
  public record PartRate(ScoredPart part, int answered, int correct, int carried) {
    /** The fraction of those who answered. */
    public double success() {
      return answered == 0 ? 0 : (double) correct / answered;
    }
  }

  /** How many students made a slip in any attempt, and the part where most of them did. */
  public record SlipCount(Slip slip, int students, PartId commonestPart) {}

  static Statistics of(Scores scores, List<Answer> wrongAnswers) {
    double[] totals =
        scores.lines().stream()
            .filter(Scores.Line::started)
            .mapToDouble(Scores.Line::total)
            .sorted()
            .toArray();
    int count = totals.length;
    double max = scores.maxTotal();
    int[] bins = new int[BINS];
    for (double total : totals) {
      bins[max == 0 ? 0 : Math.min(BINS - 1, (int) Points.rounded(BINS * total / max))]++;
    }
    return new Statistics(
        scores.lines().size(),
        count,
        max,
        Points.rounded(Arrays.stream(totals).average().orElse(0)),
        count == 0 ? 0 : Points.rounded((totals[(count - 1) / 2] + totals[count / 2]) / 2),
        Arrays.stream(bins).boxed().toList(),
        IntStream.range(0, scores.parts().size()).mapToObj(column -> rate(scores, column)).toList(),
        slips(wrongAnswers));
  }

  private static PartRate rate(Scores scores, int column) {
    List<Verdict> verdicts =
        scores.lines().stream()
            .flatMap(line -> line.parts().get(column).verdict().stream())
            .toList();
    return new PartRate(
        scores.parts().get(column),
        verdicts.size(),
        Collections.frequency(verdicts, Verdict.CORRECT),
        Collections.frequency(verdicts, Verdict.CARRIED));
  }

  private static List<SlipCount> slips(List<Answer> answers) {
    Map<Slip, Map<PartId, Set<Long>>> makers = new EnumMap<>(Slip.class);
    for (Answer answer : answers) {
      for (Slip slip : answer.outcome().slips()) {
        makers
            .computeIfAbsent(slip, key -> new LinkedHashMap<>())
            .computeIfAbsent(answer.part(), key -> new HashSet<>())
            .add(answer.student());
      }
    }
    List<SlipCount> counts = new ArrayList<>();
    makers.forEach(
        (slip, byPart) -> {
          int students = (int) byPart.values().stream().flatMap(Set::stream).distinct().count();
          PartId commonest =
              Collections.max(
                      byPart.entrySet(), Comparator.comparingInt(entry -> entry.getValue().size()))
                  .getKey();
          counts.add(new SlipCount(slip, students, commonest));
        });
    counts.sort(Comparator.comparingInt(SlipCount::students).reversed());
    return counts;
  }
}
