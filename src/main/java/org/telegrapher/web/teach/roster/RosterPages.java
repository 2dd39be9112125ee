package org.telegrapher.web.teach.roster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.telegrapher.batch.RosterFile;
import org.telegrapher.batch.Spelling;
import org.telegrapher.batch.Student;
import org.telegrapher.course.enrolment.Rosters;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.message.Message;
import org.telegrapher.table.TableFile;
import org.telegrapher.web.teach.page.FormState;
import org.telegrapher.web.teach.page.Paging;
import org.telegrapher.web.teach.page.Places;
import org.telegrapher.web.teach.page.Reading;
import org.telegrapher.web.teach.page.Search;
import org.telegrapher.web.teach.page.Visit;

/** A course's list of students. A roster rides in its preview's form, so no server keeps it. */
public final class RosterPages {
  private static final int MOST_MEGABYTES = 5;
  private final Rosters rosters;

  public record Students(FormState form, int enrolled, int listed, Paging<Enrolment> page) {}

  /**
   * @param read empty if the file was refused as it was read
   */
  public record Preview(FormState form, Optional<Read> read) {}

  public record Read(RosterFile file, Rosters.Preview changes) {}

  public RosterPages(Rosters rosters) {
    this.rosters = rosters;
  }

  public void list(Visit visit) {
    showList(visit, new FormState());
  }

  public void preview(Visit visit) {
    Course course = visit.course();
    visit.attempt(
        form -> {
          if (form.ticked("pasted")) {
            keep(form, form.text("pasted").getBytes(UTF_8));
          } else if (!form.ticked("content")) {
            keep(form, form.check("file", visit.exchange()::file).content());
          }
          RosterFile file = read(form);
          Read read = new Read(file, rosters.preview(course, file.roster().students()));
          visit.show("roster/preview", new Preview(form, Optional.of(read)));
        },
        form -> showRefused(visit, form));
  }

  public void enrol(Visit visit) {
    Course course = visit.course();
    visit.attempt(
        form -> {
          List<Student> students = read(form).roster().students();
          if (form.ticked("dropAbsent")) {
            rosters
                .preview(course, students)
                .absent()
                .forEach(gone -> rosters.drop(course, gone.id()));
          }
          List<Rosters.IssuedCode> codes = rosters.enrol(course, students);
          if (codes.isEmpty()) {
            visit.redirect(Places.to(course) + "/students", Message.of("teach.done.enrolled"));
          } else {
            CodeSheet.show(visit, codes);
          }
        },
        form -> showRefused(visit, form));
  }

  public void add(Visit visit) {
    Course course = visit.course();
    visit.attempt(
        form -> {
          Student student =
              new Student(
                  Spelling.plain(form.text("student")), form.text("name"), form.text("email"));
          CodeSheet.show(visit, List.of(form.check("student", () -> rosters.add(course, student))));
        },
        form -> showList(visit, form));
  }

  public void reissueAll(Visit visit) {
    CodeSheet.show(visit, rosters.reissueAll(visit.course()));
  }

  private void showList(Visit visit, FormState form) {
    List<Enrolment> all = rosters.list(visit.course());
    List<Enrolment> found = all.stream().filter(new Search(visit.query("q"))).toList();
    int enrolled = (int) all.stream().filter(student -> !student.dropped()).count();
    visit.show("roster/students", new Students(form, enrolled, all.size(), visit.paged(found)));
  }

  /** A file that could not be read stays in hand, to be tried with another encoding or sheet. */
  private void showRefused(Visit visit, FormState form) {
    if (form.ticked("content") && !form.ticked("pasted")) {
      visit.show("roster/preview", new Preview(form, Optional.empty()));
    } else {
      showList(visit, form);
    }
  }

  private static void keep(FormState form, byte[] content) {
    if (content.length > MOST_MEGABYTES << 20) {
      throw form.blame("file", Message.of("teach-roster.too-large", MOST_MEGABYTES));
    }
    form.set("content", Base64.getEncoder().encodeToString(content));
  }

  private static RosterFile read(FormState form) {
    byte[] content;
    try {
      content = Base64.getDecoder().decode(form.text("content"));
    } catch (IllegalArgumentException damaged) {
      content = new byte[0];
    }
    if (content.length == 0) {
      throw form.blame("file", Message.of("teach-roster.no-file"));
    }
    return RosterFile.read(TableFile.of(content, Reading.options(form)));
  }
}
