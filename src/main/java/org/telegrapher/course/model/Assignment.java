package org.telegrapher.course.model;

import java.util.ArrayList;
import java.util.List;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Tolerance;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.message.Words;

/**
 * An assignment as its instructor sees it, at one moment. It holds the seed, so it is never handed
 * to a student's page.
 *
 * @param revision differs after any change but a student's submission
 * @param problems frozen when they were added, whatever happens to the bank
 */
public record Assignment(
    long key,
    long revision,
    Course course,
    String id,
    Words title,
    String seed,
    boolean published,
    Rules rules,
    Marking marking,
    List<Template> problems) {

  public Assignment {
    problems = List.copyOf(problems);
  }

  public Template problem(String problemId) {
    for (Template problem : problems) {
      if (problem.id().equals(problemId)) {
        return problem;
      }
    }
    List<String> ids = problems.stream().map(Template::id).toList();
    throw Refusal.of("course.no-problem", problemId, ids);
  }

  /** Every part, in the order of the gradebook's columns. */
  public List<ScoredPart> parts() {
    return problems.stream().flatMap(problem -> parts(problem).stream()).toList();
  }

  public List<ScoredPart> parts(Template problem) {
    List<ScoredPart> parts = new ArrayList<>();
    for (Part part : problem.parts()) {
      parts.add(scored(problem, part));
    }
    return parts;
  }

  public ScoredPart part(PartId partId) {
    Template problem = problem(partId.problem());
    return scored(problem, ScoredPart.named(problem, partId.part()));
  }

  public Assignment requirePublished() {
    if (!published) {
      throw Denied.Kind.CONFLICT.because(Message.of("course.still-draft"));
    }
    return this;
  }

  public double maxScore() {
    return parts().stream().mapToDouble(ScoredPart::maxScore).sum();
  }

  /** Whether the other has the same seed and templates. */
  public boolean drawsAs(Assignment other) {
    return seed.equals(other.seed)
        && problems.stream()
            .map(Template::source)
            .toList()
            .equals(other.problems.stream().map(Template::source).toList());
  }

  public Assignment with(Words newTitle, Rules newRules) {
    return new Assignment(
        key, revision, course, id, newTitle, seed, published, newRules, marking, problems);
  }

  public Assignment withMarking(Marking next) {
    return new Assignment(key, revision, course, id, title, seed, published, rules, next, problems);
  }

  public Assignment withProblems(List<Template> next, String nextSeed) {
    return new Assignment(
        key, revision, course, id, title, nextSeed, published, rules, marking, next);
  }

  public Assignment withPublished(boolean next) {
    return new Assignment(key, revision, course, id, title, seed, next, rules, marking, problems);
  }

  private ScoredPart scored(Template problem, Part original) {
    PartId partId = new PartId(problem.id(), original.id());
    Marking.Change change = marking.of(partId);
    Part part = original;
    if (change.points().isPresent()) {
      part = part.withPoints(change.points().getAsDouble());
    }
    if (change.tolerance().isPresent()) {
      part = part.withTolerance(Tolerance.relative(change.tolerance().getAsDouble()));
    }
    return new ScoredPart(partId, problem, part, change.dropped());
  }
}
