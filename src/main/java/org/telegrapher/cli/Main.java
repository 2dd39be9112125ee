package org.telegrapher.cli;

/** The jar's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // No option is a Groovy closure, a JDBC type or a time, and picocli is slow to look for them.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(Commands.run(Console.system(), Arguments.inUtf8(arguments)));
  }
}
