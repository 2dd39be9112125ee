package org.telegrapher.batch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.message.Language;
import org.telegrapher.table.ReadOptions;
import org.telegrapher.table.TableFile;

class RosterTest {
  private static final Roster CLASS =
      Roster.of(
          List.of(
              new Student("00123", "", "one@example.com"),
              new Student("0456", "", ""),
              new Student("00456", "", ""),
              new Student("AB-7", "", "")));

  private static RosterFile read(String text) {
    return RosterFile.read(TableFile.of(text.getBytes(UTF_8), ReadOptions.DETECT));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "student,name,email\n007,Sample One,one@example.com",
        "Students\n\nE-mail;Remarks;NAME;Student No.\none@example.com;x;Sample One;００７\n;;;Total",
        "ID,Student ID,Full name,Email Address\n1,007,Sample One,one@example.com",
        "First name,Last name,ID number,Institution,Department,Email address\nSample,One,007,,,one@example.com",
        "名,姓,IDナンバ,所属組織,部署,メールアドレス\nSample,One,007,,,one@example.com",
        "OrgDefinedId,Last Name,First Name,Email,End-of-Line Indicator\n#007,One,Sample,one@example.com,#",
        """
        Student,ID,SIS User ID,SIS Login ID,Section,Quiz (12)
        ,,,,,Manual Posting
            Points Possible,,,,,10.00
        Sample One,9001,007,one@example.com,A,
        "Student, Test",9002,,5f1e0c,A,
        """
      })
  void everyLayoutGivesTheSameStudent(String text) {
    RosterFile file = read(text);
    assertThat(file.roster().students())
        .containsExactly(new Student("007", "Sample One", "one@example.com"));
    assertThat(file.rejected()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"伝送線路 受講者名簿\n学籍番号,氏名\n007,見本 髙一", "学生番号,姓,名\n007,見本,髙一"})
  void readsAJapaneseListInCp932(String text) {
    TableFile file =
        TableFile.of(text.getBytes(Charset.forName("windows-31j")), ReadOptions.DETECT);
    assertThat(RosterFile.read(file).roster().students())
        .containsExactly(new Student("007", "見本 髙一", ""));
  }

  @Test
  void aMoodleUserWithNoNumberIsKnownByEmail() {
    RosterFile file =
        read("First name,Last name,ID number,Email address\nSample,One,,one@example.com");
    assertThat(file.roster().students()).extracting(Student::id).containsExactly("one@example.com");
    assertThat(file.notes()).anyMatch(note -> note.in(Language.EN).contains("no student number"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026101.0", "\"2,026,101\"", "2.026101E+06"})
  void anIdLosesItsNumberFormat(String cell) {
    Roster roster = read("student\n" + cell).roster();
    assertThat(roster.students()).extracting(Student::id).containsExactly("2026101");
    assertThat(roster.fitting("2 026 101")).hasSize(1);
  }

  @Test
  void rejectsBadRowsAndKeepsTheRest() {
    RosterFile file = read("student,name\n1,A\n1,A\n1,B\n,C\n2.02611E+11,D\n3,E,F\n4,G\n-,H\n");
    assertThat(file.roster().students()).extracting(Student::id).containsExactly("1", "4");
    assertThat(file.rejected()).extracting(Rejection::line).containsExactly(4, 5, 6, 7, 9);
  }

  @Test
  void refusesARosterWithNoHeaderOrNobody() {
    assertThatThrownBy(() -> read("001,Sample One\n")).hasMessageContaining("001, Sample One");
    assertThatThrownBy(() -> read("student,name\n")).hasMessageContaining("no student");
  }

  @ParameterizedTest
  @CsvSource({
    "00123, 00123, true",
    "One@Example.com, 00123, true",
    "123, 00123, false",
    "123.0, 00123, false",
    "００１２３, 00123, false",
    "0456, 0456, true",
    "ａｂー７, AB-7, false"
  })
  void findsTheOnlyStudentWhoFits(String typed, String id, boolean exact) {
    assertThat(CLASS.match(typed))
        .isInstanceOfSatisfying(
            Roster.Match.Found.class,
            found ->
                assertThat(found)
                    .returns(id, f -> f.student().id())
                    .returns(exact, Roster.Match.Found::exact));
  }

  @ParameterizedTest
  @CsvSource({
    "456, 'more than one student: 0456, 00456'", "00132, 'Nearest: 00123'",
    "one@exmaple.com, 'Nearest: one@example.com'", "'', names no student"
  })
  void otherwiseSaysWhy(String typed, String why) {
    assertThat(CLASS.match(typed))
        .isInstanceOfSatisfying(
            Roster.Match.Missing.class,
            missing -> assertThat(missing.why().in(Language.EN)).contains(why));
  }
}
