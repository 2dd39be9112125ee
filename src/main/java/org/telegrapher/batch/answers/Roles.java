package org.telegrapher.batch.answers;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.telegrapher.batch.Heading;
import org.telegrapher.batch.Question;
import org.telegrapher.batch.Spelling;
import org.telegrapher.batch.answers.Questions.Known;
import org.telegrapher.batch.answers.Questions.Lookup;
import org.telegrapher.batch.answers.Role.Field;
import org.telegrapher.message.Refusal;

/** Works out what each column of a header holds. */
final class Roles {
  private static final Pattern BRACKETED =
      Pattern.compile(
          "[\\[【]\\s*(\\p{Alnum}[\\w -]{0,80})\\.\\s*([^\\]】.\\s]{1,40})(\\.\\w+)?\\s*[\\]】]");
  private static final Pattern WHOLE = Pattern.compile("(?s)([^.]+)\\.\\s*([\\p{L}\\p{N}_-]+)(.*)");
  private static final Pattern SUFFIX = Pattern.compile("(?i)(.+)([_-](re|im|real|imag|unit))");
  private static final Map<Field, Pattern> PIECES =
      Map.of(
          Field.RE, Pattern.compile("(?i)(?<![a-z])re(al)?(?![a-z])|実数?部"),
          Field.IM, Pattern.compile("(?i)(?<![a-z])im(ag(inary)?)?(?![a-z])|虚数?部"),
          Field.UNIT, Pattern.compile("(?i)(?<![a-z])unit(?![a-z])|単位"));

  private final Questions questions;
  private final ColumnMapping mapping;
  private final Map<String, Role> targets = new LinkedHashMap<>();

  Roles(Questions questions, ColumnMapping mapping) {
    this.questions = questions;
    this.mapping = mapping;
    for (Field field : Field.values()) {
      targets.put(field.id(), Role.of(field));
    }
    for (Field field : List.of(Field.ANSWER, Field.RE, Field.IM, Field.UNIT)) {
      for (Question question : questions.all()) {
        Role role = Role.of(field, new Known(question));
        targets.put(role.target(), role);
      }
    }
    for (ColumnMapping.Column column : mapping.columns()) {
      if (!targets.containsKey(column.target())) {
        throw Refusal.of(
            "answers.unknown-target",
            column.target(),
            Spelling.firstFew(questions.all().stream().map(Question::name).toList()));
      }
    }
  }

  List<String> targets() {
    return List.copyOf(targets.keySet());
  }

  /** How well these texts would do as the header. A column given by number says nothing of that. */
  int fit(List<String> header) {
    List<Role> roles = detect(header);
    long named =
        mapping.columns().stream()
            .filter(column -> byHeading(column.heading(), header).isPresent())
            .count();
    long read = roles.stream().filter(role -> role.field() != Field.IGNORE).count();
    // One telling word may be a title, or an email in a row under a header that we do not know.
    return read + named < 2 ? 0 : (int) (read + 2 * named);
  }

  /** The roles that the headings show, with the mapping laid over them. */
  List<Role> of(List<String> header) {
    List<Role> roles = detect(header);
    for (ColumnMapping.Column column : mapping.columns()) {
      Role role = targets.get(column.target());
      roles.replaceAll(detected -> detected.equals(role) ? Role.IGNORED : detected);
    }
    for (ColumnMapping.Column column : mapping.columns()) {
      roles.set(
          index(column.heading(), header), targets.getOrDefault(column.target(), Role.IGNORED));
    }
    return roles;
  }

  private static int index(String heading, List<String> header) {
    return byHeading(heading, header)
        .or(
            () ->
                Optional.of(heading)
                    .filter(text -> text.matches("#[1-9]\\d{0,4}"))
                    .map(text -> Integer.parseInt(text.substring(1)) - 1))
        .filter(index -> index < header.size())
        .orElseThrow(() -> Refusal.of("answers.unknown-column", heading, header));
  }

  private static Optional<Integer> byHeading(String heading, List<String> header) {
    if (heading.matches("#\\d+")) {
      return Optional.empty();
    }
    String bare = Spelling.bare(heading);
    return header.contains(heading)
        ? Optional.of(header.indexOf(heading))
        : IntStream.range(0, header.size())
            .filter(i -> !bare.isEmpty() && Spelling.bare(header.get(i)).equals(bare))
            .boxed()
            .findFirst();
  }

  private List<Role> detect(List<String> header) {
    List<Role> roles = new ArrayList<>(header.stream().map(this::wide).toList());
    demoteLonePieces(roles);
    List<Heading> headings =
        Heading.of(
            IntStream.range(0, header.size())
                .mapToObj(i -> roles.get(i).question().isPresent() ? "" : header.get(i))
                .toList());
    for (int column : Heading.identityColumns(headings)) {
      boolean isEmail =
          headings.get(column) == Heading.EMAIL
              || (headings.get(column) == Heading.LOGIN && !headings.contains(Heading.EMAIL));
      Role role = Role.of(isEmail ? Field.EMAIL : Field.STUDENT);
      if (!roles.contains(role)) {
        roles.set(column, role);
      }
    }
    Map.of(
            Heading.TIME, Field.TIME,
            Heading.PROBLEM, Field.PROBLEM,
            Heading.PART, Field.PART,
            Heading.ANSWER, Field.ANSWER,
            Heading.REAL, Field.RE,
            Heading.IMAGINARY, Field.IM,
            Heading.UNIT, Field.UNIT)
        .forEach(
            (heading, field) -> {
              if (headings.contains(heading)) {
                roles.set(headings.indexOf(heading), Role.of(field));
              }
            });
    // A second column of answers is shown as one, so that the file is refused and not half read.
    if (headings.contains(Heading.ANSWER)) {
      roles.set(headings.lastIndexOf(Heading.ANSWER), Role.of(Field.ANSWER));
    }
    return roles;
  }

  private Role wide(String heading) {
    if (heading.length() > 5000 || Heading.isQuizExtra(heading)) {
      return Role.IGNORED;
    }
    String text = Spelling.plain(heading);
    Role mistyped = Role.IGNORED;
    Matcher bracketed = BRACKETED.matcher(text);
    while (bracketed.find()) {
      Lookup question = questions.find(bracketed.group(1), bracketed.group(2));
      String suffix = bracketed.group(3);
      if (question instanceof Known) {
        String rest = text.substring(0, bracketed.start()) + " " + text.substring(bracketed.end());
        return Role.of(piece(suffix == null ? rest : suffix), question);
      }
      // [0.5] is a number in the question, but [f-paramters.A] is a column of answers.
      if (Character.isLetter(bracketed.group(1).charAt(0))) {
        mistyped = Role.of(Field.ANSWER, question);
      }
    }
    Matcher whole = WHOLE.matcher(text);
    if (!whole.matches() || !mistyped.equals(Role.IGNORED)) {
      return mistyped;
    }
    Lookup question = questions.find(whole.group(1), whole.group(2));
    Matcher suffixed = SUFFIX.matcher(whole.group(2));
    if (!(question instanceof Known) && suffixed.matches()) {
      return Role.of(piece(suffixed.group(2)), questions.find(whole.group(1), suffixed.group(1)));
    }
    boolean looksLikeAPart =
        text.matches("[a-z][a-z0-9-]+\\.[A-Za-z]\\w*")
            || !questions.problemsNamed(whole.group(1)).isEmpty();
    return looksLikeAPart ? Role.of(piece(whole.group(3)), question) : Role.IGNORED;
  }

  private static Field piece(String words) {
    List<Field> named =
        PIECES.entrySet().stream()
            .filter(piece -> piece.getValue().matcher(words).find())
            .map(Map.Entry::getKey)
            .sorted()
            .toList();
    boolean both = named.contains(Field.RE) && named.contains(Field.IM);
    return named.isEmpty() || both ? Field.ANSWER : named.get(0);
  }

  /** "Give a real number, with its unit" asks for a whole answer: a piece needs its fellow. */
  private static void demoteLonePieces(List<Role> roles) {
    List<Role> found = List.copyOf(roles);
    roles.replaceAll(
        role -> {
          List<Field> fellows =
              found.stream()
                  .filter(other -> other.question().equals(role.question()))
                  .map(Role::field)
                  .toList();
          boolean lone =
              switch (role.field()) {
                case RE -> !fellows.contains(Field.IM);
                case IM -> !fellows.contains(Field.RE);
                case UNIT -> fellows.stream().allMatch(Field.UNIT::equals);
                default -> false;
              };
          return lone ? new Role(Field.ANSWER, role.question()) : role;
        });
  }
}
