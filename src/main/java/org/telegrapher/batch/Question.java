package org.telegrapher.batch;

import java.util.ArrayList;
import java.util.List;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Template;

/**
 * One part of one problem of a set.
 *
 * @param problemIndex the problem's place in the set
 * @param index the part's place among all the parts of the set
 */
public record Question(Template problem, Part part, int problemIndex, int index) {
  public static List<Question> allOf(List<Template> problems) {
    List<Question> questions = new ArrayList<>();
    for (int i = 0; i < problems.size(); i++) {
      for (Part part : problems.get(i).parts()) {
        questions.add(new Question(problems.get(i), part, i, questions.size()));
      }
    }
    return List.copyOf(questions);
  }

  /** As a wide file's column is headed: {@code problem.part}. */
  public String name() {
    return problem.id() + "." + part.id();
  }
}
