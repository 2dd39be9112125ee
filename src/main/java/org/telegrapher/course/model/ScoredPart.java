package org.telegrapher.course.model;

import java.util.List;
import java.util.Optional;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Template;
import org.telegrapher.message.Refusal;

/** A part with the assignment's own points and tolerance. */
public record ScoredPart(PartId id, Template problem, Part part, boolean dropped) {
  /** A template's part, or a refusal that lists its parts. */
  public static Part named(Template problem, String partId) {
    Optional<Part> part = problem.part(partId);
    if (part.isEmpty()) {
      List<String> ids = problem.parts().stream().map(Part::id).toList();
      throw Refusal.of("course.no-part", problem.id(), partId, ids);
    }
    return part.get();
  }

  public double maxScore() {
    return dropped ? 0 : part.points();
  }
}
