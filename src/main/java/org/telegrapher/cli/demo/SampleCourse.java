package org.telegrapher.cli.demo;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.telegrapher.bank.ProblemSet;
import org.telegrapher.batch.Student;
import org.telegrapher.course.Campus;
import org.telegrapher.course.account.Secrets;
import org.telegrapher.course.assignment.Assignments;
import org.telegrapher.course.enrolment.Rosters;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.upload.FileOptions;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;

/** A course in mid-term: one assignment that has closed, one that is open, and a draft. */
public final class SampleCourse {
  private static final int STUDENTS = 24;
  private static final int ONLINE = 20;

  private final Campus campus;
  private final ReplayClock clock;
  private final Language language;
  private final Instant now;
  private final Instructor instructor;
  private final Course course;

  /**
   * The ways into the sample course.
   *
   * @param student who has not begun the open assignment
   */
  public record Doors(
      Instructor instructor, String password, Rosters.IssuedCode student, Assignment open) {}

  private SampleCourse(Campus campus, ReplayClock clock, Language language, String password) {
    this.campus = campus;
    this.clock = clock;
    this.language = language;
    this.now = clock.instant();
    String setup = campus.accounts().newSetupSecret().orElseThrow();
    this.instructor =
        campus.accounts().createFirst(setup, "demo", say("demo.instructor"), password);
    this.course =
        campus.courses().create(instructor, "demo", say("demo.course"), clock.getZone(), language);
  }

  /** Fills an empty campus that runs on this clock. */
  public static Doors fill(Campus campus, ReplayClock clock, Language language) throws IOException {
    String password = Secrets.code();
    try {
      return new SampleCourse(campus, clock, language, password).play(password);
    } finally {
      clock.resume();
    }
  }

  private Doors play(String password) throws IOException {
    List<Rosters.IssuedCode> codes =
        campus
            .rosters()
            .enrol(course, IntStream.rangeClosed(1, STUDENTS).mapToObj(this::student).toList());
    List<Enrolment> students = codes.stream().map(Rosters.IssuedCode::student).toList();
    Rules rules =
        Rules.DEFAULT
            .withAttempts(3)
            .withRelease(Rules.Marks.AT_ONCE, Rules.Solutions.WHEN_FINISHED);

    Rules late = rules.withLate(new Rules.LateWork(Duration.ofDays(2), 0.1, true));
    SimulatedClass past = run(publish("week-1", late, -16, -9), students, endOfDay(-8));
    past.work(students.get(0));

    Assignment open = publish("core", rules, -4, 3);
    run(open, students, now.minus(Duration.ofHours(1)));

    campus.assignments().create(course, plan("week-5", rules.withDue(endOfDay(10))));
    return new Doors(instructor, password, codes.get(0), open);
  }

  private Assignment publish(String set, Rules rules, int daysToOpening, int daysToDue) {
    Instant opens = endOfDay(daysToOpening - 1).plusSeconds(1).plus(Duration.ofHours(9));
    clock.stopAt(opens);
    Rules dated = rules.withOpens(opens).withDue(endOfDay(daysToDue));
    return campus.assignments().createPublished(instructor, course, plan(set, dated));
  }

  /** Everything that happens to an assignment, with the first student left out. */
  private SimulatedClass run(Assignment assignment, List<Enrolment> students, Instant until)
      throws IOException {
    Rules rules = assignment.rules();
    SimulatedClass room =
        new SimulatedClass(campus, clock, assignment, rules.opens().orElseThrow(), until);
    students.subList(1, ONLINE).forEach(room::work);
    room.copy(students.get(ONLINE), students.get(2));

    clock.stopAt(until);
    byte[] typedUp = room.onPaper(students.subList(ONLINE + 1, STUDENTS - 1));
    campus.uploads().apply(instructor, assignment, "paper.csv", typedUp, FileOptions.DETECT);

    clock.stopAt(until.plus(Duration.ofMinutes(10)));
    Extension more = Extension.until(rules.due().orElseThrow().plus(Duration.ofDays(2)));
    List<String> absent = List.of(students.get(STUDENTS - 1).id());
    campus.extensions().grant(instructor, assignment, absent, more, false);

    clock.stopAt(until.plus(Duration.ofMinutes(20)));
    ScoredPart first = assignment.parts().get(0);
    Enrolment spoiled = students.get(ONLINE + 1);
    campus
        .grades()
        .override(
            instructor, assignment, spoiled, first.id(), first.maxScore(), say("demo.override"));

    clock.stopAt(until.plus(Duration.ofMinutes(30)));
    Marking wider = assignment.marking();
    for (ScoredPart part : assignment.parts(first.problem())) {
      wider = wider.with(part.id(), Marking.Change.NONE.withTolerance(0.03));
    }
    campus.regrades().apply(instructor, assignment, wider, say("demo.regrade"));
    return room;
  }

  private Assignments.Plan plan(String setId, Rules rules) {
    ProblemSet set = campus.bank().set(setId);
    return new Assignments.Plan(set.id(), set.title(), set.problems(), "demo", rules);
  }

  private Student student(int number) {
    String digits = String.format(Locale.ROOT, "%02d", number);
    String name = Message.of("demo.student", digits).in(language);
    return new Student("S0" + digits, name, "student" + digits + "@example.com");
  }

  private Instant endOfDay(int daysFromNow) {
    return LocalDate.ofInstant(now, course.zone())
        .plusDays(daysFromNow)
        .atTime(LocalTime.of(23, 59, 59))
        .atZone(course.zone())
        .toInstant();
  }

  private String say(String key) {
    return Message.of(key).in(language);
  }
}
