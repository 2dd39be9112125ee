package org.telegrapher.grading;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Option;
import org.telegrapher.bank.Part;
import org.telegrapher.line.theory.Condition;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.Answers;
import org.telegrapher.notation.Form;
import org.telegrapher.notation.Formula;
import org.telegrapher.notation.Reading;
import org.telegrapher.notation.Symbols;

/** A typed answer, read as what its part wants. Reading never looks at the key. */
sealed interface Entry {
  record Blank() implements Entry {}

  record Invalid(Message why) implements Entry {}

  record Numeric(Reading.Value reading) implements Entry {}

  record Symbolic(Formula formula, SamplePoints points) implements Entry {
    /** The feedback, if any of its readings is the key. */
    Optional<Message> accepted(Formula key) {
      if (points.agree(formula, key)) {
        return Optional.of(Feedback.CORRECT);
      }
      return formula.otherReadings().stream()
          .filter(other -> points.agree(other, key))
          .findFirst()
          .map(Feedback::correct);
    }

    boolean isIdentical(Symbolic other) {
      return formula.otherReadings().size() == other.formula.otherReadings().size()
          && points.areIdentical(formula, other.formula);
    }
  }

  record Chosen(Option option) implements Entry {}

  static Entry read(Part part, TypedAnswer typed) {
    if (part.ask() instanceof Ask.Value ask) {
      Entry entry = of(Answers.read(typed.text(), part.unit(), typed.mark()));
      return entry instanceof Numeric numeric ? checkForm(numeric, part, ask) : entry;
    }
    if (part.ask() instanceof Ask.Derivation ask) {
      return formula(typed, ask.symbols(), ask.conditions());
    }
    return choice(typed.text(), ((Ask.Choice) part.ask()).options());
  }

  static Entry of(Reading reading) {
    if (reading instanceof Reading.Value value) {
      return new Numeric(value);
    }
    return reading instanceof Reading.Unreadable unreadable
        ? new Invalid(unreadable.why())
        : new Blank();
  }

  static Entry formula(TypedAnswer typed, Symbols symbols, Set<Condition> conditions) {
    if (Formula.isBlank(typed.text())) {
      return new Blank();
    }
    try {
      Formula formula = Formula.parse(typed.text(), symbols, typed.mark());
      SamplePoints points = new SamplePoints(symbols, conditions);
      return points.isUndefined(formula)
          ? new Invalid(Message.of("grading.formula-undefined"))
          : new Symbolic(formula, points);
    } catch (Refusal e) {
      return new Invalid(e.reason());
    }
  }

  private static Entry checkForm(Numeric entry, Part part, Ask.Value ask) {
    Reading.Value reading = entry.reading();
    // Infinity has no polar form, and zero needs none.
    boolean isPlain = reading.value().isInfinite() || Target.isZero(reading.value());
    boolean isPolar =
        reading.forms().contains(Form.POLAR) || reading.forms().contains(Form.EXPONENTIAL);
    for (Form form : reading.forms()) {
      if (!ask.forms().contains(form) && form != Form.RECTANGULAR) {
        return new Invalid(
            form == Form.FUNCTION ? Message.of("grading.work-it-out") : formsWanted(ask));
      }
    }
    if (!isPolar && !isPlain && !ask.forms().contains(Form.RECTANGULAR)) {
      return new Invalid(formsWanted(ask));
    }
    if (ask.needsUnit() && !reading.hasUnit() && !reading.value().isInfinite()) {
      return new Invalid(Message.of("grading.unit-needed", part.unit().symbol()));
    }
    return entry;
  }

  private static Message formsWanted(Ask.Value ask) {
    return Message.of("grading.form-not-taken").then(Instructions.forms(ask));
  }

  /** Takes the letter, in either case or width and in any brackets, or the option's own words. */
  private static Entry choice(String text, List<Option> options) {
    if (Formula.isBlank(text)) {
      return new Blank();
    }
    String typed = plain(text);
    String letter = typed.replaceAll("[^\\p{L}\\p{N}]", "");
    for (Option option : options) {
      if (letter.equals(option.id())) {
        return new Chosen(option);
      }
    }
    for (Option option : options) {
      for (String words : List.of(plain(option.text().en()), plain(option.text().ja()))) {
        if (!words.isEmpty()
            && typed.endsWith(words)
            && typed
                .substring(0, typed.length() - words.length())
                .matches("(\\(?" + option.id() + "[).:])?")) {
          return new Chosen(option);
        }
      }
    }
    return new Invalid(
        Message.of("grading.pick-a-letter", options.stream().map(Option::id).toList()));
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s$]", "")
        .replaceAll("[.。]$", "");
  }
}
