package org.telegrapher.bank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.telegrapher.generator.Survey;
import org.telegrapher.line.Quantity;

public class AuthoringGuideTest {
  /** The guide's example: its first block of YAML, and then what the guide adds to it. */
  public static List<String> example() throws IOException {
    List<String> blocks =
        Pattern.compile("```yaml\n(.*?)```", Pattern.DOTALL)
            .matcher(guide())
            .results()
            .map(block -> block.group(1))
            .toList();
    return List.of(blocks.get(0), String.join("", blocks));
  }

  private static String guide() throws IOException {
    return Files.readString(Path.of("docs/authoring.md"));
  }

  @Test
  void theExampleIsAFairProblemAtEachStage() throws IOException {
    for (String stage : example()) {
      assertThat(Survey.of(Template.parse("guide.yaml", stage), 50).distinct()).isEqualTo(50);
    }
  }

  @Test
  void theExampleHasTheKeysOfAQuarterWaveLine() throws IOException {
    Template template = Template.parse("guide.yaml", example().get(1));
    Variant variant =
        Examples.variant(template, "{'l':2,'Z0':50,'f':'25 MHz','v':2e8,'load':[50,50]}");
    List<Complex> keys =
        template.parts().stream().map(part -> variant.key(part).value().orElseThrow()).toList();
    assertThat(keys.get(0).real()).isCloseTo(Math.PI / 4, within(1e-12));
    // Z0²/Z2 = 25 − j25, and |Γ|² = 1/5.
    assertThat(keys.get(1).subtract(Complex.ofCartesian(25, -25)).abs()).isLessThan(1e-9);
    assertThat(keys.get(2).real()).isCloseTo(0.9691, within(1e-4));
  }

  @Test
  void theGuideNamesEveryQuantityAndKey() throws IOException {
    String guide = guide();
    assertThat(Quantity.values()).allMatch(each -> guide.contains("`" + each.id() + "`"));
    assertThat(TemplateReader.KEYS).allMatch(key -> guide.contains("`" + key + "`"));
  }
}
