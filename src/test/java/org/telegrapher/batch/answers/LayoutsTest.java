package org.telegrapher.batch.answers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.telegrapher.batch.answers.Sample.LONG;
import static org.telegrapher.batch.answers.Sample.open;
import static org.telegrapher.batch.answers.Sample.rows;
import static org.telegrapher.batch.answers.Sample.told;

import java.nio.charset.Charset;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.batch.answers.AnswerRow.Placed;
import org.telegrapher.message.Language;
import org.telegrapher.table.Workbooks;

class LayoutsTest {
  private static final List<String> EXPECTED = List.of("002 A -0.5", "002 Zin 30-j40");

  @ParameterizedTest
  @ValueSource(
      strings = {
        LONG + "002,f-parameters,A,-0.5\n002,input-impedance,Zin,30-j40",
        "Quiz 1\n\nANSWER\tNotes\tPart\tStudent ID\tProblem\n'-0.5\tx\ta\t2\tF-Parameters\n\n30-j40\t\t\t００２\tinput impedance",
        "email,question,answer\nTWO@example.com,f-parameters.A,-0.5\ntwo@example.com,input-impedance.Zin,30-j40",
        "student,part,answer\n002,A,-0.5\n002,Zin,30-j40",
        "student,problem,part,re,im\n002,f-parameters,A,-0.5,0\n002,input-impedance,Zin,30,-40",
        "学籍番号,問題,設問,実部,虚部\n002,f-parameters,A,-0.5,\n002,input-impedance,Zin,30,-40",
        "student,problem,part,answer,unit,re,im\n002,f-parameters,A,-0.5,,9,9\n002,input-impedance,Zin,,Ω,30,-40",
        "student,name,f-parameters.A,INPUT-IMPEDANCE.ZIN (Ω)\n002,Sample,-0.5,30-j40",
        "student,f-parameters.A,input-impedance.Zin.re,input-impedance.Zin_im\n002,-0.5,30,-40",
        "学生番号,実数で答えよ［f-parameters.A］,実部 [input-impedance.Zin],虚部 [input-impedance.Zin]\n002,-0.5,30,-40",
        """
        "Timestamp","Username","Total score","Find A [f-parameters.A]","Find A [f-parameters.A] [Score]",\
        "Find A [f-parameters.A] [Feedback]","Zin, real and imaginary, with its unit
        [input-impedance.Zin]"
        "2026/10/15 1:05:18 PM GMT+9","two@example.com","0.00 / 2","-0.5","-- / 1","","30-j40"
        """,
        """
        タイムスタンプ,メールアドレス,学籍番号を入力してください,A は？ [f-parameters.A],A は？ [f-parameters.A] [スコア],[input-impedance.Zin]
        2026/10/15 1:05:18 午後 GMT+9,private@example.org,002,-0.5,0.00 / 1,30-j40
        """
      })
  void everyLayoutGivesTheSameAnswers(String text) {
    assertThat(told(open(text))).isEqualTo(EXPECTED);
  }

  @Test
  void readsAJapaneseListInCp932UnderATitle() {
    String text = "第1回 小テスト\n学籍番号,氏名,問題,設問,解答\n002,見本 髙二,input-impedance,Zin,50∠-53°\n";
    assertThat(told(open(text.getBytes(Charset.forName("windows-31j")))))
        .containsExactly("002 Zin 50∠-53°");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"ID,Start time,Completion time,Email,Name,Points - ", "ID,開始時刻,完了時刻,メール,名前,点数 - "})
  void microsoftFormsIdIsNotTheStudent(String start) {
    byte[] bytes =
        Workbooks.of(
            workbook -> {
              String header =
                  start
                      + "[f-parameters.A],[f-parameters.A],[input-impedance.Zin],Feedback - [input-impedance.Zin]";
              Worksheet sheet =
                  Workbooks.sheet(
                      workbook, "Sheet1", header, ",,,two@example.com,Sample,1,-0.5,30-j40,Good");
              sheet.value(1, 0, 1);
              sheet.value(1, 2, 46310.5);
            });
    assertThat(told(open(bytes))).isEqualTo(EXPECTED);
    assertThat(((Placed) rows(open(bytes)).get(0)).time().orElseThrow().local())
        .isEqualTo(LocalDateTime.of(2026, 10, 15, 12, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Last name,First name,Email address,Status,Started,Completed,Duration,Grade/10.00,Response 1,Response 2",
        "姓,名,メールアドレス,ステータス,開始日時,受験完了,継続時間,評点/10.00,解答 1,解答 2"
      })
  void moodleResponsesNeedAMapping(String header) {
    String text = header + "\nTwo,Sample,two@example.com,Finished,,,,0,-0.5,-";
    String first = header.split(",", -1)[8];
    assertThatThrownBy(() -> rows(open(text)))
        .hasMessageContaining("No column of answers")
        .hasMessageContaining(first);
    assertThat(told(open(text, first + "=f-parameters.A", "#10=input-impedance.Zin")))
        .containsExactly("002 A -0.5", "002 Zin ");
  }

  @Test
  void aMappingCanNameEveryColumnAndIsChecked() {
    String text = "My title\nwho,what,x\n002,Zin,30-j40";
    assertThat(open(text).unusable()).isPresent();
    assertThat(open(text).columns())
        .extracting(ColumnMapping.Column::heading)
        .containsExactly("who", "what", "x");
    assertThat(told(open(text, "who=student", "what=part", "X=answer")))
        .containsExactly("002 Zin 30-j40");
    assertThatThrownBy(() -> open(text, "whom=student")).hasMessageContaining("no column “whom”");
    assertThatThrownBy(() -> open(text, "who=pupil")).hasMessageContaining("“pupil”");
    assertThatThrownBy(() -> open(text, "who")).hasMessageContaining("COLUMN=TARGET");
  }

  @Test
  void badRowsAreRejectedWithTheirLinesAndTheRestAreRead() {
    String text =
        LONG
            + """
            003,f-parameters,A,1
            001,g-parameters,A,1
            001,f-parameters,E,1
            001,f-parameters,A,1,5
            001,f-parameters,A,"1
            ,f-parameters,A,1
            001,f-parameters,B,2
            """;
    assertThat(told(open(text)))
        .satisfiesExactly(
            row -> assertThat(row).contains("line 2", "“003”", "Nearest: 001, 002"),
            row -> assertThat(row).contains("line 3", "“g-parameters” is not a problem"),
            row -> assertThat(row).contains("line 4", "no part “E”", "A, B, C, D"),
            row -> assertThat(row).contains("line 5", "5 cells"),
            row -> assertThat(row).contains("line 6", "quotation mark"),
            row -> assertThat(row).contains("line 7", "no student"),
            row -> assertThat(row).isEqualTo("001 B 2"));
  }

  @Test
  void aWideFileLosesNoAnswerToAMistypedHeadingOrStudent() {
    assertThat(rows(open("student,[f-parameters.A],[f-paramters.B]\n001,1,2\n009,3,4\n")))
        .extracting(row -> row.getClass().getSimpleName() + row.text())
        .containsExactly("Answer1", "Rejected2", "Rejected3", "Rejected4");
  }

  @Test
  void anIdAndAnEmailMustAgree() {
    AnswerFile file =
        open("student,email,f-parameters.A\n001,two@example.com,1\n0O2,two@example.com,2\n1,,3");
    assertThat(told(file)).first().asString().contains("rejected", "that of 002");
    assertThat(told(file)).endsWith("002 A 2", "001 A 3");
    assertThat(file.forEach(row -> {}).stream().map(note -> note.in(Language.EN)))
        .anyMatch(note -> note.contains("leading zeros") && note.contains("1 → 001"))
        .anyMatch(note -> note.contains("0O2 → 002"))
        .anyMatch(note -> note.startsWith("No column holds f-parameters.B, f-parameters.C"));
  }

  @Test
  void twoColumnsOfAnswersNeedAChoice() {
    String text = "student,problem,part,answer,response\n001,f-parameters,A,1,2";
    assertThatThrownBy(() -> rows(open(text))).hasMessageContaining("columns 4, 5");
    assertThat(told(open(text, "response=answer"))).containsExactly("001 A 2");
  }

  @Test
  void refusesAFileWithNoStudentsOrNoRows() {
    assertThatThrownBy(() -> rows(open("problem,part,answer\nf-parameters,A,1")))
        .hasMessageContaining("whose");
    assertThatThrownBy(() -> rows(open(LONG))).hasMessageContaining("no answers");
  }
}
