package org.telegrapher.batch.issue;

import java.util.ArrayList;
import java.util.List;
import org.telegrapher.batch.Roster;
import org.telegrapher.batch.Spelling;
import org.telegrapher.batch.Student;
import org.telegrapher.message.Message;

/** An issued roster joined with a later one. Nobody is removed or moved, and newcomers go last. */
record Enrolment(Roster roster, List<Message> notes) {
  static Enrolment of(Roster issued, Roster later) {
    List<Student> students = new ArrayList<>(issued.students());
    boolean[] listed = new boolean[students.size()];
    List<String> nearMatches = new ArrayList<>();
    for (Student student : later.students()) {
      int index = issued.indexOf(student.id());
      if (index < 0 && listed.length > 0) {
        // A roster that has since lost its leading zeros must not issue everyone a second time.
        List<Student> fitting = issued.fitting(student.id());
        if (fitting.size() == 1
            && later.indexOf(fitting.get(0).id()) < 0
            && later.fitting(student.id()).size() == 1) {
          index = issued.indexOf(fitting.get(0).id());
          nearMatches.add(student.id() + " → " + fitting.get(0).id());
        }
      }
      if (index < 0 && later.indexOf(student.email()) < 0) {
        // Nor must one that has since gained a number for someone who was known by their email.
        index = issued.indexOf(student.email());
        if (index >= 0) {
          nearMatches.add(student.id() + " → " + student.email());
        }
      }
      if (index < 0) {
        students.add(student);
      } else {
        listed[index] = true;
        students.set(index, updated(students.get(index), student));
      }
    }
    List<String> absent = new ArrayList<>();
    for (int index = 0; index < listed.length; index++) {
      if (!listed[index]) {
        absent.add(students.get(index).id());
      }
    }
    List<Message> notes = new ArrayList<>();
    if (!nearMatches.isEmpty()) {
      notes.add(
          Message.of("answers.near-matches", nearMatches.size(), Spelling.firstFew(nearMatches)));
    }
    if (!absent.isEmpty()) {
      notes.add(Message.of("issue.no-longer-listed", absent.size(), Spelling.firstFew(absent)));
    }
    return new Enrolment(Roster.of(students), notes);
  }

  private static Student updated(Student was, Student now) {
    return new Student(
        was.id(),
        now.name().isEmpty() ? was.name() : now.name(),
        now.email().isEmpty() ? was.email() : now.email());
  }
}
