package org.telegrapher.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Under LC_ALL=C, Java turns the π of an argument into U+FFFD. Linux still has the bytes. */
final class Arguments {
  private Arguments() {}

  static String[] inUtf8(String[] decoded) {
    if (String.join("", decoded).indexOf(0xfffd) < 0) {
      return decoded;
    }
    try (InputStream commandLine = new FileInputStream("/proc/self/cmdline")) {
      return restore(decoded, commandLine.readAllBytes());
    } catch (IOException notLinux) {
      return decoded;
    }
  }

  /** The last words of the command line, if they are the ones that Java decoded as ASCII. */
  static String[] restore(String[] decoded, byte[] commandLine) {
    String[] garbled = lastWords(new String(commandLine, US_ASCII), decoded.length);
    return Arrays.equals(garbled, decoded)
        ? lastWords(new String(commandLine, UTF_8), decoded.length)
        : decoded;
  }

  /** Each word ends in a NUL, so the piece after the last is empty. */
  private static String[] lastWords(String commandLine, int count) {
    String[] words = commandLine.split("\0", -1);
    return Arrays.copyOfRange(words, Math.max(0, words.length - 1 - count), words.length - 1);
  }
}
