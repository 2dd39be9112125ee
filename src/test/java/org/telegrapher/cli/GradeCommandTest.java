package org.telegrapher.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.telegrapher.cli.FileRun.columns;
import static org.telegrapher.cli.FileRun.snapshot;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Grades against the committed sample of format 1, which every later release must still open. Its
 * keys are known from the theory: A = −1/2, B = j100√3 Ω, C = j√3/400 S; Z0 = 50 Ω, Γ = 1/2.
 */
class GradeCommandTest {
  static final Path SET = Path.of("src/test/resources/issued-sets/format-1");
  private static final String HEADER = "student,problem,part,answer\n";

  @TempDir Path work;

  private FileRun grade(String answers, Object... more) throws IOException {
    return grade(Files.writeString(work.resolve("answers.csv"), answers), more);
  }

  private FileRun grade(Path file, Object... more) {
    return FileRun.of(
        Stream.concat(Stream.of("grade", SET, file, "--out", work.resolve("out")), Stream.of(more))
            .toArray());
  }

  private List<String> written(String file, String... headings) throws IOException {
    return columns(work.resolve("out").resolve(file + ".csv"), headings);
  }

  @Test
  void accountsForEveryRow() throws IOException {
    FileRun run =
        grade(
            HEADER
                + """
                001,lecture,A,-1/2
                001,lecture,B,-j173.2
                001,lecture,C,=what()
                009,lecture,A,1
                2,lecture,A,
                2,lecture,B,#NAME?
                2,lecture,C,j4.33 mS
                """);
    assertThat(run.status()).isEqualTo(1);
    assertThat(written("scores", "student", "part", "answer", "verdict", "score", "max_score"))
        .containsExactly(
            "001 A '-1/2 correct 1 1",
            "001 B '-j173.2 incorrect 0 2",
            "001 C '=what() invalid 0 1",
            "009 A 1 rejected 0 0",
            "002 A  blank 0 1",
            "002 B #NAME? invalid 0 2",
            "002 C j4.33 mS correct 1 1");
    assertThat(written("scores", "diagnosis").get(1)).contains("conjugate", "sign");
    assertThat(written("gradebook", "student", "name", "lecture", "mismatch", "total", "max_total"))
        .containsExactly(
            "001 Sample Student 01 1 0 1 6",
            "002 見本 学生02 1 0 1 6",
            "003 Sample Student 03 0 0 0 6");
    assertThat(written("review", "line", "reason"))
        .containsExactly("4 invalid", "5 rejected", "7 damaged");
    assertThat(run.out())
        .contains("UTF-8", "2 → 002", "Line 5", "scores 0: 003")
        .contains("7 answers: 2 correct, 0 carried, 1 incorrect, 2 invalid, 1 blank, 1 rejected");
  }

  @Test
  void keepsBothAnswersCountsTheLatestReadableAndListsThem() throws IOException {
    assertThat(
            grade(
                    HEADER
                        + "001,lecture,A,7\n001,lecture,A,-0.5\n001,lecture,A,oops\n002,lecture,A,-0.5\n002,lecture,A,-0.5\n")
                .status())
        .isZero();
    assertThat(written("scores", "verdict"))
        .containsExactly("incorrect", "correct", "invalid", "correct", "correct");
    assertThat(written("gradebook", "total")).containsExactly("1", "1", "0");
    assertThat(written("review", "line", "reason"))
        .containsExactly("2 duplicate", "3 duplicate", "4 invalid", "4 duplicate");
  }

  @Test
  void followThroughUsesTheAnswerThatCountsWhereverItIs() throws IOException {
    String answers =
        HEADER
            + "001,mismatch,Z0,50\n001,mismatch,GammaL,0.25\n002,mismatch,GammaL,0.25\n001,mismatch,Z0,90\n";
    grade(answers, "--carried-credit", "0.75");
    assertThat(written("scores", "verdict", "score"))
        .containsExactly("correct 1", "carried 0.75", "incorrect 0", "incorrect 0");
    assertThat(written("gradebook", "mismatch")).containsExactly("0.75", "0", "0");
  }

  @Test
  void listsWhatASpreadsheetOrADecimalMarkMayHaveMadeWrong() throws IOException {
    grade(HEADER + "001,lecture,B,0\n001,mismatch,Z0,\"50,000\"\n001,lecture,A,-0.5\n");
    assertThat(written("review", "line", "reason"))
        .containsExactly("2 real-part-only", "3 decimal-mark");
  }

  @Test
  void hintsCanBeOffAndFeedbackInJapanese() throws IOException {
    String answers = HEADER + "001,lecture,B,-j173.2\n";
    grade(answers);
    String withHint = written("scores", "feedback").get(0);
    grade(answers, "--no-hints");
    assertThat(withHint).startsWith(written("scores", "feedback").get(0) + " ");
    assertThat(grade(answers, "--lang", "ja").out()).contains("不正解 1");
    assertThat(written("scores", "feedback").get(0)).containsPattern("\\p{IsHiragana}");
  }

  @Test
  void whatIsDetectedCanBeOverruled() throws IOException {
    Path file =
        Files.writeString(work.resolve("odd.txt"), "誰|Q1\n001|50,000\n", Charset.forName("EUC-JP"));
    FileRun run =
        grade(
            file,
            "--encoding",
            "EUC-JP",
            "--separator",
            "bar",
            "--decimal-mark",
            "comma",
            "--map",
            "誰=student",
            "--map",
            "Q1=mismatch.Z0");
    assertThat(run.err()).isEmpty();
    assertThat(written("scores", "verdict")).containsExactly("correct");
  }

  @Test
  void writesTheExportsThatAreAskedFor() throws IOException {
    grade(
        HEADER + "001,lecture,B,j173.2\n",
        "--export",
        "canvas,moodle",
        "--export",
        "brightspace",
        "--title",
        "Q");
    assertThat(written("gradebook-canvas", "SIS User ID", "Q"))
        .containsExactly(" 6", "001 2", "002 0", "003 0");
    assertThat(written("gradebook-moodle", "ID number", "Q")).startsWith("001 2");
    assertThat(written("gradebook-brightspace", "OrgDefinedId", "Q Points Grade"))
        .startsWith("001 2");
  }

  @Test
  void aLongFileKeepsItsOrder() throws IOException {
    List<String> numbers = IntStream.range(1, 3000).mapToObj(Integer::toString).toList();
    List<String> starts =
        List.of("001,lecture,A,", "002,mismatch,Z0,", "009,lecture,A,", "001,lecture,B,");
    grade(
        HEADER
            + numbers.stream()
                .map(n -> starts.get(Integer.parseInt(n) % 4) + n)
                .collect(Collectors.joining("\n")));
    assertThat(written("review", "answer")).isEqualTo(numbers);
    assertThat(written("scores", "answer")).isEqualTo(numbers);
  }

  @Test
  void anUnusableFileOrOptionLeavesTheLastResultsAlone() throws IOException {
    String good = HEADER + "001,lecture,A,-0.5\n";
    assertThat(grade("a,b\n1,2\n").err()).contains("--map");
    assertThat(work.resolve("out")).doesNotExist();
    grade(good);
    Map<Path, Integer> before = snapshot(work.resolve("out"));
    List<FileRun> runs =
        new ArrayList<>(
            List.of(
                grade(""),
                grade(HEADER),
                grade(work.resolve("missing.csv")),
                grade(work.resolve("out/scores.csv"))));
    for (String option :
        List.of("--carried-credit=2", "--export=x", "--decimal-mark=x", "--export=moodle-email")) {
      runs.add(grade(good.replace("-0.5", "1"), option));
    }
    assertThat(runs)
        .allSatisfy(run -> assertThat(run.status()).isEqualTo(2))
        .noneMatch(run -> run.err().contains("\tat "));
    assertThat(snapshot(work.resolve("out"))).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "set.json|\"format\" : 1|\"format\" : 2|newer Telegrapher",
        "set.json|\"seed\"|seed|set.json is damaged",
        "variants.jsonl|\"001\"|\"002\"|variants.jsonl is damaged at line 1",
        "variants.jsonl|.*\"003\".*|''|unfinished",
        "students.jsonl|.*\"003\".*|''|do not agree"
      })
  void refusesAFolderThatItCannotTrust(String name, String pattern, String replacement, String why)
      throws IOException {
    Path copy = work.resolve("copy");
    for (Path file : snapshot(SET).keySet()) {
      Path target = copy.resolve(SET.relativize(file));
      Files.createDirectories(target.getParent());
      String text = Files.readString(file);
      Files.writeString(target, file.endsWith(name) ? text.replaceAll(pattern, replacement) : text);
    }
    FileRun run =
        FileRun.of(
            "grade", copy, Files.writeString(work.resolve("a.csv"), HEADER + "001,lecture,A,1\n"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(why);
    assertThat(copy.resolve("scores.csv")).doesNotExist();
  }

  @Test
  void clearsAwayWhatAKilledRunLeft() throws IOException {
    Path out = Files.createDirectories(work.resolve("out"));
    Files.writeString(out.resolve(".scores.csv.1f.draft"), "half a file");
    grade(HEADER + "001,lecture,A,1\n");
    assertThat(out.toFile().list())
        .containsExactlyInAnyOrder("scores.csv", "gradebook.csv", "review.csv");
  }

  @Test
  void aCellCannotDriveTheTerminal() throws IOException {
    assertThat(grade(HEADER + "x\u001B[2J,lecture,A,1\n").out()).contains("x [2J");
  }

  @Test
  void drawsProgressOnlyOnATerminal() throws IOException {
    assertThat(grade(HEADER + "001,lecture,A,1\n").err()).isEmpty();
    FileRun run = FileRun.onTerminal("grade", SET, work.resolve("answers.csv"), "--out", work);
    assertThat(run.err()).contains("Marking 100%").endsWith(" \r");
  }
}
