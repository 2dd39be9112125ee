package org.telegrapher.cli;

/** The jar's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    System.exit(Commands.run(Console.system(), Arguments.inUtf8(arguments)));
  }
}
