package org.telegrapher.course.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.PartScore;
import org.telegrapher.course.model.Points;
import org.telegrapher.course.model.ScoreOverride;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.model.Terms;
import org.telegrapher.course.storage.AnswerTable;
import org.telegrapher.course.storage.Tables;

/** Gathers a class's marked answers, and works out what counts. */
final class Tally implements AnswerTable.Entries {
  private final Assignment assignment;
  private final List<Enrolment> students;
  private final Map<Long, Extension> extensions;
  private final Map<Cell, ScoreOverride> overrides = new HashMap<>();
  private final Map<Cell, List<PartScore.Entry>> entries = new HashMap<>();

  private record Cell(long student, PartId part) {}

  Tally(Tables tables, Assignment assignment) {
    this.assignment = assignment;
    this.students = tables.students().active(assignment.course());
    this.extensions = tables.assignments().extensions(assignment);
    for (ScoreOverride override : tables.answers().overrides(assignment)) {
      overrides.put(new Cell(override.student(), override.part()), override);
    }
  }

  @Override
  public void accept(long student, PartId part, PartScore.Entry entry) {
    entries.computeIfAbsent(new Cell(student, part), cell -> new ArrayList<>(2)).add(entry);
  }

  Scores scores() {
    List<ScoredPart> parts = assignment.parts();
    List<Scores.Line> lines = new ArrayList<>(students.size());
    for (Enrolment student : students) {
      Terms terms =
          new Terms(assignment.rules(), extensions.getOrDefault(student.key(), Extension.NONE));
      List<PartScore> scores = new ArrayList<>(parts.size());
      double total = 0;
      for (ScoredPart part : parts) {
        Cell cell = new Cell(student.key(), part.id());
        PartScore score =
            PartScore.of(
                part,
                terms,
                entries.getOrDefault(cell, List.of()),
                Optional.ofNullable(overrides.get(cell)));
        scores.add(score);
        total += score.score();
      }
      lines.add(new Scores.Line(student, scores, Points.rounded(total)));
    }
    return new Scores(assignment, parts, lines);
  }
}
