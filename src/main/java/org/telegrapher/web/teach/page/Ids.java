package org.telegrapher.web.teach.page;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Function;
import org.telegrapher.course.model.Checks;
import org.telegrapher.course.model.Denied;
import org.telegrapher.message.Refusal;

/** Spares an instructor from thinking up the id of a course or an assignment. */
public final class Ids {
  private static final int LONGEST_STEM = 32;
  private static final int MOST_TRIES = 1000;

  private Ids() {}

  /**
   * Makes something under the id in the form's field {@code id}, or else under the first free id
   * that its title suggests.
   *
   * @param kind the stem of the id for a title that suggests none, as a Japanese one does
   * @param create refuses with a conflict if the id is taken
   */
  public static <T> T create(
      FormState form, String title, String kind, Function<String, T> create) {
    String typed = form.text("id").strip();
    if (!typed.isEmpty()) {
      return create.apply(form.check("id", () -> Checks.id(typed)));
    }
    String stem = stem(title, kind);
    for (int tries = 1; ; tries++) {
      try {
        return create.apply(tries == 1 ? stem : stem + "-" + tries);
      } catch (Denied denied) {
        if (denied.kind() != Denied.Kind.CONFLICT || tries == MOST_TRIES) {
          throw denied;
        }
      }
    }
  }

  private static String stem(String title, String kind) {
    String words =
        Normalizer.normalize(title, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z0-9]+", "-");
    String named =
        words.matches(".*[a-z]{2}.*") && !title.matches("(?s).*\\p{IsHan}.*")
            ? words
            : kind + "-" + words;
    String cut = named.substring(0, Math.min(LONGEST_STEM, named.length()));
    try {
      return Checks.id(cut.replaceAll("-+", "-").replaceAll("^-|-$", ""));
    } catch (Refusal reserved) {
      return kind;
    }
  }
}
