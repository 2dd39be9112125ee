package org.telegrapher.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Bank;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.batch.Student;
import org.telegrapher.course.assignment.Assignments;
import org.telegrapher.course.enrolment.Rosters;
import org.telegrapher.course.gradebook.Scores;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Course;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.course.model.PartId;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.student.Submission;
import org.telegrapher.course.upload.FileOptions;
import org.telegrapher.course.upload.Uploads;
import org.telegrapher.generator.Generator;
import org.telegrapher.message.Language;
import org.telegrapher.message.Words;
import org.telegrapher.notation.Numbers;
import org.telegrapher.store.Backend;
import org.telegrapher.store.Database;

/** A campus with the course {@code lines}, and short ways to act in it. */
public final class TestCampus implements AutoCloseable {
  public static final Instant START = Instant.parse("2026-10-01T00:00:00Z");
  public static final ZoneId TOKYO = ZoneId.of("Asia/Tokyo");
  public static final Instructor TEACHER = Instructor.OPERATOR;
  public static final Bank BANK = Bank.shipped();

  /** Two parts of 1 and 2 points, the second following from the first. */
  public static final String CHAIN =
      """
      id: chain
      title: {en: A chain, ja: 連鎖}
      given:
        l:     {from: 1, to: 4, step: 0.5}
        Z0:    {oneOf: [50, 75, 100]}
        alpha: {from: 0.05, to: 0.3, step: 0.01}
        beta:  {from: 0.4, to: 1.4, step: 0.1}
      text:
        en: A line has {{l}}, {{Z0}}, {{alpha}} and {{beta}}.
        ja: "{{l}}、{{Z0}}、{{alpha}}、{{beta}} の線路がある。"
      parts:
        gamma: {}
        A: {points: 2}
      """;

  public static final PartId GAMMA = new PartId("chain", "gamma");
  public static final PartId A = new PartId("chain", "A");

  public final TestClock clock = new TestClock(START);
  public final Path folder;
  public final Optional<String> url;
  public final Campus campus;
  public final Course course;
  public final List<Rosters.IssuedCode> codes;

  /** The students' ids are s1, s2 and so on. */
  public TestCampus(Backend backend, Path folder, int students) {
    this.folder = folder;
    this.url = backend.empty(folder);
    this.campus =
        new Campus(Database.open(folder, url), BANK, folder, clock, Optional.of("the-admin-token"));
    this.course =
        campus.courses().create(TEACHER, "lines", "Transmission lines", TOKYO, Language.EN);
    this.codes = campus.rosters().enrol(course, sampleStudents(students));
  }

  public static List<Student> sampleStudents(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> new Student("s" + i, "Sample Student " + i, "s" + i + "@example.com"))
        .toList();
  }

  public static List<Map<String, String>> rows(String csv) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    List<CSVRecord> records =
        format.parse(new StringReader(csv.replace("\uFEFF", ""))).getRecords();
    assertThat(records).as("whole rows").allMatch(CSVRecord::isConsistent);
    return records.stream().map(CSVRecord::toMap).toList();
  }

  public static Assignments.Plan plan(String id, List<Template> problems, Rules rules) {
    return new Assignments.Plan(id, Words.same("Homework"), problems, "a fixed seed", rules);
  }

  public Enrolment student(int number) {
    return codes.get(number - 1).student();
  }

  /** Publishes the assignment {@code hw}, with the problem {@link #CHAIN}. */
  public Assignment publish(Rules rules) {
    return publish(List.of(Template.parse("chain.yaml", CHAIN)), rules);
  }

  public Assignment publish(List<Template> problems, Rules rules) {
    return campus.assignments().createPublished(TEACHER, course, plan("hw", problems, rules));
  }

  public Assignment hw() {
    return campus.assignments().get(course, "hw");
  }

  public void setRules(Rules rules) {
    campus.assignments().update(TEACHER, hw(), hw().title(), rules);
  }

  /** The key, from a variant that is drawn here and not read from the database. */
  public Complex key(int student, PartId part) {
    Template problem = hw().problem(part.problem());
    Variant variant = Generator.draw(problem, "a fixed seed", "s" + student);
    return variant.key(problem.part(part.part()).orElseThrow()).value().orElseThrow();
  }

  public String right(int student, PartId part) {
    return times(student, part, 1);
  }

  public String times(int student, PartId part, double factor) {
    return Numbers.text(key(student, part).multiply(factor), 7);
  }

  public Submission.Receipt submit(
      int student, String problem, Map<String, String> answers, String key) {
    return campus
        .submissions()
        .submit(
            student(student),
            "hw",
            new Submission(problem, answers, key, Answer.Channel.API),
            clock.instant());
  }

  public Submission.PartReply answer(int student, PartId part, String text) {
    return submit(student, part.problem(), Map.of(part.part(), text), "").parts().get(0);
  }

  public Uploads.Result upload(String rows) {
    byte[] file = ("student,problem,part,answer\n" + rows).getBytes(UTF_8);
    return campus.uploads().apply(TEACHER, hw(), "answers.csv", file, FileOptions.DETECT);
  }

  public List<Double> totals() {
    return campus.grades().scores(hw()).lines().stream().map(Scores.Line::total).toList();
  }

  public String scoresCsv() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    campus.exports().writeScores(hw(), out);
    return out.toString(UTF_8);
  }

  @Override
  public void close() {
    campus.close();
  }
}
