package org.telegrapher.batch.issue;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.telegrapher.bank.Givens;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.batch.Chunks;
import org.telegrapher.batch.Progress;
import org.telegrapher.batch.Student;
import org.telegrapher.generator.Generator;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/**
 * variants.jsonl: a line for each student and problem, in the order of the roster and the set. A
 * line is parsed only when it is asked for, as the text takes a fraction of a variant's memory.
 */
final class VariantLines {
  static final String FILE = "variants.jsonl";

  private final Path file;
  private final byte[] text;
  private final int[] starts;

  private VariantLines(Path file, byte[] text) {
    this.file = file;
    this.text = text;
    IntStream.Builder found = IntStream.builder();
    for (int at = 0; at < text.length; at++) {
      if (text[at] > ' ' || text[at] < 0) {
        found.add(at);
        at = endOfLine(text, at);
      }
    }
    this.starts = found.add(text.length).build().toArray();
  }

  private static int endOfLine(byte[] text, int start) {
    int at = start;
    while (at < text.length && text[at] != '\n') {
      at++;
    }
    return at;
  }

  static VariantLines read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    return new VariantLines(file, Files.exists(file) ? Files.readAllBytes(file) : new byte[0]);
  }

  int size() {
    return starts.length - 1;
  }

  /** The variant at this index, which must be this student's and of this problem. */
  Variant variant(int index, String student, Template problem) {
    try (JsonParser json =
        Json.FACTORY.createParser(text, starts[index], starts[index + 1] - starts[index])) {
      Json.require(json, json.nextToken() == JsonToken.START_OBJECT);
      Givens givens = null;
      int agreed = 0;
      for (String field = Json.nextField(json); !field.isEmpty(); field = Json.nextField(json)) {
        switch (field) {
          case "student" -> agreed += json.getText().equals(student) ? 1 : 0;
          case "problem" -> agreed += json.getText().equals(problem.id()) ? 1 : 0;
          case "given" -> givens = Givens.read(json);
          default -> json.skipChildren();
        }
      }
      if (givens == null || agreed != 2) {
        throw Refusal.of("issue.damaged", file, index + 1);
      }
      return Variant.of(problem, givens);
    } catch (IOException | Refusal e) {
      throw Json.damaged(file, index + 1, e);
    }
  }

  /** These lines, untouched, and after them the draws for more students. */
  VariantLines plus(List<Student> students, List<Template> problems, String seed, Progress progress)
      throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.write(text);
    if (text.length > 0 && text[text.length - 1] != '\n') {
      all.write('\n');
    }
    Message stage = Message.of("issue.drawing");
    int lines = students.size() * problems.size();
    Chunks.inOrder(
        lines,
        (from, to) -> {
          ByteArrayOutputStream chunk = new ByteArrayOutputStream();
          try (JsonGenerator json = Json.lines(chunk)) {
            for (int line = from; line < to; line++) {
              String student = students.get(line / problems.size()).id();
              write(
                  json,
                  student,
                  Generator.draw(problems.get(line % problems.size()), seed, student));
            }
          }
          return chunk;
        },
        (chunk, done) -> {
          chunk.writeTo(all);
          progress.report(stage, done, lines);
        });
    return new VariantLines(file, all.toByteArray());
  }

  private static void write(JsonGenerator json, String student, Variant variant)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("student", student);
    json.writeStringField("problem", variant.template().id());
    json.writeFieldName("given");
    variant.givens().write(json);
    json.writeEndObject();
    json.writeRaw('\n');
  }

  void write(OutputStream out) throws IOException {
    // A channel copies whatever it is handed into native memory, all at once.
    for (int at = 0; at < text.length; at += 1 << 16) {
      out.write(text, at, Math.min(1 << 16, text.length - at));
    }
  }
}
