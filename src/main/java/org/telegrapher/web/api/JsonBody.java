package org.telegrapher.web.api;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.telegrapher.course.model.Checks;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.web.http.Exchange;

/**
 * A request's JSON object, read a field at a time so that a refusal can name the field. An unknown
 * field is refused: a misspelt {@code due} must not publish an assignment with no deadline.
 */
final class JsonBody {
  private static final ObjectMapper READER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
          .build();

  private final JsonNode object;

  private JsonBody(JsonNode object, List<String> fields) {
    if (!object.isObject()) {
      throw Refusal.of("api.not-an-object", fields);
    }
    for (Map.Entry<String, JsonNode> field : object.properties()) {
      if (!fields.contains(field.getKey())) {
        throw Refusal.of("api.unknown-field", field.getKey(), fields);
      }
    }
    this.object = object;
  }

  static JsonBody of(Exchange exchange, List<String> fields) {
    try {
      return new JsonBody(READER.readTree(exchange.bytes()), fields);
    } catch (JsonProcessingException e) {
      JsonLocation at = Objects.requireNonNullElse(e.getLocation(), JsonLocation.NA);
      throw new Refusal(
          Message.of("api.bad-json", Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr())),
          e);
    } catch (IOException | NumberFormatException e) {
      throw new Refusal(Message.of("api.bad-json", 1, 1), e);
    }
  }

  /** True even for a null, which takes a setting away. */
  boolean has(String name) {
    return object.has(name);
  }

  String requiredText(String name) {
    return text(name).orElseThrow(() -> missing(name));
  }

  Optional<String> text(String name) {
    return field(name).map(value -> text(name, value));
  }

  Optional<Double> number(String name) {
    return field(name, JsonNode::isNumber, "number").map(JsonNode::doubleValue);
  }

  Optional<Integer> integer(String name) {
    return field(
            name, value -> value.canConvertToExactIntegral() && value.canConvertToInt(), "integer")
        .map(JsonNode::intValue);
  }

  Optional<Boolean> flag(String name) {
    return field(name, JsonNode::isBoolean, "boolean").map(JsonNode::booleanValue);
  }

  <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
    return text(name).map(id -> Wire.choice(name, id, type));
  }

  List<String> texts(String name) {
    return items(name).map(item -> text(name, item)).toList();
  }

  List<JsonBody> objects(String name, List<String> fields) {
    return items(name).map(item -> new JsonBody(item, fields)).toList();
  }

  /** An object of texts, in which a null is an empty text. */
  Map<String, String> textsByName(String name) {
    JsonNode texts = field(name, JsonNode::isObject, "object").orElseThrow(() -> missing(name));
    Map<String, String> byName = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> each : texts.properties()) {
      JsonNode value = each.getValue();
      byName.put(each.getKey(), value.isNull() ? "" : text(name + "." + each.getKey(), value));
    }
    return byName;
  }

  static Refusal missing(String name) {
    return Refusal.of("api.missing-field", name);
  }

  private Stream<JsonNode> items(String name) {
    return field(name, JsonNode::isArray, "array").stream().flatMap(JsonNode::valueStream);
  }

  private Optional<JsonNode> field(String name) {
    return Optional.ofNullable(object.get(name)).filter(value -> !value.isNull());
  }

  private Optional<JsonNode> field(String name, Predicate<JsonNode> fits, String type) {
    Optional<JsonNode> value = field(name);
    if (value.filter(fits.negate()).isPresent()) {
      throw Refusal.of("api.must-be-" + type, name);
    }
    return value;
  }

  /** A script may well send a seed, an id or a real answer as a number. */
  private static String text(String name, JsonNode value) {
    if (!value.isTextual() && !value.isNumber()) {
      throw Refusal.of("api.must-be-text", name);
    }
    return Checks.storable(value.asText());
  }
}
