package org.telegrapher.course.model;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.telegrapher.grading.Verdict;

/**
 * What one student has for one part. It is worked out when asked for, so that an extension, a
 * withdrawn upload or a change of rules needs no rewriting.
 *
 * @param penalty the points lost by being late, already taken from the score
 */
public record PartScore(
    Optional<Entry> counting, double score, double penalty, Optional<ScoreOverride> override) {
  private static final PartScore NOTHING = new PartScore(Optional.empty(), 0, 0, Optional.empty());
  private static final Comparator<Entry> IN_TIME =
      Comparator.comparing(Entry::at).thenComparingLong(Entry::answer);

  /** As much of a marked answer as scoring needs. */
  public record Entry(
      long answer, Verdict verdict, double credit, Instant at, boolean timed, int attempt) {
    private double kept(Terms terms) {
      return timed ? credit * (1 - terms.penalty(at)) : credit;
    }
  }

  public static PartScore of(
      ScoredPart part, Terms terms, List<Entry> entries, Optional<ScoreOverride> override) {
    if (entries.isEmpty() && override.isEmpty()) {
      return NOTHING;
    }
    Optional<Entry> counting =
        entries.isEmpty() ? Optional.empty() : Optional.of(counting(terms, entries));
    if (override.isPresent()) {
      return new PartScore(counting, part.dropped() ? 0 : override.get().score(), 0, override);
    }
    Entry entry = counting.orElseThrow();
    double score = entry.kept(terms) * part.maxScore();
    return new PartScore(counting, score, entry.credit() * part.maxScore() - score, override);
  }

  /** What this answer is worth by itself, among the others to its part. */
  public static PartScore ofOne(ScoredPart part, Terms terms, Entry entry, List<Entry> others) {
    return of(part, terms, List.of(firstSending(entry, others)), Optional.empty());
  }

  public Optional<Verdict> verdict() {
    return counting.map(Entry::verdict);
  }

  private static Entry counting(Terms terms, List<Entry> entries) {
    if (entries.size() == 1) {
      return entries.get(0);
    }
    Comparator<Entry> byWorth =
        Comparator.<Entry>comparingDouble(entry -> entry.kept(terms))
            .thenComparingDouble(Entry::credit)
            .thenComparing(IN_TIME);
    List<Entry> contenders =
        switch (terms.rules().counting()) {
          case BEST -> entries;
          case LAST -> sendings(Collections.max(entries, IN_TIME), entries);
        };
    return firstSending(Collections.max(contenders, byWorth), entries);
  }

  /** A repeat is free, so it cannot lose what the same answer earned before. */
  private static List<Entry> sendings(Entry answer, List<Entry> entries) {
    return answer.attempt() == 0
        ? List.of(answer)
        : entries.stream().filter(other -> other.attempt() == answer.attempt()).toList();
  }

  /** An answer that was on time does not become late by being sent again. */
  private static Entry firstSending(Entry entry, List<Entry> entries) {
    Entry first = entry;
    for (Entry other : entries) {
      if (entry.attempt() > 0
          && other.attempt() == entry.attempt()
          && other.credit() == entry.credit()
          && other.at().isBefore(first.at())) {
        first = other;
      }
    }
    return first;
  }
}
