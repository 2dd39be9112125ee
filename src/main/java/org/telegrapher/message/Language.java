package org.telegrapher.message;

import java.util.Locale;
import java.util.Optional;

/** The languages that every word of the product exists in. */
public enum Language {
  EN,
  JA;

  /** The language of a tag such as {@code ja}, {@code ja-JP} or {@code en_US.UTF-8}. */
  public static Optional<Language> fromTag(String tag) {
    String lower = tag.strip().toLowerCase(Locale.ROOT);
    for (Language language : values()) {
      if (lower.startsWith(language.tag())
          && (lower.length() == 2 || !Character.isLetter(lower.charAt(2)))) {
        return Optional.of(language);
      }
    }
    return Optional.empty();
  }

  public String tag() {
    return this == EN ? "en" : "ja";
  }
}
