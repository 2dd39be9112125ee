package org.telegrapher.batch.grade;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.Template;
import org.telegrapher.batch.Progress;
import org.telegrapher.batch.Question;
import org.telegrapher.batch.Roster;
import org.telegrapher.batch.answers.AnswerFile;
import org.telegrapher.batch.answers.AnswerRow;
import org.telegrapher.batch.answers.AnswerRow.Answer;
import org.telegrapher.batch.answers.AnswerRow.Placed;
import org.telegrapher.batch.answers.Counting;
import org.telegrapher.batch.export.Gradebook;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.message.Message;

/**
 * All of a file's answers, and which of them count. Marking waits for the last row, because that
 * row may replace an answer on which another part's follow-through depends.
 */
final class AnswerBook {
  private final Roster roster;
  private final List<Template> problems;
  private final List<Question> questions;
  private final List<AnswerRow> rows = new ArrayList<>();
  private final List<Message> notes = new ArrayList<>();

  // These three are indexed by slot: one for each student and part.
  private final @Nullable Placed[] counting;
  private final double[] scores;
  private final Map<Integer, List<Placed>> repeats = new HashMap<>();

  private AnswerBook(Roster roster, List<Template> problems) {
    this.roster = roster;
    this.problems = problems;
    this.questions = Question.allOf(problems);
    this.counting = new Placed[roster.students().size() * questions.size()];
    this.scores = new double[counting.length];
  }

  static AnswerBook read(
      AnswerFile file, Roster roster, List<Template> problems, Progress progress) {
    AnswerBook book = new AnswerBook(roster, problems);
    Message stage = Message.of("grade.reading");
    book.notes.addAll(
        file.forEach(
            row -> {
              book.add(row);
              progress.report(stage, row.line(), file.lines());
            }));
    book.repeats.forEach((slot, rivals) -> book.counting[slot] = Counting.choose(rivals));
    book.repeats.values().removeIf(rivals -> !differ(rivals));
    return book;
  }

  /** The same answer twice, or an answer and a blank, leaves nothing for a person to decide. */
  private static boolean differ(List<Placed> rivals) {
    return rivals.stream().map(Placed::text).filter(text -> !text.isEmpty()).distinct().count() > 1;
  }

  private void add(AnswerRow row) {
    rows.add(row);
    if (row instanceof Placed placed) {
      int slot = slot(student(placed), placed.question());
      Placed first = counting[slot];
      if (first == null) {
        counting[slot] = placed;
      } else {
        repeats.computeIfAbsent(slot, unused -> new ArrayList<>(List.of(first))).add(placed);
      }
    }
  }

  List<AnswerRow> rows() {
    return rows;
  }

  List<Message> notes() {
    return notes;
  }

  /** The student's place on the roster. */
  int student(Placed row) {
    return roster.indexOf(row.student().id());
  }

  int slot(int student, Question question) {
    return student * questions.size() + question.index();
  }

  @Nullable Placed counting(int slot) {
    return counting[slot];
  }

  /** Whether the student gave different answers to this part. */
  boolean isContested(int slot) {
    return !repeats.isEmpty() && repeats.containsKey(slot);
  }

  /** The answers that count, by part, for the problem that this question is in. */
  Map<String, TypedAnswer> sameProblem(int student, Question asked) {
    Map<String, TypedAnswer> answers = new HashMap<>(8);
    int first = asked.index();
    while (first > 0 && questions.get(first - 1).problemIndex() == asked.problemIndex()) {
      first--;
    }
    for (Question question : questions.subList(first, first + asked.problem().parts().size())) {
      if (counting[slot(student, question)] instanceof Answer answer) {
        answers.put(question.part().id(), answer.typed());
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
        Placed row = counting[slot(student, questions.get(i))];
        answered = row != null && !row.text().isEmpty();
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
