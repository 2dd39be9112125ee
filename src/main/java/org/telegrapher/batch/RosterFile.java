package org.telegrapher.batch;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.table.Cell;
import org.telegrapher.table.Format;
import org.telegrapher.table.Row;
import org.telegrapher.table.Table;
import org.telegrapher.table.TableFile;

/**
 * A roster as it was read from a plain list, or from a Canvas, Moodle or Brightspace gradebook.
 *
 * @param notes what was decided on the way, for the person to check
 */
public record RosterFile(
    Roster roster, Format format, List<Rejection> rejected, List<Message> notes) {
  static final int ID_LENGTH = 254;

  /** Refuses a file with no column of students, or no student in it. */
  public static RosterFile read(TableFile file) {
    Table table = file.table(RosterFile::fit);
    if (fit(table.headings()) == 0) {
      throw new Refusal(
          Message.of("roster.no-header", table.headings().stream().limit(12).toList())
              .then(table.format().inWords()));
    }
    Reader reader = new Reader(table.headings());
    table.forEach(reader::add);
    if (reader.students.isEmpty()) {
      Message first =
          reader.rejected.stream().findFirst().map(Rejection::inWords).orElse(Message.NONE);
      throw new Refusal(Message.of("roster.nobody").then(first));
    }
    return new RosterFile(
        Roster.of(reader.students), table.format(), List.copyOf(reader.rejected), reader.notes());
  }

  private static int fit(List<String> header) {
    List<Heading> headings = Heading.of(header);
    if (Heading.identityColumns(headings).isEmpty()) {
      return 0;
    }
    // Prefers a workbook's list of names to its sheet of answers.
    return 1
        + (int)
            headings.stream()
                .distinct()
                .filter(heading -> heading.compareTo(Heading.LAST_NAME) <= 0)
                .count();
  }

  private static final class Reader {
    private static final Pattern FOOTER =
        Pattern.compile(
            "(grand|sub)?total|sum|count|(overall)?average|pointspossible|[合総小]?計(\\d+[名人])?|以上|平均");
    private static final Pattern TEST_STUDENT = Pattern.compile("studenttest|teststudent|.*テスト.*");
    private static final Pattern DAMAGED =
        Pattern.compile(
            "\\d([.,]\\d+)?E\\+\\d+|#[A-Z/0]+[!?]|#N/A|#{3,}|.*[\\p{Cntrl}\uFFFD].*",
            Pattern.DOTALL);
    private static final Pattern JAPANESE =
        Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]");

    private final List<String> header;
    private final List<Heading> headings;
    private final List<Integer> idColumns;
    private final int canvasId;
    private final boolean brightspace;
    private final List<Student> students = new ArrayList<>();
    private final Map<String, Listed> listed = new HashMap<>();
    private final List<Rejection> rejected = new ArrayList<>();
    private final List<Integer> skipped = new ArrayList<>();
    private final List<Integer> repeated = new ArrayList<>();
    private final List<Integer> withoutNumber = new ArrayList<>();

    private record Listed(Student student, int line) {}

    Reader(List<String> header) {
      this.header = header;
      this.headings = Heading.of(header);
      List<String> bare = header.stream().map(Spelling::bare).toList();
      this.canvasId = Heading.isCanvas(header) ? bare.indexOf("id") : -1;
      this.brightspace = bare.contains("orgdefinedid");
      // These systems leave the student number empty where the institution has not given them one.
      boolean exported =
          canvasId >= 0
              || brightspace
              || bare.stream().anyMatch(text -> text.matches("idnumber|idナンバー?"));
      List<Integer> identities = Heading.identityColumns(headings);
      this.idColumns = exported ? identities : identities.subList(0, 1);
    }

    void add(Row row) {
      int column =
          idColumns.stream()
              .filter(c -> !id(row, c).isEmpty())
              .findFirst()
              .orElse(idColumns.get(0));
      Student student = new Student(id(row, column), name(row), email(row));
      if (isNoStudent(row, student)) {
        skipped.add(row.line());
        return;
      }
      Optional<Message> fault = row.fault().or(() -> faultIn(student.id(), row.cell(column)));
      if (fault.isPresent()) {
        rejected.add(new Rejection(row.line(), fault.get()));
        return;
      }
      Listed earlier = listed.putIfAbsent(student.id(), new Listed(student, row.line()));
      if (earlier == null) {
        students.add(student);
        if (column != idColumns.get(0)) {
          withoutNumber.add(row.line());
        }
      } else if (earlier.student().equals(student)) {
        repeated.add(row.line());
      } else {
        rejected.add(
            new Rejection(row.line(), Message.of("roster.id-taken", student.id(), earlier.line())));
      }
    }

    private boolean isNoStudent(Row row, Student student) {
      if (canvasId >= 0) {
        boolean numbered = !text(row, Heading.STUDENT_NUMBER).isEmpty();
        return (row.text(canvasId).isEmpty() && student.id().isEmpty())
            || (!numbered && TEST_STUDENT.matcher(Spelling.bare(student.name())).matches());
      }
      return FOOTER
          .matcher(Spelling.bare(student.id().isEmpty() ? row.text(0) : student.id()))
          .matches();
    }

    private static Optional<Message> faultIn(String id, Cell cell) {
      if (id.codePoints().noneMatch(Character::isLetterOrDigit)) {
        return Optional.of(Message.of("roster.no-student"));
      }
      if (id.length() > ID_LENGTH) {
        return Optional.of(Message.of("roster.long-id", ID_LENGTH));
      }
      boolean damaged = cell.kind() == Cell.Kind.DATE || DAMAGED.matcher(id).matches();
      return damaged ? Optional.of(Message.of("roster.damaged-id", id)) : Optional.empty();
    }

    private String id(Row row, int column) {
      String id = Spelling.unformatted(Spelling.plain(row.text(column)));
      return brightspace && id.startsWith("#") ? id.substring(1) : id;
    }

    private String name(Row row) {
      String name = text(row, Heading.NAME);
      if (name.isEmpty()) {
        String first = text(row, Heading.FIRST_NAME);
        String last = text(row, Heading.LAST_NAME);
        name = JAPANESE.matcher(last).find() ? last + " " + first : first + " " + last;
      }
      // Composing would also replace the compatibility kanji that some family names are spelt with.
      boolean decomposed =
          name.chars().anyMatch(c -> Character.getType(c) == Character.NON_SPACING_MARK);
      return (decomposed ? Normalizer.normalize(name, Normalizer.Form.NFC) : name)
          .replaceAll("[\\p{Cntrl}\u00A0]+", " ")
          .strip();
    }

    private String email(Row row) {
      String email = text(row, Heading.EMAIL);
      String login = text(row, Heading.LOGIN);
      return Spelling.plain(email.isEmpty() && login.contains("@") ? login : email);
    }

    private String text(Row row, Heading heading) {
      return row.text(headings.indexOf(heading));
    }

    List<Message> notes() {
      List<Message> notes = new ArrayList<>();
      if (headings.get(idColumns.get(0)) != Heading.STUDENT) {
        notes.add(Message.of("roster.id-column", header.get(idColumns.get(0))));
      }
      note(notes, "roster.without-number", withoutNumber);
      note(notes, "roster.skipped", skipped);
      note(notes, "roster.repeated", repeated);
      return List.copyOf(notes);
    }

    private static void note(List<Message> notes, String key, List<Integer> lines) {
      if (!lines.isEmpty()) {
        notes.add(Message.of(key, lines.size(), Spelling.firstFew(lines)));
      }
    }
  }
}
