package org.telegrapher.web.api;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.ProblemSet;
import org.telegrapher.bank.Template;
import org.telegrapher.course.Campus;
import org.telegrapher.course.model.Enrolment;
import org.telegrapher.course.model.Instructor;
import org.telegrapher.message.Language;
import org.telegrapher.web.http.Exchange;

/** What the server says of itself, of its bank, and of the caller. */
public final class ServerApi {
  private final Campus campus;

  record Health(String status) {}

  record Me(String role, String id, String name, @Nullable String course) {}

  record BankReply(List<SetReply> sets, List<ProblemReply> problems) {}

  record SetReply(String id, String title, List<String> problems) {}

  record ProblemReply(String id, String title, String topic, List<String> parts) {}

  public ServerApi(Campus campus) {
    this.campus = campus;
  }

  public void health(Exchange exchange) {
    campus.checkHealth();
    exchange.json(new Health("ok"));
  }

  public void openApi(Exchange exchange) throws IOException {
    try (InputStream yaml = ServerApi.class.getResourceAsStream("openapi.yaml")) {
      exchange.json(new YAMLMapper().readTree(yaml));
    }
  }

  public void me(Exchange exchange) {
    if (exchange.actor() instanceof Enrolment student) {
      exchange.json(new Me("student", student.id(), student.name(), student.course().id()));
    } else {
      Instructor instructor = exchange.instructor();
      String role = instructor.administrator() ? "administrator" : "instructor";
      exchange.json(new Me(role, instructor.login(), instructor.name(), null));
    }
  }

  public void bank(Exchange exchange) {
    Language language = exchange.language();
    exchange.json(
        new BankReply(
            campus.bank().sets().stream().map(set -> reply(set, language)).toList(),
            campus.bank().problems().stream().map(problem -> reply(problem, language)).toList()));
  }

  private static SetReply reply(ProblemSet set, Language language) {
    return new SetReply(
        set.id(), set.title().in(language), set.problems().stream().map(Template::id).toList());
  }

  private static ProblemReply reply(Template problem, Language language) {
    List<String> parts = problem.parts().stream().map(Part::id).toList();
    return new ProblemReply(problem.id(), problem.title().in(language), problem.topic(), parts);
  }
}
