package org.telegrapher.course.gradebook;

import java.util.ArrayList;
import java.util.List;
import org.telegrapher.bank.Template;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.PartScore;
import org.telegrapher.course.model.Points;
import org.telegrapher.course.model.ScoredPart;

/**
 * What counts in one assignment, for every student who has not been dropped.
 *
 * @param parts the columns
 */
public record Scores(Assignment assignment, List<ScoredPart> parts, List<Line> lines) {

  /** One student's scores, in the order of the columns. */
  public record Line(Enrolment student, List<PartScore> parts, double total) {
    /** Whether they have a marked answer or an override. */
    public boolean started() {
      return parts.stream()
          .anyMatch(part -> part.counting().isPresent() || part.override().isPresent());
    }
  }

  public double maxTotal() {
    return Points.rounded(parts.stream().mapToDouble(ScoredPart::maxScore).sum());
  }

  /** The student's total for each problem, in the assignment's order. */
  public List<Double> byProblem(Line line) {
    List<Double> totals = new ArrayList<>();
    int column = 0;
    for (Template problem : assignment.problems()) {
      double total = 0;
      for (int i = 0; i < problem.parts().size(); i++) {
        total += line.parts().get(column++).score();
      }
      totals.add(Points.rounded(total));
    }
    return totals;
  }
}
