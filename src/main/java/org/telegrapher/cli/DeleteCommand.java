package org.telegrapher.cli;

import org.jspecify.annotations.Nullable;
import org.telegrapher.course.assignment.Issuer;
import org.telegrapher.course.enrolment.Courses;
import org.telegrapher.course.enrolment.Erasure;
import org.telegrapher.course.enrolment.Rosters;
import org.telegrapher.course.export.Mirror;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.store.Database;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code delete}: a course's data, or one student's, for good. */
final class DeleteCommand extends Command {
  @Parameters(paramLabel = "COURSE")
  String courseId;

  @Option(names = "--student", paramLabel = "ID")
  @Nullable String studentId;

  @Option(names = "--yes")
  boolean confirmed;

  @Mixin DataOptions data;

  DeleteCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() {
    try (Database database = data.visit(console)) {
      Course course = new Courses(database).get(Instructor.OPERATOR, courseId);
      Rosters rosters = new Rosters(database, new Issuer(database));
      Message what =
          studentId == null
              ? Message.of(
                  "store.whole-course", course.id(), course.title(), rosters.list(course).size())
              : Message.of(
                  "store.one-student",
                  course.id(),
                  studentId,
                  rosters.get(course, studentId).name());
      if (!confirmed) {
        throw Refusal.of("store.needs-yes", what, data.name(console));
      }
      Erasure erasure = new Erasure(database, new Mirror(database, data.folder));
      if (studentId == null) {
        erasure.deleteCourse(course);
      } else {
        erasure.deleteStudent(course, studentId);
      }
      say(Message.of("store.deleted", what, data.name(console)));
    }
    return DONE;
  }
}
