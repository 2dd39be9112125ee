package org.telegrapher.bank;

import java.util.List;
import java.util.stream.IntStream;
import org.telegrapher.generator.Generator;

/** The shipped bank, read once for all tests, and variants with givens of a test's choosing. */
public final class Examples {
  public static final Bank BANK = Bank.shipped();

  private Examples() {}

  /** The givens are JSON, with single quotes for double ones. */
  public static Variant variant(String problem, String givens) {
    return variant(BANK.problem(problem), givens);
  }

  public static Variant variant(Template template, String givens) {
    return Variant.of(template, Givens.fromJson(givens.replace('\'', '"')));
  }

  public static List<Variant> drawn(Template template, int students) {
    return IntStream.range(0, students)
        .mapToObj(student -> Generator.draw(template, "tests", "s" + student))
        .toList();
  }

  /** A template from its physics, with a statement that shows the named givens. */
  public static Template template(String physics, String... shown) {
    String text = shown.length == 0 ? "Find it." : "{{" + String.join("}} {{", shown) + "}}";
    return Template.parse(
        "sample.yaml", physics + "\nid: sample\ntitle: Sample\ntext: '" + text + "'\n");
  }
}
