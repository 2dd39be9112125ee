package org.telegrapher.cli;

import java.io.PrintWriter;
import java.util.List;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Prints help in either language. The words for {@code bank list} are in the bundle {@code
 * help-bank-list}: {@code summary}, {@code example}, and a key for each argument, named as the
 * option without its dashes or as the parameter's label.
 */
final class Help {
  private Help() {}

  static void overview(List<String> commands, PrintWriter out, Language language) {
    out.println(Message.of("cli.overview").in(language));
    for (String command : commands) {
      row(out, command, words(command, "summary").in(language));
    }
    out.println(Message.of("cli.overview-end").in(language));
  }

  static void command(String command, CommandLine parser, PrintWriter out, Language language) {
    out.println(words(command, "summary").in(language));
    out.println();
    out.println(parser.getHelp().synopsis(0));
    for (ArgSpec argument : parser.getCommandSpec().positionalParameters()) {
      row(out, argument.paramLabel(), words(command, argument.paramLabel()).in(language));
    }
    for (OptionSpec option : parser.getCommandSpec().options()) {
      String name = option.longestName();
      if (!option.usageHelp() && !option.hidden()) {
        Message meaning =
            name.equals("--lang")
                ? Message.of("cli.lang")
                : words(command, name.replaceFirst("^-+", ""));
        boolean isFlag = option.arity().max() == 0;
        row(out, isFlag ? name : name + " " + option.paramLabel(), meaning.in(language));
      }
    }
    out.println();
    out.println(Message.of("cli.example").in(language));
    words(command, "example").in(language).lines().forEach(line -> out.println("  " + line));
  }

  private static void row(PrintWriter out, String name, String meaning) {
    out.printf("  %-24s %s%n", name, meaning.replace("\n", "\n" + " ".repeat(27)));
  }

  private static Message words(String command, String key) {
    return Message.of("help-" + command.replace(' ', '-') + "." + key);
  }
}
