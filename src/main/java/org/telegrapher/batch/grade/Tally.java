package org.telegrapher.batch.grade;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.telegrapher.batch.Rejection;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Message;

/** Counts for the summary. */
final class Tally {
  private static final int REJECTIONS_SHOWN = 10;

  private final Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
  private final Map<Concern, Integer> concerns = new EnumMap<>(Concern.class);
  private final Set<Rejection> firstRejections = new LinkedHashSet<>();
  private boolean moreRejections;

  void count(Verdict verdict) {
    verdicts.merge(verdict, 1, Integer::sum);
  }

  void count(Concern concern) {
    concerns.merge(concern, 1, Integer::sum);
  }

  /** A wide row is rejected once for each of its answers, but told of once. */
  void remember(Rejection rejection) {
    if (firstRejections.size() < REJECTIONS_SHOWN) {
      firstRejections.add(rejection);
    } else {
      moreRejections |= !firstRejections.contains(rejection);
    }
  }

  void add(Tally other) {
    other.verdicts.forEach((verdict, count) -> verdicts.merge(verdict, count, Integer::sum));
    other.concerns.forEach((concern, count) -> concerns.merge(concern, count, Integer::sum));
    other.firstRejections.forEach(this::remember);
    moreRejections |= other.moreRejections;
  }

  int of(Verdict verdict) {
    return verdicts.getOrDefault(verdict, 0);
  }

  List<Message> inWords() {
    List<Message> lines = new ArrayList<>();
    lines.add(
        Message.of(
            "grade.counts",
            verdicts.values().stream().mapToInt(Integer::intValue).sum(),
            of(Verdict.CORRECT),
            of(Verdict.CARRIED),
            of(Verdict.INCORRECT),
            of(Verdict.INVALID),
            of(Verdict.BLANK),
            of(Verdict.REJECTED)));
    firstRejections.forEach(
        rejection -> lines.add(Message.of("grade.rejected", rejection.inWords())));
    if (moreRejections) {
      lines.add(Message.of("grade.more-rejected"));
    }
    List<Message> review = new ArrayList<>();
    concerns.forEach(
        (concern, count) -> review.add(Message.of("grade.concern." + concern.id(), count)));
    lines.add(
        review.isEmpty()
            ? Message.of("grade.nothing-to-review")
            : Message.of("grade.to-review", review));
    return lines;
  }
}
