package org.telegrapher.cli.query;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.function.Function;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** Answers a JSON object a line. Jackson's streaming API keeps the start of the process short. */
public final class JsonLines {
  // Python writes an infinite float as Infinity.
  private final JsonFactory factory =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();
  private final PrintWriter out;
  private final PrintWriter err;
  private final Language language;

  public JsonLines(PrintWriter out, PrintWriter err, Language language) {
    this.out = out;
    this.err = err;
    this.language = language;
  }

  /** Replies to each line before it reads the next, and says whether all could be done. */
  public boolean answer(InputStream in, Function<Request, Reply> query) throws IOException {
    InputLines lines = new InputLines(in);
    boolean allDone = true;
    try (JsonGenerator json = factory.createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setRootValueSeparator(null);
      // An error on the way out means that the reader has gone, as after "| head".
      for (String line = lines.next(); line != null && !out.checkError(); line = lines.next()) {
        if (!line.isBlank()) {
          json.writeStartObject();
          allDone &= reply(json, line, lines.number(), query);
          json.writeEndObject();
          json.writeRaw('\n');
          json.flush();
        }
      }
    }
    return allDone;
  }

  private boolean reply(JsonGenerator json, String line, int number, Function<Request, Reply> query)
      throws IOException {
    try {
      Reply reply = query.apply(parse(line));
      reply.writeFields(json, language);
      for (Message warning : reply.warnings()) {
        err.println(Message.of("query.on-line", number, warning).in(language));
      }
      return true;
    } catch (Refusal refusal) {
      json.writeStringField("error", refusal.reason().in(language));
      return false;
    }
  }

  private Request parse(String line) throws IOException {
    if (line.length() > InputLines.LONGEST) {
      throw Refusal.of("query.too-long", InputLines.LONGEST);
    }
    if (line.indexOf(0xfffd) >= 0 || line.indexOf(0) >= 0) {
      throw Refusal.of("query.not-utf-8");
    }
    try (JsonParser json = factory.createParser(line)) {
      Request request = json.nextToken() == JsonToken.START_OBJECT ? Request.read(json) : null;
      if (request == null || json.nextToken() != null) {
        throw Refusal.of("query.not-an-object");
      }
      return request;
    } catch (JsonProcessingException malformed) {
      JsonLocation place = malformed.getLocation();
      throw Refusal.of("query.not-json", place == null ? 1 : place.getColumnNr());
    }
  }
}
