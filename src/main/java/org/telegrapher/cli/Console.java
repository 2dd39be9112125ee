package org.telegrapher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Map;
import org.telegrapher.message.Language;

/** What a command has of its process. The streams are UTF-8 whatever the locale. */
record Console(
    InputStream in,
    PrintWriter out,
    PrintWriter err,
    Map<String, String> environment,
    boolean isTerminal) {

  // Later JDKs give a console to a pipe too, and only they have isTerminal().
  @SuppressWarnings("SystemConsoleNull")
  static Console system() {
    return new Console(
        System.in,
        writer(FileDescriptor.out),
        writer(FileDescriptor.err),
        System.getenv(),
        System.console() != null && (Runtime.version().feature() < 22 || reportsTerminal()));
  }

  /** The language of the user's locale. */
  Language language() {
    for (String variable : new String[] {"LC_ALL", "LC_MESSAGES", "LANG"}) {
      String locale = environment.getOrDefault(variable, "");
      if (!locale.isEmpty()) {
        return Language.fromTag(locale).orElse(Language.EN);
      }
    }
    return Language.fromTag(System.getProperty("user.language", "")).orElse(Language.EN);
  }

  private static boolean reportsTerminal() {
    try {
      return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(System.console());
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8)), true);
  }
}
