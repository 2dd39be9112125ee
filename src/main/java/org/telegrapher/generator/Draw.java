package org.telegrapher.generator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** One throw of the dice for a template, and what is wrong with it. */
sealed interface Draw {
  /** Never set: impossible, against the author's demands, or ill-conditioned. */
  record Unusable(Message why) implements Draw {}

  /**
   * Can be set, though one without flaws is better.
   *
   * @param odds one over the chance of these very choices
   */
  record Usable(Variant variant, Set<Flaw> flaws, double odds) implements Draw {}

  static Draw of(Template template, Dice dice) {
    double[] odds = {1};
    try {
      Variant variant =
          Variant.of(
              template,
              template.draw(
                  count -> {
                    odds[0] *= count;
                    return dice.pick(count);
                  }));
      return new Usable(variant, Fairness.inspect(variant), odds[0]);
    } catch (Refusal e) {
      return new Unusable(e.reason());
    }
  }

  /** Counted by kind, because a reason may hold the numbers of its own draw. */
  static Message commonestReason(List<Draw> draws) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    Message commonest = Message.NONE;
    int most = 0;
    for (Draw draw : draws) {
      if (draw instanceof Unusable unusable) {
        int count = counts.merge(unusable.why().key(), 1, Integer::sum);
        if (count > most) {
          most = count;
          commonest = unusable.why();
        }
      }
    }
    return commonest;
  }
}
