package org.telegrapher.batch.grade;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.batch.Question;
import org.telegrapher.batch.Rejection;
import org.telegrapher.batch.answers.AnswerRow;
import org.telegrapher.batch.answers.AnswerRow.Answer;
import org.telegrapher.batch.answers.AnswerRow.Damaged;
import org.telegrapher.batch.answers.AnswerRow.Placed;
import org.telegrapher.batch.answers.AnswerRow.Rejected;
import org.telegrapher.batch.answers.Doubts;
import org.telegrapher.batch.export.ScoresCsv;
import org.telegrapher.batch.export.ScoresCsv.Entry;
import org.telegrapher.batch.issue.IssuedSet;
import org.telegrapher.grading.Mark;
import org.telegrapher.grading.Marker;
import org.telegrapher.grading.Policy;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.table.CsvOutput;

/** A run of rows, marked on one thread and turned into their rows of scores.csv and review.csv. */
final class MarkedChunk {
  static final List<String> REVIEW_HEADINGS =
      List.of("line", "student", "problem", "part", "answer", "verdict", "reason", "detail");

  private final IssuedSet set;
  private final AnswerBook book;
  private final Policy policy;
  private final Language language;
  private final ByteArrayOutputStream scoreBytes = new ByteArrayOutputStream(1 << 17);
  private final ByteArrayOutputStream reviewBytes = new ByteArrayOutputStream();
  private final CsvOutput scores = CsvOutput.resume(scoreBytes);
  private final CsvOutput review = CsvOutput.resume(reviewBytes);
  private final Tally tally = new Tally();

  // A problem's parts usually lie together, and then its variant is read and solved once.
  private @Nullable Attempt last;

  private record Attempt(
      int student, int problem, Variant variant, Map<String, TypedAnswer> answers) {}

  MarkedChunk(IssuedSet set, AnswerBook book, Policy policy, Language language) {
    this.set = set;
    this.book = book;
    this.policy = policy;
    this.language = language;
  }

  MarkedChunk mark(int from, int to) throws IOException {
    for (AnswerRow row : book.rows().subList(from, to)) {
      if (row instanceof Rejected rejected) {
        reject(rejected);
      } else {
        mark((Placed) row);
      }
    }
    scores.flush();
    review.flush();
    return this;
  }

  void addTo(OutputStream allScores, OutputStream allReview, Tally total) throws IOException {
    scoreBytes.writeTo(allScores);
    reviewBytes.writeTo(allReview);
    total.add(tally);
  }

  private void reject(Rejected row) throws IOException {
    Rejection rejection = new Rejection(row.line(), row.reason());
    tally.remember(rejection);
    String why = rejection.inWords().in(language);
    Entry entry =
        new Entry(
            row.student(), row.problem(), row.part(), row.text(), Verdict.REJECTED, 0, 0, "", why);
    record(entry);
    flag(row, entry, Concern.REJECTED, row.reason());
  }

  // Two rows can be equal in every field, and only one of them counts.
  @SuppressWarnings("ReferenceEquality")
  private void mark(Placed row) throws IOException {
    int student = book.student(row);
    Entry entry = row instanceof Answer answer ? mark(answer, student) : report((Damaged) row);
    record(entry);
    int slot = book.slot(student, row.question());
    Placed counting = book.counting(slot);
    if (counting == row) {
      book.score(slot, entry.score());
    }
    if (counting != null && book.isContested(slot) && !row.text().isEmpty()) {
      Message which =
          counting == row
              ? Message.of("grade.this-counts")
              : Message.of("grade.other-counts", counting.line());
      flag(row, entry, Concern.DUPLICATE, which);
    }
  }

  private Entry report(Damaged row) throws IOException {
    Entry entry = entry(row, Verdict.INVALID, 0, "", row.why());
    flag(row, entry, Concern.DAMAGED, row.why());
    return entry;
  }

  private Entry mark(Answer row, int student) throws IOException {
    Attempt attempt = attempt(student, row.question());
    Part part = row.question().part();
    Mark mark = Marker.mark(attempt.variant(), part, row.typed(), attempt.answers(), policy);
    Entry entry = entry(row, mark.verdict(), mark.score(), mark.diagnosis(), mark.feedback());
    for (Message doubt : Doubts.about(row, attempt.variant(), part, mark)) {
      flag(row, entry, Concern.of(doubt), doubt);
    }
    if (mark.verdict() == Verdict.INVALID) {
      flag(row, entry, Concern.INVALID, mark.feedback());
    }
    return entry;
  }

  private Attempt attempt(int student, Question question) {
    int problem = question.problemIndex();
    if (last == null || last.student() != student || last.problem() != problem) {
      last =
          new Attempt(
              student, problem, set.variant(student, problem), book.sameProblem(student, question));
    }
    return last;
  }

  private Entry entry(
      Placed row, Verdict verdict, double score, String diagnosis, Message feedback) {
    Part part = row.question().part();
    return new Entry(
        row.student().id(),
        row.question().problem().id(),
        part.id(),
        row.text(),
        verdict,
        score,
        part.points(),
        diagnosis,
        feedback.in(language));
  }

  private void record(Entry entry) throws IOException {
    tally.count(entry.verdict());
    ScoresCsv.cells(scores, entry).endRow();
  }

  private void flag(AnswerRow row, Entry entry, Concern concern, Message detail)
      throws IOException {
    tally.count(concern);
    review.number(row.line()).text(entry.student()).text(entry.problem()).text(entry.part());
    review.text(entry.answer()).text(entry.verdict().id()).text(concern.id());
    review.text(detail.in(language)).endRow();
  }
}
