package org.telegrapher.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.telegrapher.batch.answers.AnswerFile;
import org.telegrapher.batch.answers.ColumnMapping;
import org.telegrapher.batch.export.GradebookFormat;
import org.telegrapher.batch.grade.Grader;
import org.telegrapher.batch.issue.IssuedSet;
import org.telegrapher.grading.Hints;
import org.telegrapher.grading.Policy;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.DecimalMark;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Marks an answer file against an issued set. */
final class GradeCommand extends Command {
  @Parameters(index = "0", paramLabel = "DIR")
  Path folder;

  @Parameters(index = "1", paramLabel = "FILE")
  Path answers;

  @Option(names = "--out", paramLabel = "DIR2")
  @Nullable Path out;

  @Option(names = "--carried-credit", paramLabel = "FRACTION")
  double carriedCredit = Policy.DEFAULT.carriedCredit();

  @Option(names = "--no-hints")
  boolean noHints;

  @Option(names = "--export", paramLabel = "SYSTEM", split = ",")
  List<String> exports = new ArrayList<>();

  @Option(names = "--title", paramLabel = "TEXT")
  String title = "";

  @Option(names = "--map", paramLabel = "COLUMN=TARGET")
  List<String> mapping = new ArrayList<>();

  @Option(names = "--decimal-mark", paramLabel = "point|comma")
  String decimalMark = "";

  @Mixin TableOptions table;

  GradeCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws IOException {
    if (!(carriedCredit >= 0 && carriedCredit <= 1)) {
      throw Refusal.of("grade.bad-credit", carriedCredit);
    }
    Policy policy = new Policy(carriedCredit, noHints ? Hints.OFF : Hints.FULL);
    IssuedSet set = IssuedSet.open(folder);
    Language feedback = chosenLanguage().orElse(set.language());
    Grader grader =
        new Grader(
            set,
            policy,
            feedback,
            gradebooks(),
            title.isBlank() ? set.title().in(feedback) : title);
    AnswerFile file =
        AnswerFile.open(
            table.open(answers),
            set.roster(),
            set.problems(),
            ColumnMapping.parse(mapping),
            decimalMark(),
            LocalDate.now(ZoneId.systemDefault()));
    Optional<Message> unusable = file.unusable();
    if (unusable.isPresent()) {
      throw new Refusal(unusable.get().then(Message.of("grade.how-to-map")));
    }
    Path results = out == null ? folder : out;
    for (String name : grader.files()) {
      if (Files.exists(results.resolve(name)) && Files.isSameFile(results.resolve(name), answers)) {
        throw Refusal.of("grade.would-overwrite", answers);
      }
    }
    Grader.Summary summary;
    try (TerminalProgress progress = new TerminalProgress(console, language())) {
      summary = grader.grade(file, results, progress);
    }
    summary.lines().forEach(this::say);
    return summary.anyRejected() ? ROWS_REJECTED : DONE;
  }

  private Set<GradebookFormat> gradebooks() {
    Set<GradebookFormat> formats = EnumSet.of(GradebookFormat.PLAIN);
    for (String id : exports) {
      formats.add(GradebookFormat.fromId(id).orElseThrow(() -> Refusal.of("grade.bad-export", id)));
    }
    return formats;
  }

  private DecimalMark decimalMark() {
    return switch (decimalMark.toLowerCase(Locale.ROOT)) {
      case "" -> DecimalMark.UNKNOWN;
      case "point", "." -> DecimalMark.POINT;
      case "comma", "," -> DecimalMark.COMMA;
      default -> throw Refusal.of("grade.bad-decimal-mark", decimalMark);
    };
  }
}
