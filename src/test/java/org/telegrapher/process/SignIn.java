package org.telegrapher.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Signs in through a page's form, as a browser does. */
public final class SignIn {
  private static final Pattern HIDDEN =
      Pattern.compile("<input type=\"hidden\" name=\"(\\w+)\" value=\"([\\w.-]*)\"");

  private SignIn() {}

  /** Returns the Cookie header. The fields are already encoded. */
  public static String at(Server server, String path, String fields) throws IOException {
    Http.Reply form = server.call("GET", path, "").ok();
    String hidden =
        HIDDEN
            .matcher(form.body())
            .results()
            .map(field -> "&" + field.group(1) + "=" + field.group(2))
            .distinct()
            .collect(Collectors.joining());
    Http.Reply signedIn =
        server.call(
            "POST",
            path,
            fields + hidden,
            "Content-Type: application/x-www-form-urlencoded",
            cookies(form));
    assertThat(signedIn.status()).as(signedIn.body()).isEqualTo(303);
    return cookies(signedIn);
  }

  private static String cookies(Http.Reply reply) {
    return reply
        .headers()
        .get("set-cookie")
        .lines()
        .map(line -> line.replaceFirst(";.*", ""))
        .collect(Collectors.joining("; ", "Cookie: ", ""));
  }
}
