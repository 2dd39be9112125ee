package org.telegrapher.render;

import java.util.List;
import org.telegrapher.bank.Bank;
import org.telegrapher.bank.Givens;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.generator.Generator;

/** Variants to render. */
public final class Samples {
  private static final Bank BANK = Bank.shipped();

  private Samples() {}

  public static Variant shipped(String id, String givens) {
    return Variant.of(BANK.problem(id), Givens.fromJson(givens.replace('\'', '"')));
  }

  public static Variant own(String yaml) {
    return Generator.draw(Template.parse("own.yaml", yaml), "sample", "1");
  }

  /** One variant of every shipped problem. */
  public static List<Variant> all(String student) {
    return BANK.problems().stream().map(each -> Generator.draw(each, "sample", student)).toList();
  }

  /** A line of 50 Ω, 3 m and β = π/4 rad/m with no loss, driven by 10 V and asked about at 1 m. */
  public static Variant lossless(String load) {
    return shipped(
        "voltage-along-line",
        "{'l':3,'Z0':50,'alpha':0,'beta':'pi/4','V1':10,'x':1,'load':" + load + "}");
  }
}
