package org.telegrapher.batch.grade;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.telegrapher.batch.Chunks;
import org.telegrapher.batch.Progress;
import org.telegrapher.batch.Spelling;
import org.telegrapher.batch.answers.AnswerFile;
import org.telegrapher.batch.export.Gradebook;
import org.telegrapher.batch.export.GradebookFormat;
import org.telegrapher.batch.export.ScoresCsv;
import org.telegrapher.batch.issue.IssuedSet;
import org.telegrapher.grading.Policy;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.table.AtomicFile;
import org.telegrapher.table.CsvOutput;

/**
 * Marks an answer file, and writes the scores, the gradebooks and the rows for review.
 *
 * @param language the language of the feedback
 * @param title the name of the grade item in a learning system
 */
public record Grader(
    IssuedSet set,
    Policy policy,
    Language language,
    Set<GradebookFormat> gradebooks,
    String title) {
  private static final String SCORES = "scores.csv";
  private static final String REVIEW = "review.csv";

  /** How it went, in a few lines. */
  public record Summary(List<Message> lines, boolean anyRejected) {}

  /** The names of the files that will be written. */
  public List<String> files() {
    Stream<String> books = gradebooks.stream().sorted().map(GradebookFormat::fileName);
    return Stream.concat(Stream.concat(Stream.of(SCORES), books), Stream.of(REVIEW)).toList();
  }

  /** Writes all of the files into the folder, or none. */
  public Summary grade(AnswerFile file, Path folder, Progress progress) throws IOException {
    AnswerBook book = AnswerBook.read(file, set.roster(), set.problems(), progress);
    Tally tally = new Tally();
    AtomicFile.discardDrafts(Files.createDirectories(folder), "{scores,review,gradebook}*");
    try (AtomicFile files = new AtomicFile()) {
      files.prepare(
          folder.resolve(SCORES),
          scores ->
              files.prepare(
                  folder.resolve(REVIEW), review -> mark(book, scores, review, tally, progress)));
      Gradebook gradebook = book.gradebook(title);
      for (GradebookFormat format : gradebooks) {
        files.prepare(folder.resolve(format.fileName()), out -> gradebook.write(format, out));
      }
      files.commit();
    }
    List<Message> lines = new ArrayList<>(book.notes());
    lines.addAll(tally.inWords());
    List<String> silent = book.studentsWithoutAnswers();
    if (!silent.isEmpty()) {
      lines.add(Message.of("grade.no-answers-from", silent.size(), Spelling.firstFew(silent)));
    }
    lines.add(Message.of("grade.wrote", files(), folder));
    return new Summary(lines, tally.of(Verdict.REJECTED) > 0);
  }

  private void mark(
      AnswerBook book, OutputStream scores, OutputStream review, Tally tally, Progress progress)
      throws IOException {
    ScoresCsv.start(scores, List.of()).flush();
    CsvOutput.start(review, ChunkMarker.REVIEW_HEADINGS).flush();
    MarkingOrder order = book.markingOrder();
    Message stage = Message.of("grade.marking");
    Chunks.inOrder(
        book.rows().size(),
        (from, to) -> new ChunkMarker(set, book, policy, language).mark(order, from, to),
        (chunk, done) -> {
          tally.add(chunk.tally());
          order.write(chunk, done, scores, review);
          progress.report(stage, done, book.rows().size());
        });
  }
}
