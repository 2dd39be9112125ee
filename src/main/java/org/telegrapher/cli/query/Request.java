package org.telegrapher.cli.query;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.Answers;
import org.telegrapher.notation.Unit;

/**
 * The named inputs of one query. Flags and JSON both end here as text, so they are read alike: a
 * JSON number is already in the answer notation.
 */
public final class Request {
  /** One text, or the items of an array. */
  private record Field(List<String> texts, boolean isArray) {}

  private final Map<String, Field> fields = new LinkedHashMap<>();

  /** Reads the object that the parser has just opened. A null is as good as left out. */
  static Request read(JsonParser json) throws IOException {
    Request request = new Request();
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      if (request.has(name)) {
        throw Refusal.of("query.repeated", name);
      }
      if (json.nextToken() == JsonToken.START_ARRAY) {
        List<String> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(scalar(json, name));
        }
        request.with(name, items);
      } else if (json.currentToken() != JsonToken.VALUE_NULL) {
        request.with(name, scalar(json, name));
      }
    }
    return request;
  }

  private static String scalar(JsonParser json, String name) throws IOException {
    if (!json.currentToken().isScalarValue()) {
      throw Refusal.of("query.not-a-value", name);
    }
    return json.getText();
  }

  /** Adds an input, unless it was left out. */
  public Request with(String name, @Nullable String text) {
    if (text != null) {
      fields.put(name, new Field(List.of(text), false));
    }
    return this;
  }

  public Request with(String name, List<String> items) {
    fields.put(name, new Field(List.copyOf(items), true));
    return this;
  }

  public List<String> names() {
    return List.copyOf(fields.keySet());
  }

  void allowOnly(List<String> known) {
    for (String name : fields.keySet()) {
      if (!known.contains(name)) {
        throw Refusal.of("query.unknown-name", name, known);
      }
    }
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  boolean isText(String name) {
    return has(name) && !field(name).isArray();
  }

  String text(String name) {
    if (field(name).isArray()) {
      throw Refusal.of("query.not-text", name);
    }
    return field(name).texts().get(0);
  }

  boolean isTrue(String name) {
    String text = has(name) ? text(name) : "false";
    if (!text.equals("true") && !text.equals("false")) {
      throw Refusal.of("query.not-a-flag", name);
    }
    return text.equals("true");
  }

  /** A number, [re, im] or text in the answer notation, in this unit. */
  Complex value(String name, Unit unit) {
    if (isText(name)) {
      return read(name, text(name), unit);
    }
    if (field(name).texts().size() != 2) {
      throw Refusal.of("query.not-a-value", name);
    }
    List<Complex> parts = values(name, List.of(unit, unit));
    if (parts.get(0).imag() != 0 || parts.get(1).imag() != 0) {
      throw Refusal.of("query.not-a-value", name);
    }
    return Complex.ofCartesian(parts.get(0).real(), parts.get(1).real());
  }

  /** An array with a value in each of these units. */
  List<Complex> values(String name, List<Unit> units) {
    List<String> texts = field(name).texts();
    if (texts.size() != units.size()) {
      throw Refusal.of("query.wrong-count", name, units.size(), texts.size());
    }
    List<Complex> values = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      values.add(read(name, texts.get(i), units.get(i)));
    }
    return values;
  }

  private static Complex read(String name, String text, Unit unit) {
    try {
      return Answers.value(text, unit);
    } catch (Refusal unreadable) {
      throw Refusal.of("query.unreadable", name, unreadable.reason());
    }
  }

  private Field field(String name) {
    if (!has(name)) {
      throw Refusal.of("query.missing", name);
    }
    return Objects.requireNonNull(fields.get(name));
  }
}
