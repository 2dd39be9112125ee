package org.telegrapher.batch.answers;

import java.util.Locale;
import java.util.Optional;
import org.telegrapher.batch.answers.Questions.Known;
import org.telegrapher.batch.answers.Questions.Lookup;
import org.telegrapher.batch.answers.Questions.Unknown;

/**
 * What a column holds.
 *
 * @param question the part that it is about, in a wide file
 */
record Role(Field field, Optional<Lookup> question) {
  static final Role IGNORED = of(Field.IGNORE);

  enum Field {
    IGNORE,
    STUDENT,
    EMAIL,
    TIME,
    PROBLEM,
    PART,
    ANSWER,
    RE,
    IM,
    UNIT;

    String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Role of(Field field) {
    return new Role(field, Optional.empty());
  }

  static Role of(Field field, Lookup question) {
    return new Role(field, Optional.of(question));
  }

  /** The role as a column mapping names it. */
  String target() {
    if (question.isEmpty()) {
      return field.id();
    }
    String name =
        question.get() instanceof Known known
            ? known.question().name()
            : ((Unknown) question.get()).problem() + "." + ((Unknown) question.get()).part();
    return field == Field.ANSWER ? name : name + "." + field.id();
  }
}
