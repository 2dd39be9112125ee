package org.telegrapher.web.teach.page;

import java.util.List;

/**
 * One page of a long list.
 *
 * @param number from 1
 * @param total how many the whole list has
 */
public record Paging<T>(List<T> items, int number, int total) {
  private static final int SIZE = 100;

  /** The nearest page there is to the one asked for. */
  static <T> Paging<T> of(List<T> all, String asked) {
    int wanted = asked.matches("\\d{1,9}") ? Integer.parseInt(asked) : 1;
    int number = Math.max(1, Math.min(wanted, (all.size() + SIZE - 1) / SIZE));
    List<T> items = all.subList((number - 1) * SIZE, Math.min(all.size(), number * SIZE));
    return new Paging<>(items, number, all.size());
  }

  public int first() {
    return (number - 1) * SIZE + 1;
  }

  public int last() {
    return first() + items.size() - 1;
  }
}
