package org.telegrapher.batch.grade;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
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

/** Marks one run of rows on one thread, turning them into rows of scores.csv and review.csv. */
final class ChunkMarker {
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

  private @Nullable Attempt last;

  private record Attempt(
      int student, int problem, Variant variant, Map<String, TypedAnswer> answers) {}

  ChunkMarker(IssuedSet set, AnswerBook book, Policy policy, Language language) {
    this.set = set;
    this.book = book;
    this.policy = policy;
    this.language = language;
  }

  MarkedChunk mark(MarkingOrder order, int from, int to) throws IOException {
    int[] scoreStarts = new int[to - from + 1];
    int[] reviewStarts = new int[to - from + 1];
    for (int position = from; position < to; position++) {
      int index = order.rowAt(position);
      AnswerRow row = book.rows().get(index);
      if (row instanceof Rejected rejected) {
        reject(rejected);
      } else {
        mark((Placed) row, index);
      }
      scoreStarts[position - from + 1] = scoreBytes.size();
      reviewStarts[position - from + 1] = reviewBytes.size();
    }
    return new MarkedChunk(
        from,
        new MarkedChunk.Slices(scoreBytes.toByteArray(), scoreStarts),
        new MarkedChunk.Slices(reviewBytes.toByteArray(), reviewStarts),
        tally);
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

  private void mark(Placed row, int index) throws IOException {
    int slot = book.rows().slot(index);
    Entry entry =
        row instanceof Answer answer ? mark(answer, book.student(slot)) : report((Damaged) row);
    record(entry);
    int counting = book.counting(slot);
    if (counting == index) {
      book.score(slot, entry.score());
    }
    if (book.isContested(slot) && !row.text().isEmpty()) {
      Message which =
          counting == index
              ? Message.of("grade.this-counts")
              : Message.of("grade.other-counts", book.rows().line(counting));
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
    scores.flush();
  }

  private void flag(AnswerRow row, Entry entry, Concern concern, Message detail)
      throws IOException {
    tally.count(concern);
    review.number(row.line()).text(entry.student()).text(entry.problem()).text(entry.part());
    review.text(entry.answer()).text(entry.verdict().id()).text(concern.id());
    review.text(detail.in(language)).endRow();
    review.flush();
  }
}
