package org.telegrapher.batch.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telegrapher.batch.Question;
import org.telegrapher.batch.Roster.Match;
import org.telegrapher.batch.Student;
import org.telegrapher.batch.answers.Layout.Place;
import org.telegrapher.batch.answers.Questions.Known;
import org.telegrapher.batch.answers.Questions.Lookup;
import org.telegrapher.batch.answers.Questions.Unknown;
import org.telegrapher.message.Message;
import org.telegrapher.table.Row;

/** Turns each row of a table into its answers, so that no row goes unaccounted for. */
final class RowReader {
  private final Layout layout;
  private final Identities identities;
  private final Questions questions;
  private final AnswerTexts texts;
  private final Stamps stamps;
  private final Consumer<AnswerRow> reader;
  private final List<Integer> unreadTimes = new ArrayList<>();
  private int count;
  private String lastTimeText = "";
  private Optional<Stamp> lastTime = Optional.empty();

  RowReader(
      Layout layout,
      Identities identities,
      Questions questions,
      AnswerTexts texts,
      Stamps stamps,
      Consumer<AnswerRow> reader) {
    this.layout = layout;
    this.identities = identities;
    this.questions = questions;
    this.texts = texts;
    this.stamps = stamps;
    this.reader = reader;
  }

  int count() {
    return count;
  }

  /** The lines on which each run of an unreadable time starts. */
  List<Integer> unreadTimes() {
    return unreadTimes;
  }

  void read(Row row) {
    count++;
    Optional<Message> fault = row.fault();
    if (fault.isPresent()) {
      rejectWhole(row, fault.get());
      return;
    }
    Match match = identities.of(row);
    if (!(match instanceof Match.Found found)) {
      rejectWhole(row, ((Match.Missing) match).why());
      return;
    }
    for (Place place : layout.places()) {
      Lookup lookup = lookup(row, place);
      if (lookup instanceof Known known) {
        reader.accept(placed(row, place, found.student(), known.question()));
      } else if (place.question().isEmpty() || !raw(row, place).isEmpty()) {
        reject(row, place, ((Unknown) lookup).why());
      }
    }
  }

  private AnswerRow placed(Row row, Place place, Student student, Question question) {
    Salvage answer = texts.read(row, place, question.part());
    if (answer.lost()) {
      return new AnswerRow.Damaged(
          row.line(), student, question, answer.text(), time(row), answer.note().orElseThrow());
    }
    List<Message> notes = answer.note().map(List::of).orElse(List.of());
    return new AnswerRow.Answer(
        row.line(), student, question, texts.typed(answer.text()), time(row), notes);
  }

  /** Each answer in the row is kept, so that none has to be found again in the file. */
  private void rejectWhole(Row row, Message why) {
    List<Place> filled =
        layout.places().stream().filter(place -> !raw(row, place).isEmpty()).toList();
    for (Place place : filled.isEmpty() ? layout.places().subList(0, 1) : filled) {
      reject(row, place, why);
    }
  }

  private void reject(Row row, Place place, Message why) {
    String problem = row.text(layout.problem());
    String part = row.text(layout.part());
    Lookup column = place.question().orElse(null);
    if (column instanceof Known known) {
      problem = known.question().problem().id();
      part = known.question().part().id();
    } else if (column instanceof Unknown unknown) {
      problem = unknown.problem();
      part = unknown.part();
    }
    reader.accept(
        new AnswerRow.Rejected(
            row.line(), identities.typed(row), problem, part, raw(row, place), why));
  }

  private Lookup lookup(Row row, Place place) {
    return place.question().isPresent()
        ? place.question().get()
        : questions.find(row.text(layout.problem()), row.text(layout.part()));
  }

  private static String raw(Row row, Place place) {
    String answer = Salvage.of(row.cell(place.answer()), false).text();
    return !answer.isEmpty()
        ? answer
        : Stream.of(place.re(), place.im())
            .map(row::text)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(", "));
  }

  private Optional<Stamp> time(Row row) {
    String text = row.text(layout.time());
    if (!text.equals(lastTimeText)) {
      lastTimeText = text;
      lastTime = stamps.read(text);
      if (lastTime.isEmpty() && !text.isEmpty()) {
        unreadTimes.add(row.line());
      }
    }
    return lastTime;
  }
}
