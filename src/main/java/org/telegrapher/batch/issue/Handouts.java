package org.telegrapher.batch.issue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.telegrapher.batch.Issued;
import org.telegrapher.batch.Progress;
import org.telegrapher.batch.Student;
import org.telegrapher.batch.export.AnswerKey;
import org.telegrapher.batch.export.BlankAnswers;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.render.Sheet;
import org.telegrapher.render.Sheets;
import org.telegrapher.table.AtomicFile;
import org.telegrapher.table.Format;
import org.telegrapher.table.ReadOptions;
import org.telegrapher.table.Table;
import org.telegrapher.table.TableFile;

/** The files that follow from an issued set: the key, the blank answer files and the sheets. */
record Handouts(Path folder, IssuedSet set, AtomicFile files, Progress progress) {
  static final String KEY = "answer-key.csv";
  static final String SHEETS = "sheets.html";
  static final String SOLUTIONS = "solutions.html";

  /** Returns what there is to say about them. */
  List<Message> prepare(List<Student> added, boolean sheets) throws IOException {
    List<Message> notes = new ArrayList<>();
    List<String> written = new ArrayList<>(List.of(KEY));
    files.prepare(folder.resolve(KEY), out -> AnswerKey.write(out, () -> everyone(KEY).iterator()));
    for (String extension : List.of(".csv", ".xlsx")) {
      String name = "answers" + extension;
      List<Student> students = set.roster().students();
      if (!isReplaceable(folder.resolve(name))) {
        notes.add(Message.of("issue.kept-answers", name));
        if (added.isEmpty()) {
          continue;
        }
        students = added;
        name = unusedName(extension);
        notes.add(Message.of("issue.answers-for-added", name));
      }
      progress.report(Message.of("issue.writing", name), 0, 1);
      BlankAnswers blank = new BlankAnswers(students, set.problems());
      files.prepare(
          folder.resolve(name), extension.equals(".csv") ? blank::writeCsv : blank::writeXlsx);
      written.add(name);
    }
    if (sheets) {
      files.prepare(folder.resolve(SHEETS), out -> writePage(out, SHEETS));
      files.prepare(folder.resolve(SOLUTIONS), out -> writePage(out, SOLUTIONS));
      written.addAll(List.of(SHEETS, SOLUTIONS));
    } else if (!added.isEmpty() && Files.exists(folder.resolve(SHEETS))) {
      notes.add(Message.of("issue.stale-sheets"));
    }
    notes.add(0, Message.of("issue.wrote", written));
    return notes;
  }

  private void writePage(OutputStream out, String name) throws IOException {
    Iterable<Sheet> sheets =
        () ->
            everyone(name)
                .map(
                    issued ->
                        new Sheet(
                            issued.student().id(), issued.student().name(), issued.variants()))
                .iterator();
    Writer page = new OutputStreamWriter(out, UTF_8);
    if (name.equals(SHEETS)) {
      Sheets.writeProblems(page, set.title(), set.language(), sheets);
    } else {
      Sheets.writeSolutions(page, set.title(), set.language(), sheets);
    }
    page.flush();
  }

  private Stream<Issued> everyone(String file) {
    return set.everyone(Message.of("issue.writing", file), progress);
  }

  private String unusedName(String extension) {
    int number = 2;
    while (Files.exists(folder.resolve("answers-" + number + extension))) {
      number++;
    }
    return "answers-" + number + extension;
  }

  /** Only a file that is certainly still blank may be written again. */
  private boolean isReplaceable(Path file) throws IOException {
    if (!Files.exists(file)) {
      return true;
    }
    try {
      Table table =
          TableFile.of(file, ReadOptions.DETECT)
              .table(header -> header.equals(BlankAnswers.HEADINGS) ? 1 : 0);
      boolean oneSheet =
          !(table.format() instanceof Format.Sheet sheet) || sheet.otherSheets().isEmpty();
      AtomicBoolean blank =
          new AtomicBoolean(
              oneSheet
                  && table.headerLine() == 1
                  && table.headings().equals(BlankAnswers.HEADINGS));
      int answer = BlankAnswers.HEADINGS.indexOf("answer");
      table.readWhile(
          row -> {
            boolean untouched =
                row.size() <= BlankAnswers.HEADINGS.size()
                    && row.fault().isEmpty()
                    && row.text(answer).isEmpty()
                    && row.cell(answer).formula().isEmpty()
                    && set.roster().indexOf(row.text(0)) >= 0;
            blank.compareAndSet(true, untouched);
            return blank.get();
          });
      return blank.get();
    } catch (Refusal unreadable) {
      return false;
    }
  }
}
