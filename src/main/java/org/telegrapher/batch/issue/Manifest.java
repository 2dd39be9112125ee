package org.telegrapher.batch.issue;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.telegrapher.message.Language;
import org.telegrapher.message.Refusal;
import org.telegrapher.message.Words;

/**
 * What set.json records of an issued set.
 *
 * @param generator the version of the generator that drew the variants
 * @param language the language of the sheets
 */
record Manifest(
    int generator, String set, Words title, String seed, Language language, List<String> problems) {
  static final String FILE = "set.json";

  /** Raise this whenever an earlier release would misread the folder. */
  static final int FORMAT = 1;

  static Manifest read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    Map<String, String> fields = new HashMap<>();
    List<String> problems = new ArrayList<>();
    try (JsonParser json = Json.FACTORY.createParser(Files.readAllBytes(file))) {
      try {
        Json.require(json, json.nextToken() == JsonToken.START_OBJECT);
        for (String name = Json.nextField(json); !name.isEmpty(); name = Json.nextField(json)) {
          if (name.equals("format") && json.getIntValue() > FORMAT) {
            throw Refusal.of("issue.newer-format", folder, json.getIntValue(), FORMAT);
          }
          if (name.equals("problems") && json.isExpectedStartArrayToken()) {
            while (json.nextToken() == JsonToken.VALUE_STRING) {
              problems.add(json.getText());
            }
          } else {
            fields.put(name, json.getText());
            json.skipChildren();
          }
        }
        Json.require(json, fields.keySet().containsAll(List.of("format", "set", "seed")));
        Json.require(
            json, !problems.isEmpty() && problems.stream().allMatch(id -> id.matches("[\\w-]+")));
        return new Manifest(
            Integer.parseInt(fields.getOrDefault("generator", "")),
            fields.getOrDefault("set", ""),
            new Words(fields.getOrDefault("title_en", ""), fields.getOrDefault("title_ja", "")),
            fields.getOrDefault("seed", ""),
            Language.fromTag(fields.getOrDefault("language", "")).orElse(Language.EN),
            List.copyOf(problems));
      } catch (JsonProcessingException | NumberFormatException e) {
        throw Json.damaged(file, json.currentLocation().getLineNr(), e);
      }
    }
  }

  void write(OutputStream out) throws IOException {
    try (JsonGenerator json = Json.FACTORY.createGenerator(out).useDefaultPrettyPrinter()) {
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeNumberField("generator", generator);
      json.writeStringField("set", set);
      json.writeStringField("title_en", title.en());
      json.writeStringField("title_ja", title.ja());
      json.writeStringField("seed", seed);
      json.writeStringField("language", language.tag());
      json.writeFieldName("problems");
      json.writeArray(problems.toArray(String[]::new), 0, problems.size());
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  Manifest in(Language other) {
    return new Manifest(generator, set, title, seed, other, problems);
  }

  static Path template(Path folder, String problem) {
    return folder.resolve("templates").resolve(problem + ".yaml");
  }
}
