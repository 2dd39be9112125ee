package org.telegrapher.course.storage;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.telegrapher.bank.Givens;
import org.telegrapher.course.model.Assignment;

/** The givens that each student was issued. They never change. */
public interface IssueTable {
  /** One student's variant of one problem. */
  record Issue(long student, String problem, Givens givens, boolean solutionSeen) {}

  /** Keeps any that is there already, and passes over a student who has been deleted. */
  void add(Assignment assignment, List<Issue> issues, int generatorVersion);

  List<Issue> all(Assignment assignment);

  List<Issue> of(Assignment assignment, long student);

  Optional<Issue> find(Assignment assignment, long student, String problem);

  /** The keys of the assignments in which anyone has these givens. */
  Set<Long> assignmentsWith(Givens givens);

  void noteSolutionSeen(Assignment assignment, long student, String problem);

  /** The keys of the students who have opened any solution. */
  Set<Long> sawSolutions(Assignment assignment);

  void forgetSolutionsSeen(Assignment assignment, long student);

  void removeAll(Assignment assignment);
}
