package org.telegrapher.store.sql;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.telegrapher.bank.Template;
import org.telegrapher.course.model.Assignment;

/**
 * Saves parsing templates on every request. Each use checks the revision in the database, and a
 * revision is random and never reused, so neither another server nor a rollback can make it stale.
 */
public final class AssignmentCache {
  private final Map<Long, Assignment> byKey = new ConcurrentHashMap<>();

  Optional<Assignment> get(long key, long revision) {
    return Optional.ofNullable(byKey.get(key)).filter(kept -> kept.revision() == revision);
  }

  /** The template with this source, parsed only if no earlier revision had it. */
  Template template(long key, String id, String source) {
    return Stream.ofNullable(byKey.get(key))
        .flatMap(earlier -> earlier.problems().stream())
        .filter(problem -> problem.source().equals(source))
        .findFirst()
        .orElseGet(() -> Template.parse(id + ".yaml", source));
  }

  void put(Assignment assignment) {
    byKey.put(assignment.key(), assignment);
  }

  void remove(long key) {
    byKey.remove(key);
  }
}
