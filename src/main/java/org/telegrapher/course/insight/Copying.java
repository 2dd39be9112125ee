package org.telegrapher.course.insight;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Key;
import org.telegrapher.bank.Variant;
import org.telegrapher.course.insight.Insights.Likeness;
import org.telegrapher.course.insight.Insights.Match;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.grading.Marker;
import org.telegrapher.grading.Preview;

/**
 * Finds wrong answers that are right for one classmate on several parts.
 *
 * <p>In a large class single matches happen by chance, and the parts of one problem match together
 * when a slip turns one student's givens into another's. So a match is evidence only if no known
 * slip explains it and few classmates share the key, and the evidence must span two problems where
 * the assignment has them.
 */
final class Copying {
  private static final int FEWEST_VALUES = 3;
  private static final double COMMON_SHARE = 0.02;
  private static final int NEVER_COMMON = 3;

  private final Assignment assignment;
  private final Map<Long, Enrolment> students = new LinkedHashMap<>();
  private final Map<Long, List<Variant>> variants;
  private final Map<PartId, ScoredPart> parts = new LinkedHashMap<>();
  private final Map<PartId, ClassKeys> keys = new HashMap<>();

  private record Hit(Answer answer, Complex value, boolean telling) {}

  Copying(Assignment assignment, List<Enrolment> enrolled, Map<Long, List<Variant>> variants) {
    this.assignment = assignment;
    this.variants = variants;
    enrolled.forEach(student -> students.put(student.key(), student));
    for (ScoredPart part : assignment.parts()) {
      if (part.part().ask() instanceof Ask.Value) {
        parts.put(part.id(), part);
      }
    }
  }

  List<Likeness> find(List<Answer> wrongAnswers) {
    Map<Long, List<Answer>> byStudent =
        wrongAnswers.stream()
            .filter(answer -> parts.containsKey(answer.part()))
            .collect(Collectors.groupingBy(Answer::student));
    List<Likeness> found = new ArrayList<>();
    for (Enrolment student : students.values()) {
      hits(byStudent.getOrDefault(student.key(), List.of())).entrySet().stream()
          .filter(entry -> convincing(entry.getValue().values()))
          .max(Comparator.comparingInt(entry -> entry.getValue().size()))
          .ifPresent(best -> found.add(likeness(student, best.getKey(), best.getValue())));
    }
    found.sort(Comparator.comparingInt(likeness -> -likeness.matches().size()));
    return found;
  }

  /** One student's matches, by classmate and part. */
  private Map<Long, Map<PartId, Hit>> hits(List<Answer> answers) {
    Map<Long, Map<PartId, Hit>> hits = new LinkedHashMap<>();
    for (Answer answer : answers) {
      ScoredPart part = requireNonNull(parts.get(answer.part()));
      if (Marker.preview(part.part(), answer.typed()) instanceof Preview.Read read
          && read.value().isPresent()) {
        Complex value = read.value().get();
        List<Long> holders = keys.computeIfAbsent(part.id(), id -> classKeys(part)).holders(value);
        boolean telling =
            answer.outcome().slips().isEmpty()
                && !holders.contains(answer.student())
                && holders.size() <= Math.max(NEVER_COMMON, COMMON_SHARE * students.size());
        for (long classmate : holders) {
          hits.computeIfAbsent(classmate, key -> new HashMap<>())
              .merge(part.id(), new Hit(answer, value, telling), (a, b) -> a.telling() ? a : b);
        }
      }
    }
    return hits;
  }

  private boolean convincing(Collection<Hit> hits) {
    if (hits.size() < FEWEST_VALUES) {
      return false;
    }
    // Equal parts, as A and D are, are one piece of evidence.
    List<Complex> values = new ArrayList<>();
    Set<String> problems = new HashSet<>();
    for (Hit hit : hits) {
      if (hit.telling() && values.stream().noneMatch(seen -> ClassKeys.close(hit.value(), seen))) {
        values.add(hit.value());
        problems.add(hit.answer().part().problem());
      }
    }
    long numericProblems = parts.keySet().stream().map(PartId::problem).distinct().count();
    return values.size() >= FEWEST_VALUES && problems.size() >= Math.min(2, numericProblems);
  }

  private Likeness likeness(Enrolment student, long classmate, Map<PartId, Hit> hits) {
    List<Match> matches = new ArrayList<>();
    for (ScoredPart part : parts.values()) {
      Hit hit = hits.get(part.id());
      if (hit != null) {
        Answer answer = hit.answer();
        matches.add(
            new Match(
                part.id(),
                answer.typed().text(),
                answer.at(),
                key(student.key(), part).text(),
                key(classmate, part).text()));
      }
    }
    return new Likeness(student, requireNonNull(students.get(classmate)), matches);
  }

  private ClassKeys classKeys(ScoredPart part) {
    ClassKeys all = new ClassKeys();
    for (long student : students.keySet()) {
      key(student, part).value().ifPresent(value -> all.add(student, value));
    }
    return all;
  }

  private Key key(long student, ScoredPart part) {
    int problem = assignment.problems().indexOf(part.problem());
    return requireNonNull(variants.get(student)).get(problem).key(part.part());
  }
}
