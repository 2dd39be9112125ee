package org.telegrapher.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Finds students from an id or an email that is not quite as the roster has it. */
final class NearIds {
  private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([. ']\\d{3})+");
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");
  private static final int NEIGHBOURS = 12;

  private final NavigableMap<String, List<Student>> byKey = new TreeMap<>();
  private final NavigableMap<String, List<Student>> byReversedKey = new TreeMap<>();

  NearIds(List<Student> students) {
    for (Student student : students) {
      for (String key : new LinkedHashSet<>(List.of(key(student.id()), key(student.email())))) {
        if (!key.isEmpty()) {
          List<Student> sharing = byKey.computeIfAbsent(key, unused -> new ArrayList<>(1));
          sharing.add(student);
          byReversedKey.put(reversed(key), sharing);
        }
      }
    }
  }

  List<Student> fitting(String typed) {
    return List.copyOf(byKey.getOrDefault(key(typed), List.of()));
  }

  /**
   * Up to three ids or emails that look most like this one. One slip leaves the start or the end
   * whole, so only neighbours in those two orders are measured, however large the class.
   */
  List<String> nearest(String typed) {
    String key = key(typed.substring(0, Math.min(typed.length(), RosterFile.ID_LENGTH)));
    Set<Student> neighbours = new LinkedHashSet<>();
    addNeighbours(byKey, key, neighbours);
    addNeighbours(byReversedKey, reversed(key), neighbours);
    String spelt = Spelling.plain(typed).toLowerCase(Locale.ROOT);
    return neighbours.stream()
        .map(
            student ->
                key.contains("@") && !student.email().isEmpty() ? student.email() : student.id())
        .distinct()
        .map(id -> Map.entry(id, distance(spelt, id.toLowerCase(Locale.ROOT))))
        .sorted(
            Map.Entry.<String, Integer>comparingByValue()
                .thenComparing(Map.Entry::getKey, Comparator.naturalOrder()))
        .limit(3)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static void addNeighbours(
      NavigableMap<String, List<Student>> order, String key, Set<Student> into) {
    for (Map<String, List<Student>> side :
        List.of(order.tailMap(key, true), order.headMap(key, false).descendingMap())) {
      var neighbours = side.values().iterator();
      for (int i = 0; i < NEIGHBOURS && neighbours.hasNext(); i++) {
        into.add(neighbours.next().get(0));
      }
    }
  }

  /** The edits between two texts, counting two exchanged neighbours as one. */
  private static int distance(String typed, String id) {
    int length = Math.min(typed.length(), RosterFile.ID_LENGTH);
    int[][] edits = new int[length + 1][id.length() + 1];
    for (int i = 0; i <= length; i++) {
      for (int j = 0; j <= id.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int changed = edits[i - 1][j - 1] + (typed.charAt(i - 1) == id.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(changed, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && typed.charAt(i - 1) == id.charAt(j - 2)
            && typed.charAt(i - 2) == id.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[length][id.length()];
  }

  private static String key(String id) {
    String plain = Spelling.unformatted(Spelling.plain(id)).toLowerCase(Locale.ROOT);
    String ungrouped = GROUPED.matcher(plain).matches() ? Spelling.bare(plain) : plain;
    return LEADING_ZEROS.matcher(ungrouped).replaceFirst("");
  }

  private static String reversed(String key) {
    return new StringBuilder(key).reverse().toString();
  }
}
