package org.telegrapher.cli.demo;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.batch.export.BlankAnswers;
import org.telegrapher.course.Campus;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.student.Submission;
import org.telegrapher.grading.Verdict;
import org.telegrapher.table.CsvOutput;

/** Plays students' work on one assignment, through the same calls as a real student's. */
final class SimulatedClass {
  private final Campus campus;
  private final ReplayClock clock;
  private final Assignment assignment;
  private final Instant from;
  private final Duration span;
  private final Random random;

  SimulatedClass(
      Campus campus, ReplayClock clock, Assignment assignment, Instant from, Instant until) {
    this.campus = campus;
    this.clock = clock;
    this.assignment = assignment;
    this.from = from;
    this.span = Duration.between(from, until);
    this.random = new Random(assignment.id().hashCode());
  }

  void work(Enrolment student) {
    SimulatedStudent hand = new SimulatedStudent(random);
    sitDown();
    for (Variant variant : variants(student)) {
      List<Part> parts = variant.template().parts();
      List<Part> missed = submit(student, variant, parts, part -> hand.answer(variant, part));
      if (!missed.isEmpty() && hand.triesAgain()) {
        submit(student, variant, missed, part -> hand.answer(variant, part));
      }
    }
  }

  /** The student hands in what is right for a classmate's problems. */
  void copy(Enrolment student, Enrolment classmate) {
    sitDown();
    for (Variant theirs : variants(classmate)) {
      submit(student, theirs, theirs.template().parts(), part -> theirs.key(part).text());
    }
  }

  /** An answer file typed up from paper, in which a spreadsheet has spoiled each first answer. */
  byte[] onPaper(List<Enrolment> students) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    CsvOutput csv = CsvOutput.start(file, BlankAnswers.HEADINGS);
    for (Enrolment student : students) {
      SimulatedStudent hand = new SimulatedStudent(random);
      boolean first = true;
      for (Variant variant : variants(student)) {
        for (Part part : variant.template().parts()) {
          csv.text(student.id()).text(variant.template().id()).text(part.id());
          csv.text(first ? "#NAME?" : hand.answer(variant, part)).text("").endRow();
          first = false;
        }
      }
    }
    csv.flush();
    return file.toByteArray();
  }

  /** Most sit down near the end. */
  private void sitDown() {
    double share = Math.sqrt(random.nextDouble());
    clock.stopAt(from.plusSeconds((long) (span.minusHours(3).toSeconds() * share)));
  }

  /** Returns the parts that were not right. */
  private List<Part> submit(
      Enrolment student, Variant variant, List<Part> parts, Function<Part, String> typing) {
    Map<String, String> answers = new HashMap<>();
    parts.forEach(part -> answers.put(part.id(), typing.apply(part)));
    clock.stopAt(clock.instant().plusSeconds(120 + random.nextInt(600)));
    Submission submission =
        new Submission(variant.template().id(), answers, "", Answer.Channel.WEB);
    return campus
        .submissions()
        .submit(student, assignment.id(), submission, clock.instant())
        .parts()
        .stream()
        .filter(reply -> reply.mark().verdict() != Verdict.CORRECT)
        .flatMap(reply -> variant.template().part(reply.id()).stream())
        .toList();
  }

  private List<Variant> variants(Enrolment student) {
    return campus.assignments().variants(assignment, student);
  }
}
