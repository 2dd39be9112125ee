package org.telegrapher.course.enrolment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telegrapher.batch.Student;
import org.telegrapher.course.account.Secrets;
import org.telegrapher.course.assignment.Issuer;
import org.telegrapher.course.model.Checks;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Denied;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.message.Message;

/** Who is in a course, and their access codes. */
public final class Rosters {

  private final Storage storage;
  private final Issuer issuer;

  /** An access code. Only its hash is kept, so it can be shown only now. */
  public record IssuedCode(Enrolment student, String code) {}

  /**
   * What enrolling a list would do.
   *
   * @param added new, or dropped and coming back
   * @param changed enrolled, with a new name or email
   * @param absent enrolled but not on the list; they stay until they are dropped
   */
  public record Preview(
      List<Student> added,
      List<Student> changed,
      List<Student> unchanged,
      List<Enrolment> absent) {}

  public Rosters(Storage storage, Issuer issuer) {
    this.storage = storage;
    this.issuer = issuer;
  }

  /** In the order of enrolment, the dropped included. */
  public List<Enrolment> list(Course course) {
    return storage.read(tables -> tables.students().all(course));
  }

  public Enrolment get(Course course, String studentId) {
    return storage.read(tables -> tables.students().get(course, studentId));
  }

  public Preview preview(Course course, List<Student> students) {
    Map<String, Enrolment> known = byId(list(course));
    known.values().removeIf(Enrolment::dropped);
    List<Student> added = new ArrayList<>();
    List<Student> changed = new ArrayList<>();
    List<Student> unchanged = new ArrayList<>();
    for (Student student : checked(students)) {
      Enrolment before = known.remove(student.id());
      if (before == null) {
        added.add(student);
      } else {
        (merged(before, student).equals(before) ? unchanged : changed).add(student);
      }
    }
    return new Preview(added, changed, unchanged, List.copyOf(known.values()));
  }

  /** Adds and updates students, and returns codes for the added. Nobody else's code changes. */
  public List<IssuedCode> enrol(Course course, List<Student> students) {
    List<Student> checked = checked(students);
    List<IssuedCode> codes = storage.write(tables -> enrol(tables, course, checked));
    issuer.issueToLateComers(course, codes.stream().map(IssuedCode::student).toList());
    return codes;
  }

  public IssuedCode add(Course course, Student student) {
    if (preview(course, List.of(student)).added().isEmpty()) {
      throw alreadyEnrolled(student);
    }
    return enrol(course, List.of(student)).stream()
        .findFirst()
        .orElseThrow(() -> alreadyEnrolled(student));
  }

  /** Sets the name and the email as given. Unlike a roster, it can empty them. */
  public void correct(Course course, Student student) {
    Student right = checked(List.of(student)).get(0);
    storage.change(
        tables -> {
          tables.lock(course.key());
          Enrolment was = tables.students().get(course, right.id());
          tables
              .students()
              .update(
                  new Enrolment(
                      was.key(), course, was.id(), right.name(), right.email(), was.dropped()));
        });
  }

  /** Ends the student's access and leaves them out of the gradebook. Their answers are kept. */
  public void drop(Course course, String studentId) {
    storage.change(
        tables -> {
          tables.lock(course.key());
          Enrolment was = tables.students().get(course, studentId);
          tables
              .students()
              .update(new Enrolment(was.key(), course, was.id(), was.name(), was.email(), true));
          tables.students().setCode(was, Optional.empty());
        });
  }

  /** The old code stops working, and the student is signed out everywhere. */
  public IssuedCode reissue(Course course, String studentId) {
    return storage.write(
        tables -> {
          tables.lock(course.key());
          Enrolment student = tables.students().get(course, studentId);
          if (student.dropped()) {
            throw Denied.Kind.CONFLICT.because(Message.of("course.student-dropped", studentId));
          }
          return newCode(tables, student);
        });
  }

  public List<IssuedCode> reissueAll(Course course) {
    return storage.write(
        tables -> {
          tables.lock(course.key());
          return tables.students().active(course).stream()
              .map(student -> newCode(tables, student))
              .toList();
        });
  }

  private static List<IssuedCode> enrol(Tables tables, Course course, List<Student> students) {
    tables.lock(course.key());
    Map<String, Enrolment> known = byId(tables.students().all(course));
    List<IssuedCode> codes = new ArrayList<>();
    for (Student student : students) {
      Enrolment before = known.get(student.id());
      if (before == null) {
        Enrolment added =
            new Enrolment(
                tables.newKey(), course, student.id(), student.name(), student.email(), false);
        tables.students().add(added);
        codes.add(newCode(tables, added));
        continue;
      }
      Enrolment after = merged(before, student);
      if (!after.equals(before)) {
        tables.students().update(after);
      }
      if (before.dropped()) {
        codes.add(newCode(tables, after));
      }
    }
    return codes;
  }

  /** A list of bare ids does not wipe the names that are known. */
  private static Enrolment merged(Enrolment before, Student student) {
    return new Enrolment(
        before.key(),
        before.course(),
        before.id(),
        student.name().isEmpty() ? before.name() : student.name(),
        student.email().isEmpty() ? before.email() : student.email(),
        false);
  }

  private static IssuedCode newCode(Tables tables, Enrolment student) {
    String code = Secrets.code();
    tables.students().setCode(student, Optional.of(Secrets.codeHash(code)));
    return new IssuedCode(student, code);
  }

  private static List<Student> checked(List<Student> students) {
    Map<String, Student> checked = new LinkedHashMap<>();
    for (Student student : students) {
      String id = Checks.requiredLine(student.id(), Message.of("course.field.student"), 320);
      String name = Checks.line(student.name(), Message.of("course.field.name"), 1000);
      String email = Checks.line(student.email(), Message.of("course.field.email"), 1000);
      checked.putIfAbsent(id, new Student(id, name, email));
    }
    return List.copyOf(checked.values());
  }

  private static Map<String, Enrolment> byId(List<Enrolment> students) {
    Map<String, Enrolment> byId = new LinkedHashMap<>();
    students.forEach(student -> byId.put(student.id(), student));
    return byId;
  }

  private static Denied alreadyEnrolled(Student student) {
    return Denied.Kind.CONFLICT.because(Message.of("course.student-taken", student.id()));
  }
}
