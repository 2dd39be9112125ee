package org.telegrapher.web.teach.page;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.Predicate;
import org.telegrapher.course.model.Enrolment;

/** Finds students by a piece of their id, name or email, in any width, case or spacing. */
public final class Search implements Predicate<Enrolment> {
  private final String wanted;

  public Search(String typed) {
    this.wanted = folded(typed);
  }

  @Override
  public boolean test(Enrolment student) {
    return wanted.isEmpty()
        || folded(student.id() + "|" + student.name() + "|" + student.email()).contains(wanted);
  }

  private static String folded(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .replace(" ", "")
        .toLowerCase(Locale.ROOT);
  }
}
