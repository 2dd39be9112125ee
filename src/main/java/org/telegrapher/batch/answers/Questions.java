package org.telegrapher.batch.answers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.telegrapher.bank.Template;
import org.telegrapher.batch.Question;
import org.telegrapher.batch.Spelling;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;

/** Finds a part of a set by the names that a file gives it. */
final class Questions {
  sealed interface Lookup {}

  record Known(Question question) implements Lookup {}

  record Unknown(String problem, String part, Message why) implements Lookup {}

  private final List<Template> problems;
  private final List<Question> all;
  private final Map<String, Map<String, Known>> byIds = new HashMap<>();

  Questions(List<Template> problems) {
    this.problems = problems;
    this.all = Question.allOf(problems);
    for (Question question : all) {
      byIds
          .computeIfAbsent(question.problem().id(), id -> new HashMap<>())
          .put(question.part().id(), new Known(question));
    }
  }

  List<Question> all() {
    return all;
  }

  /** Case, width and punctuation are overlooked, and so is a missing name, if one part fits. */
  Lookup find(String problem, String part) {
    Known exact = byIds.getOrDefault(problem, Map.of()).get(part);
    if (exact != null) {
      return exact;
    }
    if (problem.isEmpty() != part.isEmpty()) {
      String both = Spelling.plain(problem + part);
      int dot = both.lastIndexOf('.');
      if (dot > 0 && dot < both.length() - 1) {
        return find(both.substring(0, dot), both.substring(dot + 1));
      }
    }
    List<Template> named = problem.isEmpty() ? problems : problemsNamed(problem);
    if (named.isEmpty()) {
      List<String> ids = Spelling.firstFew(problems.stream().map(Template::id).toList());
      return new Unknown(problem, part, Message.of("answers.unknown-problem", problem, ids));
    }
    List<Question> parts =
        all.stream().filter(question -> named.contains(question.problem())).toList();
    List<Question> fitting =
        part.isEmpty() ? parts : fitting(parts, part, question -> List.of(question.part().id()));
    if (fitting.size() == 1) {
      return new Known(fitting.get(0));
    }
    List<String> ids = parts.stream().map(question -> question.part().id()).toList();
    if (problem.isEmpty()) {
      return new Unknown(problem, part, Message.of("answers.no-problem"));
    }
    return new Unknown(
        problem,
        part,
        part.isEmpty()
            ? Message.of("answers.no-part", problem, ids)
            : Message.of("answers.unknown-part", problem, part, ids));
  }

  List<Template> problemsNamed(String name) {
    return fitting(
        problems,
        name,
        problem ->
            List.of(
                problem.id(), problem.title().in(Language.EN), problem.title().in(Language.JA)));
  }

  /** The closest kind of fit wins, since a problem may have both a part L and a part l. */
  private static <T> List<T> fitting(List<T> items, String typed, Function<T, List<String>> names) {
    String plain = Spelling.plain(typed);
    List<T> same = items.stream().filter(item -> names.apply(item).get(0).equals(plain)).toList();
    String bare = Spelling.bare(typed);
    if (!same.isEmpty() || bare.isEmpty()) {
      return same;
    }
    return items.stream()
        .filter(item -> names.apply(item).stream().map(Spelling::bare).anyMatch(bare::equals))
        .toList();
  }
}
