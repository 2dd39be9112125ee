package org.telegrapher.web.teach.courses;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.telegrapher.course.Campus;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.web.page.Links;
import org.telegrapher.web.teach.page.FormState;
import org.telegrapher.web.teach.page.Ids;
import org.telegrapher.web.teach.page.Places;
import org.telegrapher.web.teach.page.Visit;

/** The list of courses, and each course's front page and settings. */
public final class CoursePages {
  private final Campus campus;

  public record Home(List<Card> courses, FormState form, List<String> zones) {}

  public record Card(Course course, int students, int assignments) {}

  public record Front(int students, List<Assignment> assignments) {}

  /**
   * @param instructors those whom an administrator may hand the course to
   */
  public record Settings(FormState form, List<String> zones, List<Instructor> instructors) {}

  public CoursePages(Campus campus) {
    this.campus = campus;
  }

  public void home(Visit visit) {
    showHome(visit, new FormState());
  }

  public void create(Visit visit) {
    visit.attempt(
        form -> {
          String title = form.text("title");
          ZoneId zone = zone(form);
          Language language = language(form);
          Course course =
              Ids.create(
                  form,
                  title,
                  "course",
                  id -> campus.courses().create(visit.instructor(), id, title, zone, language));
          visit.redirect(Places.to(course));
        },
        form -> showHome(visit, form));
  }

  public void front(Visit visit) {
    List<Assignment> assignments = campus.assignments().list(visit.course());
    visit.show("courses/front", new Front(visit.students().size(), assignments));
  }

  public void settings(Visit visit) {
    showSettings(visit, new FormState());
  }

  public void save(Visit visit) {
    Course course = visit.course();
    visit.attempt(
        form -> {
          boolean practice = form.ticked("practice");
          campus.courses().update(course, form.text("title"), zone(form), language(form), practice);
          visit.redirect(Places.to(course) + "/settings", Message.of("teach.done.saved"));
        },
        form -> showSettings(visit, form.set("practice", form.ticked("practice"))));
  }

  public void handOver(Visit visit) {
    Course course = visit.course();
    campus.accounts().handOver(visit.instructor(), course, visit.form().text("login"));
    visit.redirect(Places.to(course) + "/settings", Message.of("teach.done.saved"));
  }

  public void delete(Visit visit) {
    Course course = visit.course();
    visit.attempt(
        form -> {
          form.requireConfirmation(course.id());
          campus.erasure().deleteCourse(course);
          visit.redirect(Links.TEACH, Message.of("teach.done.deleted"));
        },
        form -> showSettings(visit, form));
  }

  private void showHome(Visit visit, FormState typed) {
    List<Card> cards = campus.courses().list(visit.instructor()).stream().map(this::card).toList();
    FormState form =
        new FormState()
            .set("zone", ZoneId.systemDefault().getId())
            .set("language", visit.exchange().language().name())
            .overlaidWith(typed);
    visit.show("courses/home", new Home(cards, form, zones(ZoneId.systemDefault())));
  }

  private void showSettings(Visit visit, FormState typed) {
    Course course = visit.course();
    FormState form =
        new FormState()
            .set("title", course.title())
            .set("zone", course.zone().getId())
            .set("language", course.language().name())
            .set("practice", course.practice())
            .overlaidWith(typed);
    Instructor me = visit.instructor();
    List<Instructor> instructors = me.administrator() ? campus.accounts().list(me) : List.of();
    visit.show("courses/settings", new Settings(form, zones(course.zone()), instructors));
  }

  private Card card(Course course) {
    long students = campus.rosters().list(course).stream().filter(each -> !each.dropped()).count();
    return new Card(course, (int) students, campus.assignments().list(course).size());
  }

  private static List<String> zones(ZoneId present) {
    Stream<String> places =
        ZoneId.getAvailableZoneIds().stream()
            .filter(id -> id.equals("UTC") || id.matches("(?!Etc|SystemV|US)\\w+/.+"));
    return Stream.concat(Stream.of(present.getId()), places).distinct().sorted().toList();
  }

  private static ZoneId zone(FormState form) {
    try {
      return ZoneId.of(form.text("zone"));
    } catch (DateTimeException e) {
      throw form.blame(
          "zone", Message.of("teach.form.not-chosen", Message.of("teach.course.zone")));
    }
  }

  private static Language language(FormState form) {
    return form.choice("language", Message.of("teach.course.language"), Language.values());
  }
}
