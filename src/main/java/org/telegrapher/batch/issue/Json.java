package org.telegrapher.batch.issue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/**
 * The folder's JSON. It is streamed, since data binding takes longer to load than a class to mark.
 */
final class Json {
  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  private Json() {}

  /** A writer that puts nothing between objects: the caller ends each line. */
  static JsonGenerator lines(OutputStream out) throws IOException {
    return FACTORY.createGenerator(out).setRootValueSeparator(null);
  }

  /** Moves to the value of the object's next field, and returns its name, or "" at the end. */
  static String nextField(JsonParser json) throws IOException {
    String name = json.nextFieldName();
    if (name == null) {
      require(json, json.currentToken() == JsonToken.END_OBJECT);
      return "";
    }
    json.nextToken();
    return name;
  }

  static void require(JsonParser json, boolean expected) throws JsonParseException {
    if (!expected) {
      throw new JsonParseException(json, "Not as it was written");
    }
  }

  static Refusal damaged(Path file, int line, Exception cause) {
    return new Refusal(Message.of("issue.damaged", file, line), cause);
  }
}
