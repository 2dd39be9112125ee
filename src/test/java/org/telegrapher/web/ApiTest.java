package org.telegrapher.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telegrapher.generator.Generator;
import org.telegrapher.notation.Answers;
import org.telegrapher.notation.Unit;
import org.telegrapher.web.Visitor.Reply;
import org.telegrapher.web.page.Links;

/** The routes that scripts rely on, over real HTTP. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ApiTest {
  private static final String COURSE = "/api/v1/courses/lines";
  private static final String WEEK = COURSE + "/assignments/week-1";

  private Path data;
  private TestSite site;
  private Visitor staff;
  private Visitor student;

  @BeforeAll
  void start(@TempDir Path folder) {
    data = folder;
    site = new TestSite(data);
    staff = site.withToken(TestSite.ADMIN_TOKEN);
    assertThat(staff.post("/api/v1/courses", "{\"id\":\"lines\",\"title\":\"伝送線路\"}").status())
        .isEqualTo(201);
    JsonNode enrolled = staff.post(COURSE + "/roster", "student,name\ns1,見本 学生01\ns2,\n").json();
    student = site.withToken(enrolled.at("/students/0/code").asText());
    assertThat(
            staff
                .post(COURSE + "/assignments", "{\"id\":\"week-1\",\"set\":\"core\",\"seed\":7}")
                .status())
        .isEqualTo(201);
  }

  @AfterAll
  void stop() {
    site.close();
  }

  @Test
  void anAnswerWorkedOutFromTheGivensIsCorrectAndReachesTheFile() throws IOException {
    JsonNode problem = student.get(WEEK + "/problems").json().at("/problems/0");
    assertThat(problem.get("id").asText()).isEqualTo("f-parameters");
    assertThat(problem.get("parts").findValuesAsText("unit")).containsExactly("", "Ω", "S", "");
    JsonNode given = problem.get("given");
    assertThat(given.toString())
        .isEqualTo(
            Generator.draw(site.campus().bank().problem("f-parameters"), "7", "s1")
                .givens()
                .toJson());
    double loss = given.get("alpha").asDouble() * given.get("l").asDouble();
    double turn =
        Answers.value(given.get("beta").asText(), Unit.NONE).real() * given.get("l").asDouble();
    String a =
        String.format(
            Locale.ROOT,
            "%.6f%+.6fj",
            Math.cosh(loss) * Math.cos(turn),
            Math.sinh(loss) * Math.sin(turn));

    JsonNode reply =
        student
            .post(
                WEEK + "/submissions",
                "{\"problem\":\"f-parameters\",\"answers\":{\"A\":\""
                    + a
                    + "\",\"B\":1e9,\"C\":null}}")
            .json();

    assertThat(reply.findValuesAsText("verdict")).containsExactly("correct", "incorrect", "blank");
    assertThat(reply.findValuesAsText("score")).containsExactly("1", "0", "0");
    assertThat(reply.at("/parts/0/attempts_left").isNull()).isTrue();
    String id = reply.get("submission").asText();
    assertThat(staff.get(WEEK + "/scores.csv").body()).contains(id);
    assertThat(staff.get(WEEK + "/gradebook.csv").body()).contains("s1,見本 学生01,1,");
    site.campus().mirror().catchUp();
    assertThat(Files.readString(data.resolve("lines/week-1/scores.csv"))).contains(id);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "text/csv",
        "application/json",
        "application/x-www-form-urlencoded",
        "multipart/form-data",
        "text/csv; charset=nonsense",
        "?"
      })
  void aFileMayBeTheBodyWhateverItsType(String type) {
    String id = "raw" + Integer.toHexString(type.hashCode());
    Reply reply =
        staff
            .with("Content-Type", type)
            .post(COURSE + "/roster", "student,name\n" + id + ",100% a+b&c=d\n");
    assertThat(reply.json().at("/students/0/name").asText()).isEqualTo("100% a+b&c=d");
  }

  @Test
  void aFileMayBeAFormAndOnlyNewStudentsGetCodes() {
    byte[] roster =
        "学籍番号,氏名\r\ns1,見本 学生01\r\ns3,髙橋 見本\r\n".getBytes(Charset.forName("windows-31j"));
    JsonNode students = staff.upload(COURSE + "/roster", "名簿.csv", roster).json().get("students");
    assertThat(students.findValuesAsText("name")).containsExactly("髙橋 見本");
    assertThat(student.get("/api/v1/me").json().get("id").asText()).isEqualTo("s1");
  }

  @Test
  void anUploadIsCountedOnceAndNamesItsRejectedRows() {
    String key =
        staff
            .get(WEEK + "/answer-key.csv")
            .body()
            .lines()
            .filter(line -> line.startsWith("s2,input-impedance"))
            .findFirst()
            .orElseThrow();
    String file =
        "student,problem,part,answer,unit,x,y\n" + key + "\nnobody,input-impedance,Zin,1\n";
    JsonNode first = staff.post(WEEK + "/uploads", file).json();
    assertThat(first.at("/counts/correct").asInt()).isEqualTo(1);
    assertThat(first.at("/rejected/0/line").asInt()).isEqualTo(3);
    assertThat(first.at("/rejected/0/reason").asText()).contains("nobody");
    assertThat(staff.post(WEEK + "/uploads", file).json().get("duplicate").asBoolean()).isTrue();
    assertThat(staff.get(WEEK + "/scores.csv").body()).containsOnlyOnce("s2,input-impedance");

    staff.send("DELETE", WEEK + "/uploads/" + first.get("upload").asText(), "");
    assertThat(staff.get(WEEK + "/scores.csv").body()).doesNotContain("s2,input-impedance");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"id":"a","set":"core"                      | 400 | not valid JSON
          {"id":"a","id":"b","set":"core"}            | 400 | twice
          ''                                          | 400 | JSON object
          ["core"]                                    | 400 | JSON object
          {"set":"core"}                              | 400 | "id" is required
          {"id":"a"}                                  | 400 | "set" or "problems"
          {"id":"a","set":"core","deadline":"2027"}   | 400 | no field "deadline"
          {"id":"a","set":"nothing"}                  | 400 | nothing
          {"id":"../a","set":"core"}                  | 400 | ../a
          {"id":"con","set":"core"}                   | 400 | con
          {"id":{},"set":"core"}                      | 400 | "id" must be a string
          {"id":"a","set":"core","attempts":1.5}      | 400 | whole number
          {"id":"a","set":"core","attempts":1e999999} | 400 | whole number
          {"id":"a","set":"core","attempts":0}        | 400 | ttempts
          {"id":"a","set":"core","late_hours":1e999}  | 400 | year
          {"id":"a","set":"core","due":"Friday"}      | 400 | must be a time
          {"id":"a","set":"core","due":"2027-02-30"}  | 400 | must be a time
          {"id":"a","set":"core","marks":"never"}     | 400 | at-once, after-close, hidden
          {"id":"week-1","set":"core"}                | 409 | week-1
          """)
  void aBadRequestIsAProblemDocumentThatNamesTheCause(String body, int status, String cause) {
    Reply reply = staff.post(COURSE + "/assignments", body);
    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.header("Content-Type")).isEqualTo("application/problem+json");
    assertThat(reply.json().get("status").asInt()).isEqualTo(status);
    assertThat(reply.json().get("detail").asText()).contains(cause);
    assertThat(staff.get(COURSE + "/assignments/a").status()).isEqualTo(404);
  }

  @ParameterizedTest
  @CsvSource({
    "2027-04-19T23:59:59+09:00",
    "2027-04-19T14:59:59Z",
    "2027-04-19T07:59:59-0700",
    "2027-04-19T23:59:59",
    "2027-04-19 23:59:59",
    "2027-04-19",
    "2027-04-19T23:59:59+09:00[Asia/Tokyo]"
  })
  void everySpellingOfADeadlineIsTheSameInstant(String due) {
    Reply reply = staff.send("PATCH", WEEK, "{\"due\":\"" + due + "\"}");
    assertThat(reply.json().get("due").asText()).isEqualTo("2027-04-19T23:59:59+09:00");
  }

  @Test
  void aRegradeChangesNothingUntilItIsApplied() {
    String path = COURSE + "/assignments/regraded";
    staff.post(COURSE + "/assignments", "{\"id\":\"regraded\",\"problems\":[\"f-parameters\"]}");
    String change = "{\"parts\":[{\"problem\":\"f-parameters\",\"part\":\"A\",\"points\":5}]";
    staff.post(path + "/regrade", change + "}");
    assertThat(staff.get(path).json().get("max_score").asInt()).isEqualTo(4);
    staff.post(path + "/regrade", change + ",\"apply\":true}");
    assertThat(staff.get(path).json().get("max_score").asInt()).isEqualTo(8);
  }

  @Test
  void anyStudentIdCanStandInAPath() {
    staff.post(COURSE + "/roster", "student\n24/工+1 %\n");
    Reply reply = staff.post(COURSE + "/roster/" + Links.escape("24/工+1 %") + "/code", "");
    assertThat(reply.json().get("student").asText()).isEqualTo("24/工+1 %");
  }

  @Test
  void wordsFollowTheRequestsLanguage() {
    Visitor japanese = student.with("Accept-Language", "fr, ja;q=0.8, en;q=0.5");
    assertThat(japanese.get(WEEK + "/problems").json().at("/problems/0/text").asText())
        .contains("特性インピーダンス");
    assertThat(japanese.get(WEEK + "/problems?lang=en").json().at("/problems/0/text").asText())
        .contains("characteristic impedance");
  }

  @Test
  void unknownAddressesAndMethodsAreProblemsToo() {
    assertThat(staff.get("/api/v1/nothing").json().get("code").asText()).isEqualTo("not-found");
    Reply wrongMethod = staff.send("PUT", "/api/v1/courses", "{}");
    assertThat(wrongMethod.status()).isEqualTo(405);
    assertThat(wrongMethod.header("Allow")).contains("GET", "POST");
    assertThat(site.visitor().get("/api/v1/me").header("WWW-Authenticate")).isEqualTo("Bearer");
  }
}
