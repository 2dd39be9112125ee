package org.telegrapher.bank;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telegrapher.line.Quantity;

class SchemaTest {
  private static final Path FILE = Path.of("problem-bank/schema.json");

  private static Schema schema() throws IOException {
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
        .getSchema(Files.readString(FILE));
  }

  @Test
  void everyShippedFileAndTheGuidesExampleFit() throws IOException {
    Schema schema = schema();
    for (BankFile file : BankFile.shipped()) {
      assertThat(schema.validate(file.text(), InputFormat.YAML)).as(file.name()).isEmpty();
    }
    assertThat(schema.validate(AuthoringGuideTest.example().get(1), InputFormat.YAML)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"step:,stride:", "parts:,part:", "'Zin: {}','Zin: {pts: 1}'", "id: input,id: Input"})
  void anEditorWouldFlagAMistake(String sound, String mistaken) throws IOException {
    String yaml = Examples.BANK.problem("input-impedance").source().replace(sound, mistaken);
    assertThat(schema().validate(yaml, InputFormat.YAML)).isNotEmpty();
  }

  @Test
  void itOffersTheNamesThatTheReaderTakes() throws IOException {
    JsonNode definitions = new ObjectMapper().readTree(FILE.toFile()).get("definitions");
    assertThat(definitions.at("/problem/properties").fieldNames())
        .toIterable()
        .containsExactlyInAnyOrderElementsOf(TemplateReader.KEYS);
    assertThat(definitions.at("/quantity/anyOf/0/enum"))
        .extracting(JsonNode::asText)
        .containsExactlyElementsOf(Arrays.stream(Quantity.values()).map(Quantity::id).toList());
    assertThat(definitions.at("/problem/properties/figure/enum"))
        .extracting(JsonNode::asText)
        .containsExactlyElementsOf(Arrays.stream(Figure.values()).map(Figure::id).toList());
  }
}
