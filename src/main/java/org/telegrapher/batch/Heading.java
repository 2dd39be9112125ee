package org.telegrapher.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What a column is, going by its heading in English or Japanese, in any case or punctuation. */
public enum Heading {
  /** A form's question may wrap these in a sentence. */
  STUDENT_NUMBER(
      "student(no|num|code)|sid|idnumber|idナンバー?|sisuserid|orgdefinedid|学番"
          + "|.*(student(id(?!ea)|number)|matriculation(no|number)|(学籍|学生証?|受講者)(番号|id|no|コード)).*"),
  STUDENT("students?|学生|受講者|受講生"),
  ID("id"),
  LOGIN("sisloginid|login(id)?|user(name|id)|ユーザー?(名|id)|ログインid"),
  EMAIL("(your|student)?e?mail(address)?|(e|電子)?メール(アドレス)?"),
  NAME("(your|student|full)?name|(学生)?氏名(漢字)?|お?名前|学生名"),
  FIRST_NAME("(first|given)name|名"),
  LAST_NAME("(last|family)name|surname|姓"),
  PROBLEM("(problem|question|exercise)(id)?|問題(id|名|番号)?|大問"),
  PART("part(id)?|設問(id|名|番号)?|小問"),
  ANSWER("(your|student)?(answer|response)s?|解答欄?|回答欄?|答え?"),
  UNIT("units?|単位"),
  REAL("(answer)?(re|real|realpart)|(解答)?実数?部"),
  IMAGINARY("(answer)?(im|imag|imaginary|imaginarypart)|(解答)?虚数?部"),
  STARTED("starttime|started(on)?|開始(時刻|日時)"),
  TIME(
      "timestamp|completiontime|completed|submitted(at|on)?|time|date|datetime|タイムスタンプ|(受験)?完了(時刻|日時)?|(提出|回答|解答)?日時"),
  OTHER("(?!)");

  private static final Pattern REMARK = Pattern.compile("\\([^()]*\\)$");
  private static final Pattern QUIZ_EXTRA =
      Pattern.compile(
          "(?is)(points|feedback|点数|得点|ポイント|フィードバック) - .*|.*\\[(score|feedback|スコア|点数|フィードバック)]");

  private final Pattern spellings;

  Heading(String spellings) {
    this.spellings = Pattern.compile(spellings);
  }

  /** What each column of a header is. Some headings mean another thing in one product's export. */
  public static List<Heading> of(List<String> header) {
    List<Heading> headings = new ArrayList<>(header.stream().map(Heading::of).toList());
    boolean canvas = isCanvas(header);
    // Canvas numbers its own users in ID, and Microsoft Forms its responses.
    boolean idIsTheirs =
        canvas
            || headings.contains(STARTED)
            || header.stream()
                .map(Spelling::bare)
                .anyMatch(text -> text.matches("completiontime|完了時刻"));
    boolean studentIsName =
        canvas || (headings.contains(STUDENT_NUMBER) && !headings.contains(NAME));
    headings.replaceAll(
        heading ->
            switch (heading) {
              case ID -> idIsTheirs ? OTHER : ID;
              case STUDENT -> studentIsName ? NAME : STUDENT;
              default -> heading;
            });
    return headings;
  }

  private static Heading of(String text) {
    if (text.length() > 200 || isQuizExtra(text)) {
      return OTHER;
    }
    String whole = Spelling.bare(text);
    String withoutRemark = Spelling.bare(REMARK.matcher(Spelling.plain(text)).replaceFirst(""));
    for (String spelling : List.of(whole, withoutRemark)) {
      for (Heading heading : values()) {
        if (heading.spellings.matcher(spelling).matches()) {
          return heading;
        }
      }
    }
    return OTHER;
  }

  /** Whether this is the score or feedback column that a quiz adds beside a question. */
  public static boolean isQuizExtra(String text) {
    return QUIZ_EXTRA.matcher(Spelling.plain(text)).matches();
  }

  static boolean isCanvas(List<String> header) {
    List<String> bare = header.stream().map(Spelling::bare).toList();
    return bare.contains("id") && (bare.contains("sisuserid") || bare.contains("sisloginid"));
  }

  /** The columns that say who a row is about, the surest first. */
  public static List<Integer> identityColumns(List<Heading> headings) {
    List<Integer> columns = new ArrayList<>();
    for (Heading kind : List.of(STUDENT, STUDENT_NUMBER, ID, LOGIN, EMAIL)) {
      // Beside a student number, a bare ID is some other number.
      if (headings.contains(kind) && (kind != ID || columns.isEmpty())) {
        columns.add(headings.indexOf(kind));
      }
    }
    return columns;
  }
}
