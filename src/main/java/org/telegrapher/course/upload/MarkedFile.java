package org.telegrapher.course.upload;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.security.MessageDigest;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.batch.Question;
import org.telegrapher.batch.answers.AnswerFile;
import org.telegrapher.batch.answers.AnswerRow;
import org.telegrapher.batch.answers.Doubts;
import org.telegrapher.course.account.Secrets;
import org.telegrapher.course.assignment.Issuer;
import org.telegrapher.course.model.Answer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Extension;
import org.telegrapher.course.model.ScoredPart;
import org.telegrapher.course.model.Terms;
import org.telegrapher.course.model.Upload;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.StudentTable;
import org.telegrapher.grading.Mark;
import org.telegrapher.grading.Marker;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;

/** An answer file, read and marked in memory. It follows the same rules as {@code grade}. */
final class MarkedFile {
  private final Assignment assignment;
  private final Upload upload;
  private final Map<String, Enrolment> students = new HashMap<>();
  private final Map<Long, Extension> extensions;
  private final Map<Long, List<Variant>> variants;
  private final List<ScoredPart> parts;
  private final boolean guarded;
  private final boolean replaces;

  /** The time of a row that has none. Sending a file again must not put it after newer answers. */
  private final Instant firstSent;

  private final List<AnswerRow.Placed> rows = new ArrayList<>();
  private final List<Upload.RejectedRow> rejected = new ArrayList<>();
  private final List<Message> notes;
  private final Map<Slot, Rivals> slots = new HashMap<>();
  private final List<Answer> answers = new ArrayList<>();

  private record Slot(String student, int question) {
    static Slot of(AnswerRow.Placed row) {
      return new Slot(row.student().id(), row.question().index());
    }
  }

  MarkedFile(
      Storage storage,
      Issuer issuer,
      Assignment assignment,
      Upload upload,
      AnswerFile file,
      String fileDigest) {
    this.assignment = assignment;
    this.upload = upload;
    this.parts = assignment.parts();
    this.notes = file.forEach(this::take);
    this.firstSent =
        storage
            .read(tables -> tables.uploads().firstSent(assignment, fileDigest))
            .orElse(upload.at());
    this.replaces =
        storage.read(tables -> tables.uploads().appliedDigests(assignment)).values().stream()
            .anyMatch(applied -> applied.file().equals(fileDigest));

    Set<String> named = rows.stream().map(row -> row.student().id()).collect(Collectors.toSet());
    for (Enrolment student : storage.read(tables -> tables.students().all(assignment.course()))) {
      if (named.contains(student.id())) {
        students.put(student.id(), student);
      }
    }
    this.variants = issuer.variants(assignment, List.copyOf(students.values()));
    this.extensions = storage.read(tables -> tables.assignments().extensions(assignment));
    // Students see these hints, and may still have attempts of their own.
    this.guarded =
        storage.read(tables -> tables.assignments().longestTerms(assignment)).phase(upload.at())
            != Terms.Phase.CLOSED;
    rows.stream()
        .collect(Collectors.groupingBy(Slot::of))
        .forEach((slot, same) -> slots.put(slot, Rivals.among(same, this::penalty)));
    rows.forEach(row -> answers.add(mark(row)));
  }

  Assignment assignment() {
    return assignment;
  }

  /** In the file's order. */
  List<Answer> answers() {
    return answers;
  }

  List<Upload.RejectedRow> rejected() {
    return rejected;
  }

  /** The same for the same rows, however the file was saved. */
  String digest() {
    MessageDigest digest = Secrets.sha256();
    for (Answer answer : answers) {
      String text = answer.typed().text();
      long time = answer.timed() ? answer.at().toEpochMilli() : 0;
      String mark = text.contains(",") || text.contains("，") ? answer.typed().mark().name() : "";
      digest.update(
          (answer.student()
                  + " "
                  + answer.part()
                  + " "
                  + time
                  + mark
                  + " "
                  + text.length()
                  + " "
                  + text)
              .getBytes(UTF_8));
    }
    for (Upload.RejectedRow row : rejected) {
      digest.update(
          String.join("\n", row.student(), row.problem(), row.part(), row.answer(), "")
              .getBytes(UTF_8));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  Findings findings(boolean duplicate) {
    Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
    List<Findings.Doubt> doubts = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Answer answer = answers.get(i);
      Verdict verdict = answer.outcome().verdict();
      verdicts.merge(verdict, 1, Integer::sum);
      if (verdict == Verdict.INVALID || !answer.note().isEmpty()) {
        AnswerRow.Placed row = rows.get(i);
        doubts.add(
            new Findings.Doubt(
                row.line(),
                row.student().id(),
                answer.part(),
                row.text(),
                verdict,
                answer.doubt()));
      }
    }
    List<Message> said = new ArrayList<>(notes);
    if (replaces && !duplicate) {
      said.add(Message.of("course.upload.replaces"));
    }
    return new Findings(
        answers.size(), students.size(), verdicts, rejected, doubts, said, duplicate);
  }

  private void take(AnswerRow row) {
    if (row instanceof AnswerRow.Rejected bad) {
      rejected.add(
          new Upload.RejectedRow(
              bad.line(),
              bad.student(),
              bad.problem(),
              bad.part(),
              bad.text(),
              Words.of(bad.reason())));
    } else {
      rows.add((AnswerRow.Placed) row);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Two rows can be equal, and only one of them counts.
  private Answer mark(AnswerRow.Placed row) {
    Enrolment student = student(row);
    ScoredPart part = parts.get(row.question().index());
    Rivals rivals = requireNonNull(slots.get(Slot.of(row)));
    List<Message> doubts = new ArrayList<>();
    TypedAnswer typed = TypedAnswer.of(row.text());
    Answer.Outcome outcome;
    if (row instanceof AnswerRow.Answer answer) {
      typed = answer.typed();
      outcome = mark(answer, student, part.part(), doubts);
    } else {
      outcome = Answer.Outcome.unmarked(Verdict.INVALID, ((AnswerRow.Damaged) row).why());
    }
    boolean superseded = rivals.counting() != row;
    if (rivals.contested() && !row.text().isEmpty()) {
      doubts.add(
          superseded
              ? Message.of("grade.other-counts", rivals.counting().line())
              : Message.of("grade.this-counts"));
    }
    Optional<Instant> time = time(row);
    if (time.isPresent()
        && terms(student).phase(time.get()) == Terms.Phase.CLOSED
        && !row.text().isEmpty()) {
      doubts.add(Message.of("course.upload.after-close"));
    }
    Words note =
        doubts.isEmpty()
            ? Words.NONE
            : Words.of(doubts.stream().reduce(Message.NONE, Message::then));
    Answer.Origin origin =
        new Answer.Uploaded(upload.key(), row.line(), time.isPresent(), superseded);
    return new Answer(
        0, student.key(), part.id(), typed, time.orElse(firstSent), origin, outcome, note, false);
  }

  private Enrolment student(AnswerRow.Placed row) {
    Enrolment student = students.get(row.student().id());
    if (student == null) {
      throw StudentTable.noStudent(row.student().id());
    }
    return student;
  }

  private Terms terms(Enrolment student) {
    return new Terms(assignment.rules(), extensions.getOrDefault(student.key(), Extension.NONE));
  }

  private Optional<Instant> time(AnswerRow.Placed row) {
    return row.time()
        .map(stamp -> stamp.in(assignment.course().zone()).truncatedTo(ChronoUnit.MILLIS));
  }

  private double penalty(AnswerRow.Placed row) {
    return time(row).map(terms(student(row))::penalty).orElse(0.0);
  }

  private Answer.Outcome mark(
      AnswerRow.Answer row, Enrolment student, Part part, List<Message> doubts) {
    Variant variant =
        requireNonNull(variants.get(student.key())).get(row.question().problemIndex());
    Mark mark =
        Marker.mark(
            variant, part, row.typed(), earlierParts(row), assignment.marking().policy(guarded));
    doubts.addAll(Doubts.about(row, variant, part, mark));
    return Answer.Outcome.of(mark, guarded);
  }

  private Map<String, TypedAnswer> earlierParts(AnswerRow.Placed row) {
    Question question = row.question();
    Map<String, TypedAnswer> earlier = new HashMap<>();
    int first = question.index() - question.problem().parts().indexOf(question.part());
    for (int index = first; index < question.index(); index++) {
      Rivals rivals = slots.get(new Slot(row.student().id(), index));
      if (rivals != null && rivals.counting() instanceof AnswerRow.Answer answer) {
        earlier.put(answer.question().part().id(), answer.typed());
      }
    }
    return earlier;
  }
}
