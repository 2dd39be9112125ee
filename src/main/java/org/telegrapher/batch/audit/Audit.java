package org.telegrapher.batch.audit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.ProblemSet;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.generator.Survey;
import org.telegrapher.grading.Mark;
import org.telegrapher.grading.Marker;
import org.telegrapher.grading.Policy;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.grading.Verdict;
import org.telegrapher.line.theory.Condition;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/**
 * What is wrong with a template, found by reading it and by issuing it to an imaginary class.
 *
 * @param survey empty if no variant could be drawn, which is then one of the mistakes
 */
public record Audit(Template template, Optional<Survey> survey, List<Message> mistakes) {
  /** Variants under the same conditions are worked by the same steps, so a few stand for all. */
  private static final int PROOFREAD_OF_EACH_KIND = 3;

  public static Audit of(Template template, int students) {
    Proofreader proofreader = new Proofreader();
    proofreader.read(template);
    Survey survey;
    try {
      survey = Survey.of(template, students);
    } catch (Refusal e) {
      List<Message> mistakes = new ArrayList<>(proofreader.mistakes());
      mistakes.add(e.reason());
      return new Audit(template, Optional.empty(), mistakes);
    }
    Map<Set<Condition>, Integer> seen = new HashMap<>();
    Map<String, Message> lostMarksByPart = new LinkedHashMap<>();
    for (Variant variant : survey.variants()) {
      if (seen.merge(variant.conditions(), 1, Integer::sum) <= PROOFREAD_OF_EACH_KIND) {
        proofreader.read(variant);
      }
      for (Part part : template.parts()) {
        pasteBack(variant, part).ifPresent(lost -> lostMarksByPart.putIfAbsent(part.id(), lost));
      }
    }
    List<Message> mistakes = new ArrayList<>(proofreader.mistakes());
    mistakes.addAll(lostMarksByPart.values());
    return new Audit(template, Optional.of(survey), mistakes);
  }

  /** A set has only its title to get wrong: its problems were found when the bank was read. */
  public static List<Message> mistakesIn(ProblemSet set) {
    Proofreader proofreader = new Proofreader();
    proofreader.readTitle(set.title());
    return proofreader.mistakes();
  }

  /** Why the printed key, given as an answer, does not earn full marks. */
  private static Optional<Message> pasteBack(Variant variant, Part part) {
    String key = variant.key(part).text();
    Mark mark = Marker.mark(variant, part, TypedAnswer.of(key), Map.of(), Policy.DEFAULT);
    if (mark.verdict() == Verdict.CORRECT && mark.score() == part.points()) {
      return Optional.empty();
    }
    return Optional.of(
        Message.of("audit.key", "parts." + part.id(), key, variant.givens().toJson())
            .then(mark.feedback()));
  }
}
