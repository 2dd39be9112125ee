package org.telegrapher.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.telegrapher.bank.Bank;
import org.telegrapher.bank.ProblemSet;
import org.telegrapher.bank.Template;
import org.telegrapher.batch.audit.Audit;
import org.telegrapher.generator.Survey;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bank check}: a line for each problem, starting with its id, and its findings under it. */
final class BankCheckCommand extends Command {
  private static final int MOST_VARIANTS = 100_000;

  @Parameters(paramLabel = "ID")
  List<String> ids = new ArrayList<>();

  @Mixin BankOption bankOption;

  @Option(names = "--variants", paramLabel = "N")
  int variants = 300;

  private int mistakes;

  BankCheckCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() {
    if (variants < 1 || variants > MOST_VARIANTS) {
      throw Refusal.of("audit.variants", MOST_VARIANTS);
    }
    Bank bank = bankOption.open();
    List<Template> problems =
        ids.isEmpty() ? bank.problems() : ids.stream().distinct().map(bank::problem).toList();
    problems.parallelStream().map(each -> Audit.of(each, variants)).forEachOrdered(this::report);
    for (ProblemSet set : ids.isEmpty() ? bank.sets() : List.<ProblemSet>of()) {
      List<Message> found = Audit.mistakesIn(set);
      if (!found.isEmpty()) {
        heading(set.id(), Message.of("audit.set"));
        report(found);
      }
    }
    console.out().println();
    if (mistakes > 0) {
      warn(Message.of("audit.failed", problems.size(), mistakes));
      return NOTHING_DONE;
    }
    say(Message.of("audit.passed", problems.size()));
    return DONE;
  }

  private void report(Audit audit) {
    heading(
        audit.template().id(), audit.survey().map(this::figures).orElse(Message.of("audit.none")));
    audit.survey().ifPresent(this::notes);
    report(audit.mistakes());
  }

  private void report(List<Message> found) {
    found.forEach(mistake -> detail(Message.of("audit.mistake", mistake)));
    mistakes += found.size();
  }

  private Message figures(Survey survey) {
    BigDecimal fair = BigDecimal.valueOf(survey.fairEstimate()).round(new MathContext(2));
    return Message.of(
        "audit.figures",
        survey.distinct(),
        variants,
        String.format(Locale.ROOT, "%,.0f", fair),
        Math.round(100 * survey.redrawRate()));
  }

  private void notes(Survey survey) {
    if (!survey.commonestRedraw().equals(Message.NONE)) {
      detail(Message.of("audit.redraw", survey.commonestRedraw()));
    }
    survey.accepted().forEach(flaw -> detail(Message.of("audit.accepted", flaw)));
  }

  private void heading(String id, Message words) {
    console.out().printf("%-30s %s%n", id, words.in(language()));
  }

  private void detail(Message words) {
    console.out().println("    " + words.in(language()));
  }
}
