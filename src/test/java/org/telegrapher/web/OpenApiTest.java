package org.telegrapher.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.telegrapher.web.Visitor.Reply;
import org.telegrapher.web.http.Role;

/** The document agrees with the routes, with their roles, and with what they take and give. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OpenApiTest {
  private final Map<String, String> values =
      new HashMap<>(
          Map.of(
              "course",
              "lines",
              "assignment",
              "week-1",
              "problem",
              "input-impedance",
              "student",
              "s1"));
  private final Map<String, Route> routesById = new HashMap<>();
  private final Set<String> called = new HashSet<>();
  private TestSite site;
  private JsonNode document;

  @BeforeAll
  void start(@TempDir Path data) {
    site = new TestSite(data);
    document = site.visitor().get("/api/v1/openapi.json").json();
    for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
      for (Map.Entry<String, JsonNode> operation : path.getValue().properties()) {
        if (!operation.getKey().equals("parameters")) {
          Role role =
              Role.valueOf(operation.getValue().get("x-role").asText().toUpperCase(Locale.ROOT));
          routesById.put(
              operation.getValue().get("operationId").asText(),
              new Route(operation.getKey().toUpperCase(Locale.ROOT), path.getKey(), role));
        }
      }
    }
  }

  @AfterAll
  void stop() {
    site.close();
  }

  @Test
  void listsExactlyTheRoutesWithTheirRoles() {
    assertThat(Route.allOf(site.app().javalin()))
        .filteredOn(route -> route.isApi() && !route.method().equals("HEAD"))
        .containsExactlyInAnyOrderElementsOf(routesById.values());
  }

  @Test
  void everyReferenceLeadsSomewhere() {
    assertThat(document.findValuesAsText("$ref"))
        .isNotEmpty()
        .allMatch(reference -> document.at(reference.substring(1)).isObject());
  }

  @Test
  void everyOperationTakesAndGivesWhatItSays() {
    Visitor staff = site.withToken(TestSite.ADMIN_TOKEN);
    call(staff, "createCourse", "{'id':'lines','title':'Lines','time_zone':'UTC','language':'ja'}");
    call(staff, "enrol", "student,name\ns1,A\n,B\n");
    Visitor student = site.withToken(call(staff, "reissueCode", "").json().get("code").asText());
    call(staff, "createAssignment", "{'id':'week-1','set':'all','attempts':1,'due':'2027-05-01'}");
    call(student, "preview", "{'problem':'input-impedance','part':'Zin','answer':'5∠30'}");
    call(student, "submit", "{'problem':'input-impedance','answers':{'Zin':'5∠30'}}");
    call(staff, "updateAssignment", "{'solutions':'when-finished','late_hours':24,'opens':null}");
    call(student, "openSolution", "");
    call(staff, "extend", "{'students':['s1'],'due':'2027-05-02','extra_attempts':1}");
    String file = "student,problem,part,answer\ns1,f-parameters,A,((\ns9,f-parameters,A,1\n";
    values.put("upload", call(staff, "upload", file).json().get("upload").asText());
    call(
        staff,
        "override",
        "{'student':'s1','problem':'f-parameters','part':'A','score':1,'reason':'Paper'}");
    call(staff, "regrade", "{'parts':[{'problem':'f-parameters','part':'A','dropped':true}]}");
    routesById.forEach(
        (id, route) -> {
          if (!route.changes()) {
            call(route.role() == Role.STUDENT ? student : staff, id, "");
          }
        });
    call(staff, "withdrawUpload", "");
    call(staff, "dropStudent", "");
    assertThat(called).isEqualTo(routesById.keySet());
    assertFits(
        student.get("/api/v1/me").json(),
        document.at("/components/schemas/Problem"),
        "a problem",
        true);
  }

  private Reply call(Visitor visitor, String id, String body) {
    Route route = routesById.get(id);
    JsonNode operation =
        document.get("paths").get(route.pattern()).get(route.method().toLowerCase(Locale.ROOT));
    String json = body.replace('\'', '"');
    JsonNode takes = operation.at("/requestBody/content/application~1json/schema");
    if (!takes.isMissingNode()) {
      assertFits(Visitor.parse(json), takes, id + " request", false);
      String listed =
          visitor
              .with("Accept-Language", "en")
              .send(route.method(), route.path(values), "{\"?\":1}")
              .json()
              .get("detail")
              .asText();
      assertThat(
              Pattern.compile("[a-z_]+")
                  .matcher(listed.replaceFirst("There.*:", ""))
                  .results()
                  .map(found -> found.group()))
          .as("the fields of %s", id)
          .containsExactlyInAnyOrderElementsOf(properties(takes).keySet());
    }
    Reply reply = visitor.send(route.method(), route.path(values), json);
    JsonNode response = resolved(operation.at("/responses/" + reply.status()));
    assertThat(response.isObject()).as("%s gave %s %s", id, reply.status(), reply.body()).isTrue();
    for (Map.Entry<String, JsonNode> content : response.path("content").properties()) {
      assertThat(reply.header("Content-Type")).startsWith(content.getKey());
      if (content.getKey().equals("application/json")) {
        assertFits(reply.json(), content.getValue().get("schema"), id, true);
      }
    }
    called.add(id);
    return reply;
  }

  private void assertFits(JsonNode value, JsonNode reference, String where, boolean whole) {
    JsonNode schema = resolved(reference);
    if (schema.has("enum")) {
      assertThat(schema.get("enum").valueStream()).as(where).contains(value);
      return;
    }
    String type = value.getNodeType().name().toLowerCase(Locale.ROOT);
    assertThat(schema.get("type").toString())
        .as(where)
        .containsPattern(value.isIntegralNumber() ? "integer|number" : type);
    Map<String, JsonNode> properties = properties(schema);
    if (value.isArray()) {
      value.forEach(item -> assertFits(item, schema.get("items"), where + "[]", whole));
    } else if (!properties.isEmpty()) {
      List<String> names = value.propertyStream().map(Map.Entry::getKey).toList();
      assertThat(names).as(where).isSubsetOf(properties.keySet());
      assertThat(!whole || names.size() == properties.size())
          .as("%s has every field", where)
          .isTrue();
      names.forEach(
          name -> assertFits(value.get(name), properties.get(name), where + "." + name, whole));
    }
  }

  private Map<String, JsonNode> properties(JsonNode reference) {
    Map<String, JsonNode> all = new HashMap<>();
    resolved(reference).path("allOf").forEach(base -> all.putAll(properties(base)));
    resolved(reference).path("properties").forEachEntry(all::put);
    return all;
  }

  private JsonNode resolved(JsonNode node) {
    return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
  }
}
