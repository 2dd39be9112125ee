package org.telegrapher.web.teach.assignment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telegrapher.bank.ProblemSet;
import org.telegrapher.bank.Template;
import org.telegrapher.course.Campus;
import org.telegrapher.course.assignment.Assignments;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Rules;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;
import org.telegrapher.web.teach.page.FormState;
import org.telegrapher.web.teach.page.Ids;
import org.telegrapher.web.teach.page.Places;
import org.telegrapher.web.teach.page.Visit;

/** Making an assignment, and choosing a draft's problems from the bank. */
public final class BuilderPages {
  private final Campus campus;

  /**
   * @param topics the bank's problems, a list for each topic
   */
  public record Builder(FormState form, List<ProblemSet> sets, List<List<Template>> topics) {}

  public BuilderPages(Campus campus) {
    this.campus = campus;
  }

  public void blank(Visit visit) {
    visit.show("assignment/new", builder(RulesForm.of(Rules.DEFAULT, visit.course().zone())));
  }

  public void create(Visit visit) {
    Course course = visit.course();
    visit.attempt(
        form -> {
          Optional<ProblemSet> set =
              Optional.of(form.text("set")).filter(id -> !id.isEmpty()).map(campus.bank()::set);
          List<Template> problems = chosen(form, set.map(ProblemSet::problems).orElse(List.of()));
          Words title = title(form, set, course);
          Rules rules = RulesForm.read(form, Rules.DEFAULT, course.zone());
          if (form.ticked("publish")) {
            RulesForm.requireStillToClose(form, rules, campus.clock().instant());
          }
          Assignment made =
              Ids.create(
                  form,
                  form.text("title").isBlank() && set.isPresent()
                      ? set.get().id()
                      : title.in(Language.EN),
                  "assignment",
                  id ->
                      store(
                          visit,
                          form.ticked("publish"),
                          new Assignments.Plan(id, title, problems, form.text("seed"), rules)));
          visit.redirect(
              Places.to(made),
              Message.of(made.published() ? "teach.done.published" : "teach.done.saved"));
        },
        form -> visit.show("assignment/new", builder(form)));
  }

  public void problems(Visit visit) {
    FormState form = new FormState().set("problem", ids(visit.assignment().problems()));
    visit.show("assignment/problems", builder(form));
  }

  public void choose(Visit visit) {
    Assignment draft = visit.assignment();
    visit.attempt(
        form -> {
          // One that has left the bank has no box to tick, and stays.
          List<String> offered = ids(campus.bank().problems());
          Stream<String> retired =
              ids(draft.problems()).stream().filter(id -> !offered.contains(id));
          form.set("problem", Stream.concat(form.all("problem").stream(), retired).toList());
          List<Template> kept = form.ticked("problem") ? draft.problems() : List.of();
          campus.assignments().setProblems(draft, chosen(form, kept));
          visit.redirect(Places.to(draft), Message.of("teach.done.saved"));
        },
        form -> visit.show("assignment/problems", builder(form)));
  }

  /** Moves one problem of a draft up or down, or takes it out. */
  public void arrange(Visit visit) {
    Assignment draft = visit.assignment();
    List<Template> problems = new ArrayList<>(draft.problems());
    int place = problems.indexOf(draft.problem(visit.form().text("problem")));
    switch (visit.form().text("move")) {
      case "up" -> Collections.swap(problems, place, Math.max(0, place - 1));
      case "down" -> Collections.swap(problems, place, Math.min(problems.size() - 1, place + 1));
      case "out" -> problems.remove(place);
      default -> {}
    }
    campus.assignments().setProblems(draft, problems);
    visit.redirect(Places.to(draft) + "#problems");
  }

  private Assignment store(Visit visit, boolean publish, Assignments.Plan plan) {
    return publish
        ? campus.assignments().createPublished(visit.instructor(), visit.course(), plan)
        : campus.assignments().create(visit.course(), plan);
  }

  /**
   * The ticked problems: first those of the starting list, in its order. With no tick, that list.
   */
  private List<Template> chosen(FormState form, List<Template> start) {
    List<String> ticked = form.all("problem");
    List<String> started = ids(start);
    List<Template> problems =
        Stream.concat(
                start.stream().filter(each -> ticked.isEmpty() || ticked.contains(each.id())),
                ticked.stream().filter(id -> !started.contains(id)).map(campus.bank()::problem))
            .toList();
    if (problems.isEmpty()) {
      throw form.blame("problem", Message.of("teach-build.none-chosen"));
    }
    return problems;
  }

  private Words title(FormState form, Optional<ProblemSet> set, Course course) {
    if (!form.text("title").isBlank()) {
      return Words.same(form.text("title"));
    }
    int number = campus.assignments().list(course).size() + 1;
    return set.map(ProblemSet::title).orElse(Words.of(Message.of("teach-build.numbered", number)));
  }

  private Builder builder(FormState form) {
    Map<String, List<Template>> topics =
        campus.bank().problems().stream()
            .collect(
                Collectors.groupingBy(Template::topic, LinkedHashMap::new, Collectors.toList()));
    return new Builder(form, campus.bank().sets(), List.copyOf(topics.values()));
  }

  private static List<String> ids(List<Template> problems) {
    return problems.stream().map(Template::id).toList();
  }
}
