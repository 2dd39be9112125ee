package org.telegrapher.web.student;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.grading.Preview;
import org.telegrapher.message.Message;
import org.telegrapher.notation.Numbers;
import org.telegrapher.web.http.Exchange;

/**
 * The live preview: how what was typed is read.
 *
 * @param steps TeX for the text as typed, and then for its value in each other form
 * @param alternative TeX for a second reading that would be accepted too, or empty
 * @param problem why it cannot be read
 */
public record ReadBack(List<String> steps, String alternative, Message problem) {
  private static final int DIGITS = 5;

  static void reply(Exchange exchange, Preview preview) {
    exchange.render("student/preview.jte", of(preview));
  }

  static ReadBack of(Preview preview) {
    if (preview instanceof Preview.Read read) {
      String unit =
          read.unit().tex().isEmpty()
              ? ""
              : (read.unit().symbol().equals("°") ? "" : "\\;") + read.unit().tex();
      List<String> steps = new ArrayList<>(List.of(read.tex()));
      for (String form : read.value().map(value -> forms(value, read.tex())).orElse(List.of())) {
        if (bare(read.tex()).equals(bare(form))) {
          steps.set(0, form + unit);
        } else if (!bare(read.tex()).equals(bare(form + unit))) {
          steps.add(form + unit);
        }
      }
      String alternative =
          read.alternative().map(value -> Numbers.tex(value, DIGITS) + unit).orElse("");
      return new ReadBack(steps, alternative, Message.NONE);
    }
    return new ReadBack(
        List.of(),
        "",
        preview instanceof Preview.Unreadable unreadable ? unreadable.why() : Message.NONE);
  }

  private static List<String> forms(Complex value, String typedTex) {
    return value.isInfinite() || value.imag() == 0 || typedTex.contains("\\angle")
        ? List.of(Numbers.tex(value, DIGITS))
        : List.of(Numbers.tex(value, DIGITS), Numbers.polarTex(value, DIGITS));
  }

  /** Without the spacing and grouping that make the same formula differ as text. */
  private static String bare(String tex) {
    return tex.replaceAll("\\\\[,; ]|\\\\left|\\\\right|[\\s{}()]", "");
  }
}
