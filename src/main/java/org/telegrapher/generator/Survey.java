package org.telegrapher.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.message.Message;

/**
 * What comes of issuing a template to an imaginary class.
 *
 * @param redrawRate the share of draws that were thrown away
 * @param fairEstimate how many fair variants the ranges hold, estimated from the odds of each fair
 *     draw. A value that two choices both lead to counts twice.
 * @param commonestRedraw why draws were most often thrown away
 * @param accepted the flaws that most variants still have, because the ranges allow no better
 */
public record Survey(
    List<Variant> variants,
    long distinct,
    double redrawRate,
    double fairEstimate,
    Message commonestRedraw,
    List<Message> accepted) {

  /**
   * @throws org.telegrapher.message.Refusal if the template yields no fair variant
   */
  public static Survey of(Template template, int students) {
    Unavoidable unavoidable = template.finding(Unavoidable.class, Unavoidable::in);
    List<Variant> variants = new ArrayList<>();
    Map<Message, Integer> redraws = new LinkedHashMap<>();
    Map<Message, Integer> kept = new LinkedHashMap<>();
    int draws = 0;
    double odds = 0;
    for (int student = 0; student < students; student++) {
      List<Draw> made = new ArrayList<>();
      Variant issued =
          Generator.draw(template, new Dice("survey", "" + student, template.id()), made);
      variants.add(issued);
      draws += made.size();
      for (Draw draw : made) {
        if (draw instanceof Draw.Unusable unusable) {
          redraws.merge(unusable.why(), 1, Integer::sum);
        } else if (draw instanceof Draw.Usable usable) {
          List<Flaw> avoidable = unavoidable.avoidable(usable);
          avoidable.forEach(flaw -> redraws.merge(flaw.description(), 1, Integer::sum));
          odds += avoidable.isEmpty() ? usable.odds() : 0;
          if (usable.variant().equals(issued)) {
            usable.flaws().stream()
                .filter(flaw -> !flaw.isIdentity())
                .forEach(flaw -> kept.merge(flaw.description(), 1, Integer::sum));
          }
        }
      }
    }
    return new Survey(
        List.copyOf(variants),
        variants.stream().map(Variant::givens).distinct().count(),
        1 - (double) students / draws,
        odds / draws,
        redraws.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(Message.NONE),
        kept.entrySet().stream()
            .filter(flaw -> flaw.getValue() > students / 2)
            .map(Map.Entry::getKey)
            .toList());
  }
}
