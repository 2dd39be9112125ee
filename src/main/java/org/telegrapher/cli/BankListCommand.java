package org.telegrapher.cli;

import java.util.stream.Collectors;
import org.telegrapher.bank.Bank;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.ProblemSet;
import org.telegrapher.bank.Template;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bank list}: a line for each problem or set, starting with its id. */
final class BankListCommand extends Command {
  @Mixin BankOption bankOption;

  @Option(names = "--sets")
  boolean sets;

  BankListCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() {
    Bank bank = bankOption.open();
    if (sets) {
      for (ProblemSet set : bank.sets()) {
        String ids = set.problems().stream().map(Template::id).collect(Collectors.joining(", "));
        console.out().printf("%-10s %s [%s]%n", set.id(), set.title().in(language()), ids);
      }
      return DONE;
    }
    for (Template problem : bank.problems()) {
      String parts = problem.parts().stream().map(Part::id).collect(Collectors.joining(", "));
      console.out().printf("%-30s %s [%s]%n", problem.id(), problem.title().in(language()), parts);
    }
    return DONE;
  }
}
