package org.telegrapher.cli.query;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;

/** The result of one query, for a script or for a person. */
public interface Reply {
  /** Writes the fields of an object that is already open. */
  void writeFields(JsonGenerator json, Language language) throws IOException;

  List<String> lines(Language language);

  /** What a person should know about the result, told apart from it. */
  default List<Message> warnings() {
    return List.of();
  }
}
