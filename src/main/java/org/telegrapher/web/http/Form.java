package org.telegrapher.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jetty.util.UrlEncoded;
import org.telegrapher.course.model.Checks;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** The fields of a form or of a query. One that was not sent reads as empty. */
public final class Form {
  private final Map<String, List<String>> fields = new LinkedHashMap<>();

  Form() {}

  static Form decode(String encoded) {
    Form form = new Form();
    try {
      UrlEncoded.decodeTo(encoded, form::add, UTF_8);
    } catch (IllegalArgumentException e) {
      throw new Refusal(Message.of("web.malformed"), e);
    }
    return form;
  }

  /** As it was typed, spaces included. */
  public String text(String name) {
    return all(name).stream().findFirst().orElse("");
  }

  /** For a checkbox, whether it was ticked. */
  public boolean has(String name) {
    return fields.containsKey(name);
  }

  public List<String> all(String name) {
    return Collections.unmodifiableList(fields.getOrDefault(name, List.of()));
  }

  /** The fields whose names start with a prefix, by the rest of their names. */
  public Map<String, String> withPrefix(String prefix) {
    Map<String, String> found = new LinkedHashMap<>();
    for (String name : fields.keySet()) {
      if (name.startsWith(prefix)) {
        found.put(name.substring(prefix.length()), text(name));
      }
    }
    return found;
  }

  void add(String name, String value) {
    fields.computeIfAbsent(name, unused -> new ArrayList<>()).add(Checks.storable(value));
  }
}
