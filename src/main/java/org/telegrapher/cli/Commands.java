package org.telegrapher.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Finds the command that the arguments name, and runs it. Only that command's classes load. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "demo",
          "serve",
          "generate",
          "grade",
          "solve",
          "check",
          "bank list",
          "bank check",
          "bank preview",
          "backup",
          "restore",
          "move-course",
          "reset-password",
          "delete");

  private Commands() {}

  private static Command create(String name, Console console) {
    return switch (name) {
      case "demo" -> new DemoCommand(console);
      case "serve" -> new ServeCommand(console);
      case "generate" -> new GenerateCommand(console);
      case "grade" -> new GradeCommand(console);
      case "solve" -> new SolveCommand(console);
      case "check" -> new CheckCommand(console);
      case "bank list" -> new BankListCommand(console);
      case "bank check" -> new BankCheckCommand(console);
      case "bank preview" -> new BankPreviewCommand(console);
      case "backup" -> new BackupCommand(console);
      case "restore" -> new RestoreCommand(console);
      case "move-course" -> new MoveCourseCommand(console);
      case "reset-password" -> new ResetPasswordCommand(console);
      case "delete" -> new DeleteCommand(console);
      default -> throw new IllegalArgumentException(name);
    };
  }

  static int run(Console console, String... arguments) {
    try {
      return dispatch(console, List.of(arguments));
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  private static int dispatch(Console console, List<String> words) {
    Language language = language(console, words);
    for (String name : NAMES) {
      List<String> start = List.of(name.split(" "));
      if (words.size() >= start.size() && words.subList(0, start.size()).equals(start)) {
        return execute(name, console, words.subList(start.size(), words.size()), language);
      }
    }
    if (words.contains("--version") || words.contains("-V")) {
      String version = Commands.class.getPackage().getImplementationVersion();
      console.out().println("Telegrapher " + Objects.requireNonNullElse(version, "(unpackaged)"));
      return Command.DONE;
    }
    if (asksForHelp(words) || words.equals(List.of("help"))) {
      Help.overview(NAMES, console.out(), language);
      return Command.DONE;
    }
    if (!words.isEmpty()) {
      String typed = String.join(" ", words.subList(0, Math.min(2, words.size())));
      List<String> longer = NAMES.stream().filter(name -> name.startsWith(typed + " ")).toList();
      Message why =
          longer.isEmpty()
              ? Message.of("cli.unknown-command", typed)
              : Message.of("cli.which-command", longer);
      console.err().println(why.in(language));
    }
    Help.overview(NAMES, console.err(), language);
    return Command.NOTHING_DONE;
  }

  private static int execute(String name, Console console, List<String> words, Language language) {
    Command command = create(name, console);
    if (asksForHelp(words)) {
      Help.command(name, parser(name, command), console.out(), language);
      return Command.DONE;
    }
    Message failure;
    try {
      if (command instanceof QueryCommand query && words.equals(List.of("--jsonl"))) {
        // A script's call has nothing to parse, and loading the parser is a third of its time.
        query.jsonl = true;
      } else {
        parser(name, command).parseArgs(words.toArray(new String[0]));
      }
      return command.call();
    } catch (ParameterException e) {
      failure = Failures.describe(e).then(Message.of("cli.see-help", name));
    } catch (Refusal e) {
      failure = e.reason();
    } catch (IOException e) {
      failure = Failures.describe(e);
    } catch (UncheckedIOException e) {
      failure = Failures.describe(Objects.requireNonNull(e.getCause()));
    } catch (InvalidPathException e) {
      failure = Message.of("cli.bad-path", e.getInput());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      failure = Message.of("cli.interrupted");
    } catch (OutOfMemoryError e) {
      failure = Message.of("cli.out-of-memory");
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      // Left uncaught, a fault of ours would exit with 1, which tells a script that work was done.
      e.printStackTrace(console.err());
      failure = Message.of("cli.fault");
    }
    console.err().println(failure.in(language));
    return Command.NOTHING_DONE;
  }

  private static CommandLine parser(String name, Command command) {
    return new CommandLine(command)
        .setCommandName("telegrapher " + name)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false);
  }

  private static boolean asksForHelp(List<String> words) {
    return words.contains("--help") || words.contains("-h");
  }

  /** Read before parsing, because a mistake in the arguments is told in this language too. */
  private static Language language(Console console, List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).startsWith("--lang=")) {
        return Language.fromTag(words.get(i).substring(7)).orElse(console.language());
      }
      if (words.get(i).equals("--lang") && i + 1 < words.size()) {
        return Language.fromTag(words.get(i + 1)).orElse(console.language());
      }
    }
    return console.language();
  }
}
