package org.telegrapher.web.teach.page;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.telegrapher.course.Campus;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.web.http.Exchange;
import org.telegrapher.web.http.Refused;
import org.telegrapher.web.page.Links;

/** An instructor's request, with the course, assignment and student that it is about. */
public final class Visit {
  private final Exchange exchange;
  private final Campus campus;
  private @Nullable Assignment assignment;

  public Visit(Exchange exchange, Campus campus) {
    this.exchange = exchange;
    this.campus = campus;
  }

  public Exchange exchange() {
    return exchange;
  }

  public Instructor instructor() {
    return exchange.instructor();
  }

  public Course course() {
    return exchange.course();
  }

  public Assignment assignment() {
    if (assignment == null) {
      assignment = exchange.assignment();
    }
    return assignment;
  }

  /** Why the assignment's scores.csv is behind, or nothing. */
  public Message scoresWarning() {
    return campus.mirror().warning(assignment()).orElse(Message.NONE);
  }

  /** The one that the query names. */
  public Enrolment student() {
    return campus.rosters().get(course(), query("student"));
  }

  /** Those who have not been dropped. */
  public List<Enrolment> students() {
    return campus.rosters().list(course()).stream().filter(each -> !each.dropped()).toList();
  }

  public String query(String name) {
    return exchange.query(name);
  }

  public <T> Paging<T> paged(List<T> all) {
    return Paging.of(all, query("page"));
  }

  public FormState form() {
    return FormState.of(exchange.form());
  }

  /**
   * Acts on the form that was sent. If that is refused, the form is shown again with the reason.
   */
  public void attempt(Consumer<FormState> act, Consumer<FormState> showAgain) {
    FormState form = form();
    try {
      act.accept(form);
    } catch (Unavailable | Refused notTheForm) {
      throw notTheForm;
    } catch (Refusal refusal) {
      boolean conflict = refusal instanceof Denied denied && denied.kind() == Denied.Kind.CONFLICT;
      exchange.status(conflict ? 409 : 400);
      form.refuse(refusal.reason());
      showAgain.accept(form);
    }
  }

  public void show(String template, Object view) {
    exchange.render("teach/" + template + ".jte", new Screen<>(this, view));
  }

  /** Redirects to another route's page about the same things. */
  public void leadTo(String route) {
    String path = route.contains("{course}") ? route.replace("{course}", course().id()) : route;
    path = path.contains("{assignment}") ? path.replace("{assignment}", assignment().id()) : path;
    String student = query("student").isEmpty() ? "" : "?student=" + Links.escape(query("student"));
    redirect(path + student);
  }

  public void redirect(String path) {
    exchange.redirect(path);
  }

  public void redirect(String path, Message done) {
    exchange.redirect(path, done);
  }
}
