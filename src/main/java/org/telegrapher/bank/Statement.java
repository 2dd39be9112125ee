package org.telegrapher.bank;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.telegrapher.bank.given.Given;
import org.telegrapher.bank.given.GivenValue;
import org.telegrapher.line.Termination;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;

/** Puts a student's givens into an author's text, where it says {@code {{l}}}. */
final class Statement {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{\\s*([^{}\\s]+)\\s*}}");

  private Statement() {}

  static List<String> placeholders(String text) {
    return PLACEHOLDER.matcher(text).results().map(result -> result.group(1)).toList();
  }

  static String fill(Variant variant, String text, Language language) {
    // Text that falls back to the other language needs the load's words in that one too.
    Language written =
        variant.template().text().in(Language.EN).equals(variant.template().text().in(Language.JA))
            ? languageOf(text)
            : language;
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(result -> Matcher.quoteReplacement(words(variant, result.group(1), written)));
  }

  private static Language languageOf(String text) {
    return text.codePoints()
            .anyMatch(c -> Character.UnicodeScript.of(c) == Character.UnicodeScript.HIRAGANA)
        ? Language.JA
        : Language.EN;
  }

  private static String words(Variant variant, String name, Language language) {
    Given given =
        variant.template().model().givens().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    GivenValue value = variant.valueOf(given);
    Optional<Termination.Named> named = given.named(value);
    if (named.isPresent()) {
      return Message.of("bank.load-" + named.get().id()).in(language);
    }
    String maths = "$" + given.tex(value) + "$";
    return name.equals(Given.LOAD) ? Message.of("bank.load-impedance", maths).in(language) : maths;
  }
}
