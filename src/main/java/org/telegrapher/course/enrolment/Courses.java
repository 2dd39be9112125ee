package org.telegrapher.course.enrolment;

import java.time.ZoneId;
import java.util.List;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Checks;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;

/** Courses. Holding a {@link Course} from {@link #get} is the proof that one may teach it. */
public final class Courses {
  private final Storage storage;

  public Courses(Storage storage) {
    this.storage = storage;
  }

  public Course create(Instructor owner, String id, String title, ZoneId zone, Language language) {
    Checks.id(id);
    String checked = title(title);
    return storage.write(
        tables -> {
          Course course =
              new Course(tables.newKey(), id, checked, zone, language, true, owner.key());
          if (!tables.courses().add(course)) {
            throw Denied.Kind.CONFLICT.because(Message.of("course.course-taken", id));
          }
          return course;
        });
  }

  public List<Course> list(Instructor instructor) {
    return storage.read(tables -> tables.courses().all()).stream()
        .filter(course -> teaches(instructor, course))
        .toList();
  }

  /** Another instructor's course is refused just as one that does not exist. */
  public Course get(Instructor instructor, String id) {
    return storage
        .read(tables -> tables.courses().find(id))
        .filter(course -> teaches(instructor, course))
        .orElseThrow(() -> Denied.Kind.NOT_FOUND.because(Message.of("course.no-course", id)));
  }

  /** Deadlines are instants, so a change of zone changes only how they are shown. */
  public Course update(
      Course course, String title, ZoneId zone, Language language, boolean practice) {
    Course next =
        new Course(
            course.key(), course.id(), title(title), zone, language, practice, course.owner());
    storage.change(
        tables -> {
          List<Assignment> assignments = tables.lockedAssignments(course);
          tables.courses().update(next);
          assignments.forEach(tables.assignments()::touch);
        });
    return next;
  }

  private static boolean teaches(Instructor instructor, Course course) {
    return instructor.administrator() || course.owner() == instructor.key();
  }

  private static String title(String title) {
    return Checks.requiredLine(title, Message.of("course.field.title"), 200);
  }
}
