package org.telegrapher.message;

import java.util.List;

/**
 * Something to tell a person, before its language is known.
 *
 * <p>The key {@code notation.unclosed} is looked up in {@code notation_en.properties} or {@code
 * notation_ja.properties}. There {@code {0}} is the first argument, and {@code {0|row|rows}} picks
 * a word by its count. An argument that is a message is put in the same language, and a list is
 * joined with that language's comma. The result is plain text, never markup.
 */
public record Message(String key, List<Object> arguments) {
  /** Says nothing. */
  public static final Message NONE = of("message.none");

  public Message {
    arguments = List.copyOf(arguments);
  }

  public static Message of(String key, Object... arguments) {
    return new Message(key, List.of(arguments));
  }

  /** This sentence followed by another. */
  public Message then(Message next) {
    if (equals(NONE) || next.equals(NONE)) {
      return equals(NONE) ? next : this;
    }
    return of("message.sentences", this, next);
  }

  public String in(Language language) {
    String pattern = Bundles.pattern(key, language);
    return arguments.isEmpty() ? pattern : Placeholders.fill(pattern, arguments, language);
  }
}
