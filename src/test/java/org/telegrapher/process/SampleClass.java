package org.telegrapher.process;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A course that was made through the API, with the assignment {@code hw}.
 *
 * @param codes the access codes of s0, s1 and so on
 */
public record SampleClass(String id, List<String> codes) {
  public static final String ADMIN = "Authorization: Bearer " + Server.ADMIN_TOKEN;
  public static final String JSON = "Content-Type: application/json";
  public static final String CSV = "Content-Type: text/csv";

  /** The assignment's settings are members of a JSON object, such as {@code "set":"core"}. */
  public static SampleClass create(Server server, String id, int students, String settings)
      throws IOException {
    String course = "/api/v1/courses/" + id;
    server
        .call(
            "POST", "/api/v1/courses", "{\"id\":\"" + id + "\",\"title\":\"Sample\"}", ADMIN, JSON)
        .ok();
    String roster =
        IntStream.range(0, students)
            .mapToObj(i -> "s" + i + ",Sample Student " + i + "\n")
            .collect(Collectors.joining());
    List<String> codes =
        server
            .call("POST", course + "/roster", "student,name\n" + roster, ADMIN, CSV)
            .ok()
            .json()
            .findValuesAsText("code");
    server
        .call(
            "POST",
            course + "/assignments",
            "{\"id\":\"hw\",\"seed\":\"sample\"," + settings + "}",
            ADMIN,
            JSON)
        .ok();
    return new SampleClass(id, codes);
  }

  public String path(String end) {
    return "/api/v1/courses/" + id + "/assignments/hw/" + end;
  }

  public String download(Server server, String file) throws IOException {
    return server.call("GET", path(file), "", ADMIN).ok().body();
  }

  /** The text of a request. The answers are members of a JSON object. */
  public String submission(
      Http http, int student, String problem, String answers, String key, String... moreHeaders) {
    List<String> headers =
        new ArrayList<>(
            List.of(
                "Authorization: Bearer " + codes.get(student), JSON, "Idempotency-Key: " + key));
    headers.addAll(List.of(moreHeaders));
    String body = "{\"problem\":\"" + problem + "\",\"answers\":{" + answers + "}}";
    return http.request("POST", path("submissions"), body, headers.toArray(new String[0]));
  }

  /** Answers Zin with a number, which is also the idempotency key. */
  Http.Reply answer(Http http, int student, int number) throws IOException {
    http.write(
        submission(
            http, student, "input-impedance", "\"Zin\":\"" + number + "\"", "key-" + number));
    return http.read();
  }

  Http.Reply answer(Server server, int student, int number) throws IOException {
    try (Http http = server.connect()) {
      return answer(http, student, number);
    }
  }
}
