package org.telegrapher.batch.issue;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.telegrapher.batch.Roster;
import org.telegrapher.batch.Student;

/** students.jsonl: the roster as it was issued, in a form that no spreadsheet will tidy up. */
final class StudentLines {
  static final String FILE = "students.jsonl";

  private StudentLines() {}

  static Roster read(Path folder) throws IOException {
    Path file = folder.resolve(FILE);
    List<Student> students = new ArrayList<>();
    if (!Files.exists(file)) {
      return Roster.of(students);
    }
    try (JsonParser json = Json.FACTORY.createParser(Files.newInputStream(file))) {
      while (json.nextToken() != null) {
        students.add(student(json));
      }
      return Roster.of(students);
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw Json.damaged(file, students.size() + 1, e);
    }
  }

  private static Student student(JsonParser json) throws IOException {
    String id = "";
    String name = "";
    String email = "";
    for (String field = Json.nextField(json); !field.isEmpty(); field = Json.nextField(json)) {
      switch (field) {
        case "student" -> id = json.getText();
        case "name" -> name = json.getText();
        case "email" -> email = json.getText();
        default -> json.skipChildren();
      }
    }
    Json.require(json, !id.isEmpty());
    return new Student(id, name, email);
  }

  static void write(OutputStream out, List<Student> students) throws IOException {
    try (JsonGenerator json = Json.lines(out)) {
      for (Student student : students) {
        json.writeStartObject();
        json.writeStringField("student", student.id());
        json.writeStringField("name", student.name());
        json.writeStringField("email", student.email());
        json.writeEndObject();
        json.writeRaw('\n');
      }
    }
  }
}
