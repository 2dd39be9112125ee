package org.telegrapher.web.teach.assignment;

import org.telegrapher.bank.Bank;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.generator.Generator;
import org.telegrapher.web.teach.page.Visit;

/** A problem of the bank with sample numbers, its keys and its solution. */
public final class BankPages {
  private final Bank bank;

  /**
   * @param draw which sample it is
   */
  public record Sample(Variant variant, int draw) {}

  public BankPages(Bank bank) {
    this.bank = bank;
  }

  public void preview(Visit visit) {
    Template problem = bank.problem(visit.exchange().path("problem"));
    int draw = visit.query("draw").matches("\\d{1,6}") ? Integer.parseInt(visit.query("draw")) : 1;
    Variant variant = Generator.draw(problem, "preview", "sample " + draw);
    visit.show(
        visit.exchange().isFromScript() ? "assignment/sample" : "assignment/samplePage",
        new Sample(variant, draw));
  }
}
