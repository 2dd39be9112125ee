package org.telegrapher.batch.answers;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.telegrapher.bank.Template;
import org.telegrapher.batch.Heading;
import org.telegrapher.batch.Question;
import org.telegrapher.batch.Roster;
import org.telegrapher.batch.Spelling;
import org.telegrapher.batch.answers.ColumnMapping.Column;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.DecimalMark;
import org.telegrapher.table.Cell;
import org.telegrapher.table.Format;
import org.telegrapher.table.Table;
import org.telegrapher.table.TableFile;

/** An answer file, long or wide, with its columns worked out. */
public final class AnswerFile {
  /** Enough answers to show how a file writes its decimals. */
  private static final int SAMPLE = 2000;

  private final Table table;
  private final Roster roster;
  private final Questions questions;
  private final List<String> targets;
  private final List<Role> roles;
  private final Layout layout;
  private final DecimalMark decimalMark;
  private final Stamps stamps;
  private final boolean hasUnorderedDates;

  private AnswerFile(
      TableFile file,
      Roster roster,
      List<Template> problems,
      ColumnMapping mapping,
      DecimalMark mark,
      LocalDate today) {
    this.roster = roster;
    this.questions = new Questions(problems);
    Roles finder = new Roles(questions, mapping);
    this.table = file.table(finder::fit);
    this.targets = finder.targets();
    this.roles = finder.of(table.headings());
    this.layout = Layout.of(roles);
    DecimalMarks marks = new DecimalMarks();
    sample(table, layout, marks);
    this.decimalMark = mark == DecimalMark.UNKNOWN ? marks.shown(table.format()) : mark;
    Set<String> dates = new HashSet<>();
    if (layout.time() >= 0) {
      table.forEach(row -> dates.add(Stamps.unorderedDate(row.text(layout.time()))));
      dates.remove("");
    }
    this.stamps = Stamps.fitting(dates, today);
    this.hasUnorderedDates = !dates.isEmpty();
  }

  /**
   * Opens a file even if its columns are not understood, so that they can be shown and mapped.
   *
   * @param mark the decimal mark, or {@code UNKNOWN} to go by what the file shows
   * @param today settles the order of day and month where the file does not
   */
  public static AnswerFile open(
      TableFile file,
      Roster roster,
      List<Template> problems,
      ColumnMapping mapping,
      DecimalMark mark,
      LocalDate today) {
    return new AnswerFile(file, roster, problems, mapping, mark, today);
  }

  private static void sample(Table table, Layout layout, DecimalMarks marks) {
    AtomicInteger seen = new AtomicInteger();
    table.readWhile(
        row -> {
          for (Layout.Place place : layout.places()) {
            for (int column : new int[] {place.answer(), place.re(), place.im()}) {
              // A workbook stores a number with a point whatever its author typed.
              if (row.cell(column).kind() == Cell.Kind.TEXT && !row.text(column).isEmpty()) {
                marks.see(row.text(column));
              }
              seen.addAndGet(row.text(column).isEmpty() ? 0 : 1);
            }
          }
          return seen.get() < SAMPLE && !layout.places().isEmpty();
        });
  }

  public Format format() {
    return table.format();
  }

  /** About how many lines the file has, for showing progress. */
  public int lines() {
    return table.lines();
  }

  public DecimalMark decimalMark() {
    return decimalMark;
  }

  /** Every column in order, with what it is taken to hold. */
  public List<Column> columns() {
    return IntStream.range(0, roles.size())
        .mapToObj(i -> new Column(table.headings().get(i), roles.get(i).target()))
        .toList();
  }

  /** Everything that a column can be mapped to. */
  public List<String> targets() {
    return targets;
  }

  /** Why no row can be read until the columns are mapped, if that is so. */
  public Optional<Message> unusable() {
    Message headings =
        Message.of("answers.headings", table.headings().stream().limit(30).toList())
            .then(format().inWords());
    if (layout.student() < 0 && layout.email() < 0) {
      return Optional.of(Message.of("answers.no-student-column").then(headings));
    }
    if (layout.places().isEmpty()) {
      return Optional.of(
          Message.of("answers.no-answer-column", questions.all().get(0).name()).then(headings));
    }
    List<Integer> rivals =
        layout.places().stream()
            .filter(place -> place.question().isEmpty())
            .map(place -> place.answer() + 1)
            .toList();
    return rivals.size() > 1
        ? Optional.of(Message.of("answers.two-answer-columns", rivals).then(headings))
        : Optional.empty();
  }

  /**
   * Streams the answers in the file's order. Refuses a file that is unusable or has no rows.
   *
   * @return how the file was read and what was decided on the way, for the person to check
   */
  public List<Message> forEach(Consumer<AnswerRow> reader) {
    unusable()
        .ifPresent(
            why -> {
              throw new Refusal(why);
            });
    Identities identities = new Identities(roster, layout);
    boolean dashIsBlank =
        table.headings().stream()
            .map(Spelling::bare)
            .anyMatch(heading -> heading.matches("(response|解答)1"));
    AnswerTexts texts = new AnswerTexts(decimalMark, dashIsBlank);
    RowReader rows = new RowReader(layout, identities, questions, texts, stamps, reader);
    table.forEach(rows::read);
    if (rows.count() == 0) {
      throw Refusal.of("answers.no-rows");
    }
    List<Message> notes = new ArrayList<>(List.of(format().inWords()));
    if (texts.sawComma() && decimalMark != DecimalMark.UNKNOWN) {
      notes.add(
          Message.of(
              decimalMark == DecimalMark.COMMA
                  ? "answers.decimal-comma"
                  : "answers.decimal-point"));
    }
    if (hasUnorderedDates) {
      notes.add(stamps.inWords());
    }
    if (!rows.unreadTimes().isEmpty()) {
      notes.add(Message.of("answers.unread-times", Spelling.firstFew(rows.unreadTimes())));
    }
    List<String> ignored = ignoredColumns();
    if (layout.isWide() && !ignored.isEmpty()) {
      notes.add(Message.of("answers.ignored-columns", Spelling.firstFew(ignored)));
    }
    List<String> absent = partsWithoutColumn();
    if (!absent.isEmpty()) {
      notes.add(Message.of("answers.parts-without-column", Spelling.firstFew(absent)));
    }
    notes.addAll(identities.notes());
    return notes;
  }

  private List<String> partsWithoutColumn() {
    List<Optional<Questions.Lookup>> present =
        layout.places().stream().map(Layout.Place::question).toList();
    return questions.all().stream()
        .filter(
            question ->
                !present.contains(Optional.empty())
                    && !present.contains(Optional.of(new Questions.Known(question))))
        .map(Question::name)
        .toList();
  }

  private List<String> ignoredColumns() {
    return columns().stream()
        .filter(column -> column.target().equals(ColumnMapping.IGNORE))
        .map(Column::heading)
        .filter(heading -> !heading.isEmpty() && !Heading.isQuizExtra(heading))
        .toList();
  }
}
