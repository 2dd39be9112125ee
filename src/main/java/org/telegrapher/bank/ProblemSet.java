package org.telegrapher.bank;

import java.util.List;
import org.telegrapher.message.Words;

/** Problems that are issued together, in order. */
public record ProblemSet(String id, Words title, List<Template> problems) {
  public ProblemSet {
    problems = List.copyOf(problems);
  }
}
