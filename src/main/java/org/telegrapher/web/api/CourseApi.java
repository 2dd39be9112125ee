package org.telegrapher.web.api;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.telegrapher.batch.RosterFile;
import org.telegrapher.course.Campus;
import org.telegrapher.course.enrolment.Rosters;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.table.TableFile;
import org.telegrapher.web.http.Exchange;
import org.telegrapher.web.page.Links;

/** Courses and their rosters. */
public final class CourseApi {
  private static final String USUAL_ZONE = "Asia/Tokyo";

  private final Campus campus;

  record CourseReply(String id, String title, String timeZone, String language) {
    static CourseReply of(Course course) {
      return new CourseReply(
          course.id(), course.title(), course.zone().getId(), course.language().tag());
    }
  }

  record CourseList(List<CourseReply> courses) {}

  record Enrolled(String student, String name, String email, boolean dropped) {}

  record RosterReply(List<Enrolled> students) {}

  record Code(String student, String name, String code, String link) {
    static Code of(Rosters.IssuedCode issued, String siteUrl) {
      Enrolment student = issued.student();
      return new Code(
          student.id(), student.name(), issued.code(), Links.student(siteUrl, issued.code()));
    }
  }

  record RejectedRow(int line, String reason) {}

  record Enrolments(List<Code> students, List<RejectedRow> rejected, List<String> notes) {}

  public CourseApi(Campus campus) {
    this.campus = campus;
  }

  public void list(Exchange exchange) {
    List<Course> courses = campus.courses().list(exchange.instructor());
    exchange.json(new CourseList(courses.stream().map(CourseReply::of).toList()));
  }

  public void create(Exchange exchange) {
    JsonBody body = JsonBody.of(exchange, List.of("id", "title", "time_zone", "language"));
    Course course =
        campus
            .courses()
            .create(
                exchange.instructor(),
                body.requiredText("id"),
                body.requiredText("title"),
                zone(body.text("time_zone").orElse(USUAL_ZONE)),
                body.choice("language", Language.class).orElse(exchange.language()));
    exchange.header("Location", "/api/v1/courses/" + course.id());
    exchange.status(201).json(CourseReply.of(course));
  }

  public void get(Exchange exchange) {
    exchange.json(CourseReply.of(exchange.course()));
  }

  public void roster(Exchange exchange) {
    exchange.json(
        new RosterReply(
            campus.rosters().list(exchange.course()).stream()
                .map(each -> new Enrolled(each.id(), each.name(), each.email(), each.dropped()))
                .toList()));
  }

  public void enrol(Exchange exchange) {
    RosterFile file =
        RosterFile.read(TableFile.of(exchange.file().content(), UploadApi.readOptions(exchange)));
    Language language = exchange.language();
    String siteUrl = exchange.client().siteUrl();
    exchange.json(
        new Enrolments(
            campus.rosters().enrol(exchange.course(), file.roster().students()).stream()
                .map(issued -> Code.of(issued, siteUrl))
                .toList(),
            file.rejected().stream()
                .map(row -> new RejectedRow(row.line(), row.reason().in(language)))
                .toList(),
            Stream.concat(Stream.of(file.format().inWords()), file.notes().stream())
                .map(note -> note.in(language))
                .toList()));
  }

  public void drop(Exchange exchange) {
    campus.rosters().drop(exchange.course(), exchange.path("student"));
    exchange.status(204);
  }

  public void reissue(Exchange exchange) {
    Rosters.IssuedCode issued =
        campus.rosters().reissue(exchange.course(), exchange.path("student"));
    exchange.json(Code.of(issued, exchange.client().siteUrl()));
  }

  private static ZoneId zone(String name) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException e) {
      throw new Refusal(Message.of("api.bad-zone", name), e);
    }
  }
}
