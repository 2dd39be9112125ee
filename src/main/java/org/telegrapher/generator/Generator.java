package org.telegrapher.generator;

import java.util.ArrayList;
import java.util.List;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.message.Refusal;

/** Draws each student a fair variant. */
public final class Generator {
  /** Recorded with every issued set. Any change to what is drawn needs a new version. */
  public static final int VERSION = 1;

  private static final int MOST_DRAWS = 5000;
  private static final int MOST_FLAWED_DRAWS = 300;

  private Generator() {}

  /**
   * The result depends on the template, the seed and the student's id, and on nothing else.
   *
   * @throws Refusal with the reason, if the template yields no variant that can be set
   */
  public static Variant draw(Template template, String seed, String student) {
    return draw(template, new Dice(seed, student, template.id()), new ArrayList<>());
  }

  /** As above, noting each draw that is made. */
  static Variant draw(Template template, Dice dice, List<Draw> made) {
    Unavoidable unavoidable = template.finding(Unavoidable.class, Unavoidable::in);
    Variant leastFlawed = null;
    int fewestFlaws = Integer.MAX_VALUE;
    int flawed = 0;
    for (int i = 0; i < MOST_DRAWS && flawed < MOST_FLAWED_DRAWS; i++) {
      Draw draw = Draw.of(template, dice);
      made.add(draw);
      if (draw instanceof Draw.Usable usable) {
        int flaws = unavoidable.avoidable(usable).size();
        if (flaws == 0) {
          return usable.variant();
        }
        flawed++;
        if (flaws < fewestFlaws) {
          leastFlawed = usable.variant();
          fewestFlaws = flaws;
        }
      }
    }
    if (leastFlawed == null) {
      throw Refusal.of(
          "generator.no-fair-variant", template.id(), MOST_DRAWS, Draw.commonestReason(made));
    }
    return leastFlawed;
  }
}
