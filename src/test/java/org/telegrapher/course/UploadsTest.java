package org.telegrapher.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.telegrapher.course.TestCampus.A;
import static org.telegrapher.course.TestCampus.GAMMA;
import static org.telegrapher.course.TestCampus.TEACHER;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.telegrapher.batch.Student;
import org.telegrapher.batch.answers.ColumnMapping;
import org.telegrapher.course.assignment.Issuer;
import org.telegrapher.course.model.Assignment;
import org.telegrapher.course.model.Marking;
import org.telegrapher.course.model.Rules;
import org.telegrapher.course.model.Upload;
import org.telegrapher.course.storage.Storage;
import org.telegrapher.course.storage.Tables;
import org.telegrapher.course.storage.Unavailable;
import org.telegrapher.course.upload.FileOptions;
import org.telegrapher.course.upload.Findings;
import org.telegrapher.course.upload.Uploads;
import org.telegrapher.grading.Verdict;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.DecimalMark;
import org.telegrapher.store.Database;
import org.telegrapher.table.ReadOptions;
import org.telegrapher.table.Workbooks;

class UploadsTest extends OnBothDatabases {
  @Test
  void aFileIsPreviewedMappedAndThenConfirmed() {
    Assignment hw = lines.publish(Rules.DEFAULT);
    Uploads uploads = campus.uploads();
    byte[] file = ("student,Q7\ns1," + lines.right(1, A) + "\ns2,1/2j\ns7,1\n").getBytes(UTF_8);
    long key = uploads.receive(TEACHER, hw, "quiz.csv", file).key();
    assertThat(uploads.preview(hw, key, FileOptions.DETECT).findings()).isEmpty();
    assertThatThrownBy(() -> uploads.confirm(hw, key, FileOptions.DETECT))
        .isInstanceOf(Refusal.class);

    FileOptions mapped =
        new FileOptions(
            ReadOptions.DETECT, ColumnMapping.parse(List.of("Q7=chain.A")), DecimalMark.UNKNOWN);
    Findings findings = uploads.preview(hw, key, mapped).findings().orElseThrow();
    assertThat(findings.doubts()).extracting(Findings.Doubt::line).containsExactly(3L);
    assertThat(findings.rejected()).extracting(Upload.RejectedRow::line).containsExactly(4L);
    assertThat(lines.totals()).containsOnly(0.0);

    uploads.confirm(hw, key, mapped);
    uploads.confirm(hw, key, mapped);
    uploads.finish();
    Uploads.Report report = uploads.report(hw, key);
    assertThat(report.upload().state()).isEqualTo(Upload.State.APPLIED);
    assertThat(report.verdicts()).isEqualTo(Map.of(Verdict.CORRECT, 1, Verdict.INVALID, 1));
    assertThat(report.rejected()).isEqualTo(findings.rejected());
    assertThat(lines.totals()).containsExactly(2.0, 0.0, 0.0);
  }

  @Test
  void aFileSentTwiceCountsOnceAndCanBeWithdrawn() throws Exception {
    Assignment hw = lines.publish(Rules.DEFAULT.withAttempts(1));
    String rows = "s1,chain,A," + lines.right(1, A) + "\n";
    List<Upload> sent = Race.of(4, i -> lines.upload(rows + "\n".repeat(i)).upload());
    assertThat(sent).filteredOn(upload -> upload.state() == Upload.State.DUPLICATE).hasSize(3);
    assertThat(TestCampus.rows(lines.scoresCsv()))
        .extracting(row -> row.get("source"))
        .containsExactly("upload");
    assertThat(lines.answer(1, A, "9").mark().verdict()).isEqualTo(Verdict.INCORRECT);
    assertThat(lines.totals()).startsWith(2.0);

    sent.forEach(upload -> campus.uploads().withdraw(TEACHER, hw, upload.key()));
    assertThat(lines.totals()).startsWith(0.0);
    assertThat(TestCampus.rows(lines.scoresCsv()))
        .extracting(row -> row.get("source"))
        .containsExactly("api");
    assertThat(lines.upload(rows).upload().state()).isEqualTo(Upload.State.APPLIED);
  }

  @Test
  void theSameFileAfterALateEnrolmentReplacesItsFirstUpload() throws IOException {
    lines.publish(Rules.DEFAULT);
    String rows = "s1,chain,A," + lines.right(1, A) + "\ns4,chain,A," + lines.right(4, A) + "\n";
    assertThat(lines.upload(rows).findings().rejected()).hasSize(1);
    campus.rosters().add(lines.course, new Student("s4", "", ""));
    assertThat(lines.upload(rows).findings().rejected()).isEmpty();
    assertThat(TestCampus.rows(lines.scoresCsv())).hasSize(2);
    assertThat(lines.totals()).containsExactly(2.0, 0.0, 0.0, 2.0);
  }

  @Test
  void aReplacedFileSaysSoAndDoesNotOvertakeNewerAnswers() {
    lines.publish(Rules.DEFAULT.withCounting(Rules.Counting.LAST));
    String rows = "s1,chain,A,9+j9\ns4,chain,A," + lines.right(4, A) + "\ns5,chain,A,1\n";
    Message replaces = Message.of("course.upload.replaces");
    assertThat(lines.upload(rows).findings().notes()).doesNotContain(replaces);
    lines.clock.advance(Duration.ofDays(1));
    lines.answer(1, A, lines.right(1, A));
    for (String late : List.of("s4", "s5")) {
      lines.clock.advance(Duration.ofDays(1));
      campus.rosters().add(lines.course, new Student(late, "", ""));
      assertThat(lines.upload(rows).findings().notes()).contains(replaces);
      assertThat(lines.totals()).startsWith(2.0, 0.0, 0.0, 2.0);
    }
  }

  @Test
  void eachSheetOfAWorkbookIsAnUploadOfItsOwn() {
    Assignment hw = lines.publish(Rules.DEFAULT);
    byte[] book =
        Workbooks.of(
            workbook -> {
              Workbooks.sheet(workbook, "Class A", "student,chain.A", "s1," + lines.right(1, A));
              Workbooks.sheet(workbook, "Class B", "student,chain.A", "s2," + lines.right(2, A));
            });
    for (String sheet : List.of("Class A", "Class B")) {
      FileOptions options =
          new FileOptions(ReadOptions.of("", "", sheet), ColumnMapping.NONE, DecimalMark.UNKNOWN);
      campus.uploads().apply(TEACHER, hw, "both.xlsx", book, options);
    }
    assertThat(lines.totals()).containsExactly(2.0, 2.0, 0.0);
  }

  @Test
  void aFormSentAgainLateIsPenalisedOnlyForWhatChanged() {
    Rules.LateWork half = new Rules.LateWork(Duration.ofDays(1), 0.5, false);
    Assignment hw = lines.publish(Rules.DEFAULT.withDue(DUE).withLate(half));
    String gamma = ",s1," + lines.right(1, GAMMA) + ",";
    String form =
        "Timestamp,student,chain.gamma,chain.A\n"
            + ("2026/10/08 23:00:00" + gamma + "9+j9\n")
            + ("2026/10/09 1:00:00" + gamma + lines.right(1, A));
    campus.uploads().apply(TEACHER, hw, "form.csv", form.getBytes(UTF_8), FileOptions.DETECT);
    assertThat(lines.totals()).startsWith(1 + 2 * 0.5);
    assertThat(campus.review().list(hw)).hasSize(2);
  }

  @Test
  void withinAFileTheLatestReadableAnswerCountsAndTheConflictIsListed() {
    Assignment hw = lines.publish(Rules.DEFAULT);
    lines.upload(
        "s1,chain,A,"
            + lines.right(1, A)
            + "\ns1,chain,A,9+j9\ns2,chain,A,"
            + lines.right(2, A)
            + "\ns2,chain,A,??\ns3,chain,gamma,"
            + lines.right(3, GAMMA));
    assertThat(lines.totals()).containsExactly(0.0, 2.0, 1.0);
    assertThat(campus.review().list(hw))
        .extracting(item -> item.student().id())
        .containsExactly("s1", "s1", "s2", "s2");
  }

  @Test
  void onlyAFilesOwnTimesMakeItsAnswersLate() {
    Assignment hw =
        lines.publish(
            Rules.DEFAULT
                .withDue(DUE)
                .withLate(new Rules.LateWork(Duration.ofDays(1), 0.25, false)));
    lines.clock.set(DUE.plus(Duration.ofDays(9)));
    String form =
        "Timestamp,student,chain.A\n2026/10/08 23:59:59,s1,"
            + lines.right(1, A)
            + "\n2026/10/09 0:00:00,s2,"
            + lines.right(2, A);
    campus.uploads().apply(TEACHER, hw, "form.csv", form.getBytes(UTF_8), FileOptions.DETECT);
    lines.upload("s3,chain,A," + lines.right(3, A));
    assertThat(lines.totals()).containsExactly(2.0, 1.5, 2.0);
  }

  @Test
  void anUploadCutShortAtAnyStepLeavesNothing() throws IOException {
    Assignment hw = lines.publish(Rules.DEFAULT);
    byte[] file =
        ("student,chain.A\n" + ("s1," + lines.right(1, A) + "\n").repeat(600)).getBytes(UTF_8);
    try (Database database = Database.visit(lines.folder, lines.url)) {
      int cuts = 0;
      while (!applies(new Dying(database, cuts + 1), hw, file)) {
        cuts++;
        assertThat(lines.totals()).containsOnly(0.0);
        assertThat(TestCampus.rows(lines.scoresCsv())).isEmpty();
      }
      assertThat(cuts).as("transactions after the first").isEqualTo(4);
    }
    lines.clock.advance(Duration.ofHours(1));
    campus.uploads().tidy();
    assertThat(campus.uploads().list(hw))
        .extracting(Upload::state, upload -> campus.uploads().report(hw, upload.key()).verdicts())
        .containsOnly(
            tuple(Upload.State.FAILED, Map.of()),
            tuple(Upload.State.APPLIED, Map.of(Verdict.CORRECT, 600)));
  }

  @Test
  void anUploadThatARegradeOvertakesIsMarkedAgain() {
    Assignment hw = lines.publish(Rules.DEFAULT);
    byte[] file = ("student,chain.A\ns1," + lines.times(1, A, 1.03)).getBytes(UTF_8);
    Marking wider = hw.marking().with(A, Marking.Change.NONE.withTolerance(0.05));
    try (Database database = Database.visit(lines.folder, lines.url)) {
      Dying overtaken =
          new Dying(database, 2) {
            @Override
            void die() {
              campus.regrades().apply(TEACHER, hw, wider, "");
            }
          };
      assertThat(applies(overtaken, hw, file)).isTrue();
    }
    assertThat(lines.totals()).startsWith(2.0);
  }

  private boolean applies(Storage storage, Assignment hw, byte[] file) {
    try {
      new Uploads(storage, lines.clock, new Issuer(storage))
          .apply(TEACHER, hw, "big.csv", file, FileOptions.DETECT);
      return true;
    } catch (Unavailable cut) {
      return false;
    }
  }

  /** Storage that is lost after so many writes. */
  private static class Dying extends ForwardingStorage {
    private int writesLeft;

    Dying(Storage real, int writes) {
      super(real);
      this.writesLeft = writes;
    }

    void die() {
      throw new Unavailable(Message.of("store.unreachable"), new IOException("Cut"));
    }

    @Override
    public <T> T write(Function<Tables, T> work) {
      if (writesLeft-- <= 0) {
        die();
      }
      return super.write(work);
    }
  }
}
