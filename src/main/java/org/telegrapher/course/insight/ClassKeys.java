package org.telegrapher.course.insight;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.numbers.complex.Complex;

/** Every student's key to one part, searchable by value. */
final class ClassKeys {
  private static final double CLOSE = 0.01;

  private final NavigableMap<Double, List<Held>> byMagnitude = new TreeMap<>();

  private record Held(long student, Complex key) {}

  static boolean close(Complex answer, Complex key) {
    return answer.subtract(key).abs() <= CLOSE * key.abs();
  }

  /** Zero and infinity are anyone's guess, so they are left out. */
  void add(long student, Complex key) {
    if (key.isFinite() && key.abs() > 0) {
      byMagnitude.computeIfAbsent(key.abs(), size -> new ArrayList<>()).add(new Held(student, key));
    }
  }

  /** The students for whom this answer would be right. */
  List<Long> holders(Complex answer) {
    if (!answer.isFinite()) {
      return List.of();
    }
    double size = answer.abs();
    return byMagnitude.subMap(size / (1 + CLOSE), true, size / (1 - CLOSE), true).values().stream()
        .flatMap(List::stream)
        .filter(held -> close(answer, held.key()))
        .map(Held::student)
        .toList();
  }
}
