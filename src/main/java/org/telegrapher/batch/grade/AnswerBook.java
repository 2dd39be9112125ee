package org.telegrapher.batch.grade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.telegrapher.bank.Template;
import org.telegrapher.batch.Progress;
import org.telegrapher.batch.Question;
import org.telegrapher.batch.Roster;
import org.telegrapher.batch.answers.AnswerFile;
import org.telegrapher.batch.answers.AnswerRow.Answer;
import org.telegrapher.batch.answers.AnswerRow.Placed;
import org.telegrapher.batch.answers.Counting;
import org.telegrapher.batch.export.Gradebook;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.message.Message;
import org.telegrapher.notation.DecimalMark;

/**
 * All of a file's answers, and which of them count. Marking waits for the last row, because that
 * row may replace an answer on which another part's follow-through depends.
 */
final class AnswerBook {
  private static final int NO_ROW = -1;

  private final Roster roster;
  private final List<Template> problems;
  private final List<Question> questions;
  private final PackedRows rows;
  private final List<Message> notes = new ArrayList<>();

  // These are indexed by slot: one for each student and part.
  private final int[] counting;
  private final double[] scores;
  private final BitSet contested = new BitSet();

  private AnswerBook(Roster roster, List<Template> problems, DecimalMark mark) {
    this.roster = roster;
    this.problems = problems;
    this.questions = Question.allOf(problems);
    this.rows = new PackedRows(roster, questions, mark);
    this.counting = new int[roster.students().size() * questions.size()];
    this.scores = new double[counting.length];
    Arrays.fill(counting, NO_ROW);
  }

  static AnswerBook read(
      AnswerFile file, Roster roster, List<Template> problems, Progress progress) {
    AnswerBook book = new AnswerBook(roster, problems, file.decimalMark());
    Message stage = Message.of("grade.reading");
    book.notes.addAll(
        file.forEach(
            row -> {
              book.rows.add(row);
              progress.report(stage, row.line(), file.lines());
            }));
    book.chooseWhatCounts();
    return book;
  }

  private void chooseWhatCounts() {
    Map<Integer, List<Integer>> repeats = new HashMap<>();
    for (int row = 0; row < rows.size(); row++) {
      int slot = rows.slot(row);
      if (slot != PackedRows.NO_SLOT && counting[slot] == NO_ROW) {
        counting[slot] = row;
      } else if (slot != PackedRows.NO_SLOT) {
        repeats.computeIfAbsent(slot, first -> new ArrayList<>(List.of(counting[first]))).add(row);
      }
    }
    repeats.forEach(
        (slot, indices) -> {
          List<Placed> rivals = indices.stream().map(row -> (Placed) rows.get(row)).toList();
          counting[slot] = indices.get(rivals.lastIndexOf(Counting.choose(rivals)));
          contested.set(slot, Counting.isContested(rivals));
        });
  }

  PackedRows rows() {
    return rows;
  }

  List<Message> notes() {
    return notes;
  }

  MarkingOrder markingOrder() {
    return new MarkingOrder(
        rows.size(),
        roster.students().size() * problems.size(),
        row -> {
          int slot = rows.slot(row);
          return slot == PackedRows.NO_SLOT
              ? slot
              : student(slot) * problems.size()
                  + questions.get(slot % questions.size()).problemIndex();
        });
  }

  /** The student's place on the roster. */
  int student(int slot) {
    return slot / questions.size();
  }

  private int slot(int student, Question question) {
    return student * questions.size() + question.index();
  }

  /** The index of the row that counts. */
  int counting(int slot) {
    return counting[slot];
  }

  /** Whether the student gave different answers to this part. */
  boolean isContested(int slot) {
    return contested.get(slot);
  }

  /** The answers that count and could be followed through, in the problem of this question. */
  Map<String, TypedAnswer> sameProblem(int student, Question asked) {
    Map<String, TypedAnswer> answers = new HashMap<>(8);
    int first = asked.index();
    while (first > 0 && questions.get(first - 1).problemIndex() == asked.problemIndex()) {
      first--;
    }
    for (int i = first; i < first + asked.problem().parts().size() - 1; i++) {
      int row = counting[slot(student, questions.get(i))];
      if (row != NO_ROW && rows.get(row) instanceof Answer answer) {
        answers.put(answer.question().part().id(), answer.typed());
      }
    }
    return answers;
  }

  /** Threads may do this at once, since one row counts for each slot. */
  void score(int slot, double score) {
    scores[slot] = score;
  }

  List<String> studentsWithoutAnswers() {
    List<String> silent = new ArrayList<>();
    for (int student = 0; student < roster.students().size(); student++) {
      boolean answered = false;
      for (int i = 0; i < questions.size() && !answered; i++) {
        int row = counting[slot(student, questions.get(i))];
        answered = row != NO_ROW && !rows.isBlank(row);
      }
      if (!answered) {
        silent.add(roster.students().get(student).id());
      }
    }
    return silent;
  }

  Gradebook gradebook(String title) {
    List<Gradebook.Line> lines = new ArrayList<>();
    for (int student = 0; student < roster.students().size(); student++) {
      Double[] byProblem = new Double[problems.size()];
      Arrays.fill(byProblem, 0.0);
      for (Question question : questions) {
        byProblem[question.problemIndex()] += scores[slot(student, question)];
      }
      lines.add(new Gradebook.Line(roster.students().get(student), List.of(byProblem)));
    }
    double maxTotal = questions.stream().mapToDouble(question -> question.part().points()).sum();
    return new Gradebook(title, problems.stream().map(Template::id).toList(), maxTotal, lines);
  }
}
