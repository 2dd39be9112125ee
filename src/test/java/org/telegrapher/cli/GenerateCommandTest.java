package org.telegrapher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.telegrapher.cli.FileRun.columns;
import static org.telegrapher.cli.FileRun.snapshot;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.table.Workbooks;

class GenerateCommandTest {
  @TempDir Path work;
  private Path set;

  @BeforeEach
  void nameTheFolder() {
    set = work.resolve("set");
  }

  private FileRun generate(String name, String students, Object... more) throws IOException {
    Path roster =
        Files.writeString(work.resolve("roster.csv"), "student\n" + students.replace(' ', '\n'));
    return FileRun.of(
        Stream.concat(
                Stream.of("generate", name, "--roster", roster, "--out", set), Stream.of(more))
            .toArray());
  }

  private List<String> variants() throws IOException {
    return Files.readAllLines(set.resolve("variants.jsonl"));
  }

  @Test
  void writesTheSetItsKeyAndItsBlankFiles() throws IOException {
    assertThat(generate("core", "001 002").status()).isZero();
    assertThat(variants())
        .hasSize(6)
        .first()
        .asString()
        .startsWith("{\"student\":\"001\",\"problem\":\"f-parameters\",\"given\":{");
    assertThat(columns(set.resolve("answers.csv"), "student", "part", "answer", "unit"))
        .hasSize(14)
        .startsWith(
            "001 A  ", "001 B  Ω", "001 C  S", "001 D  ", "001 Zin  Ω", "001 Vx  V", "001 Ix  A");
    assertThat(FileRun.of("grade", set, set.resolve("answers.xlsx")).out()).contains("14 blank");
    assertThat(set.toFile().list()).contains("sheets.html", "solutions.html");
  }

  @Test
  void sheetsKeepTheirLanguageWhenStudentsAreAdded() throws IOException {
    generate("core", "sample-one", "--lang", "ja");
    assertThat(generate("core", "sample-one sample-two", "--no-sheets").out())
        .contains("do not have the new students");
    generate("core", "sample-one sample-two");
    for (String page : List.of("sheets.html", "solutions.html")) {
      assertThat(set.resolve(page))
          .content(UTF_8)
          .contains("sample-one", "sample-two", "特性インピーダンス");
    }
  }

  @Test
  void everyKeyInTheBankEarnsFullMarksAsPrintedAndAsComponents() throws IOException {
    assertThat(generate("all", "1 2 3 4 5", "--seed", "keys", "--no-sheets").status()).isZero();
    assertThat(set.resolve("sheets.html")).doesNotExist();
    Path key = set.resolve("answer-key.csv");
    assertThat(FileRun.of("grade", set, key).status()).isZero();
    assertThat(columns(set.resolve("scores.csv"), "verdict"))
        .hasSameSizeAs(columns(key, "part"))
        .containsOnly("correct");
    assertThat(FileRun.of("grade", set, key, "--map", "answer=ignore").status()).isZero();
    assertThat(columns(set.resolve("scores.csv"), "verdict"))
        .contains("correct")
        .doesNotContain("incorrect", "carried");
  }

  @Test
  void aStudentWhoGainsANumberIsNotIssuedAgain() throws IOException {
    for (String number : List.of("", "1001")) {
      Path roster =
          Files.writeString(
              work.resolve("moodle.csv"),
              "First name,Last name,ID number,Email address\nSample,One,"
                  + number
                  + ",one@example.com\n");
      assertThat(
              FileRun.of("generate", "core", "--roster", roster, "--out", set, "--no-sheets")
                  .status())
          .isZero();
    }
    assertThat(variants()).hasSize(3);
  }

  @Test
  void aLongerRosterAddsStudentsWithTheSeedThatWasKept() throws IOException {
    generate("core", "001 002", "--no-sheets");
    List<String> before = variants();
    FileRun again = generate("core", "003 1", "--no-sheets");
    assertThat(again.out()).contains("Added 1 student", "1 → 001", "stays in the set: 002");
    List<String> after = variants();
    assertThat(after).hasSize(9).startsWith(before.toArray(String[]::new));
    assertThat(columns(set.resolve("answers.csv"), "student")).hasSize(21);

    String seed =
        Files.readString(set.resolve("set.json"))
            .replaceFirst("(?s).*\"seed\" : \"(\\p{XDigit}{32})\".*", "$1");
    set = work.resolve("other");
    generate("core", "003", "--seed", seed, "--no-sheets");
    assertThat(variants()).isEqualTo(after.subList(6, 9));
  }

  @Test
  void anotherSeedSetOrGeneratorIsRefusedAndChangesNothing() throws IOException {
    generate("core", "001", "--seed", "a", "--no-sheets");
    Path manifest = set.resolve("set.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replaceFirst("\"generator\" : \\d+", "\"generator\" : 0"));
    Map<Path, Integer> before = snapshot(set);
    assertThat(generate("core", "001 002", "--seed", "b"))
        .returns(2, FileRun::status)
        .extracting(FileRun::err)
        .asString()
        .contains("another seed");
    assertThat(generate("all", "001 002").err()).contains("already holds the set core");
    assertThat(generate("core", "001 002").err()).contains("version 0 of the generator");
    try (FileChannel other = FileChannel.open(set.resolve(".lock"), WRITE)) {
      other.lock();
      assertThat(generate("core", "001").err()).contains("Another run");
    }
    assertThat(snapshot(set)).isEqualTo(before);
  }

  @Test
  void answerFilesThatWereFilledInAreKept() throws IOException {
    generate("core", "001", "--no-sheets");
    String filled = Files.readString(set.resolve("answers.csv")).replace(",Zin,,", ",Zin,50,");
    Files.writeString(set.resolve("answers.csv"), filled);
    byte[] workbook =
        Workbooks.of(
            book ->
                Workbooks.sheet(
                    book, "answers", "student,problem,part,answer,unit", "001,f-parameters,A,1"));
    Files.write(set.resolve("answers.xlsx"), workbook);
    assertThat(generate("core", "001 002", "--no-sheets").out())
        .contains("answers.csv has been filled in", "answers-2.xlsx");
    assertThat(Files.readString(set.resolve("answers.csv"))).isEqualTo(filled);
    assertThat(set.resolve("answers.xlsx")).hasBinaryContent(workbook);
    assertThat(columns(set.resolve("answers-2.csv"), "student")).hasSize(7).containsOnly("002");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void anInterruptedRunIsFinishedByTheNext(int filesInPlace) throws IOException {
    generate("core", "001 002", "--seed", "a", "--no-sheets");
    List<String> whole = variants();
    List<String> order =
        List.of(
            "set.json",
            "students.jsonl",
            "variants.jsonl",
            "answer-key.csv",
            "answers.csv",
            "answers.xlsx");
    for (String name : order.subList(filesInPlace, order.size())) {
      Files.move(set.resolve(name), set.resolve("." + name + ".1f.draft"));
    }
    assertThat(generate("core", "001 002", "--seed", "a", "--no-sheets").status()).isZero();
    assertThat(variants()).isEqualTo(whole);
    assertThat(set.toFile().list()).containsAll(order).noneMatch(name -> name.endsWith(".draft"));
  }

  @Test
  void editingTheBankDoesNotReachAnIssuedSet() throws IOException {
    Path own = Files.createDirectories(work.resolve("bank")).resolve("lecture.yaml");
    Files.copy(GradeCommandTest.SET.resolve("templates/lecture.yaml"), own);
    generate("lecture", "001", "--bank", own.getParent(), "--no-sheets");
    Files.writeString(own, "no longer a template");
    assertThat(generate("lecture", "001 002", "--bank", own.getParent(), "--no-sheets").status())
        .isZero();
    assertThat(columns(set.resolve("answer-key.csv"), "student", "part")).contains("002 B");
  }

  @Test
  void aRejectedRosterRowIsStatusOneAndAMistakeMakesNothing() throws IOException {
    assertThat(generate("no-such-set", "001").status()).isEqualTo(2);
    assertThat(generate("core", "").status()).isEqualTo(2);
    assertThat(set).doesNotExist();
    assertThat(generate("core", "001 2.1E+11", "--no-sheets"))
        .returns(1, FileRun::status)
        .extracting(FileRun::err)
        .asString()
        .contains("Line 3");
    assertThat(variants()).hasSize(3);
  }

  @Test
  void filesOfAnotherOriginAreNotOverwritten() throws IOException {
    Path mine = Files.writeString(Files.createDirectories(set).resolve("answer-key.csv"), "mine");
    assertThat(generate("core", "001").err()).contains("in the way");
    assertThat(mine).hasContent("mine");
  }
}
