package org.telegrapher.grading;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Option;
import org.telegrapher.bank.Part;
import org.telegrapher.message.Message;
import org.telegrapher.notation.Form;
import org.telegrapher.notation.Symbol;

/** Tells a student, in plain words, how a part will be marked. */
public final class Instructions {
  private Instructions() {}

  /** The tolerance and any demands on the form; the symbols of a formula; a choice's letters. */
  public static Message of(Part part) {
    if (part.ask() instanceof Ask.Derivation ask) {
      List<String> symbols = ask.symbols().all().stream().map(Symbol::text).toList();
      return Message.of("grading.use-symbols", symbols);
    }
    if (part.ask() instanceof Ask.Choice ask) {
      return Message.of("grading.pick-a-letter", ask.options().stream().map(Option::id).toList());
    }
    Ask.Value ask = (Ask.Value) part.ask();
    boolean isRestricted =
        Arrays.stream(Form.values())
            .anyMatch(form -> form != Form.FUNCTION && !ask.forms().contains(form));
    return part.tolerance()
        .inWords(part.unit())
        .then(isRestricted ? forms(ask) : Message.NONE)
        .then(
            ask.needsUnit()
                ? Message.of("grading.unit-needed", part.unit().symbol())
                : Message.NONE);
  }

  static Message forms(Ask.Value ask) {
    return Message.of(
        "grading.forms",
        ask.forms().stream()
            .sorted()
            .map(form -> Message.of("grading.form-" + form.name().toLowerCase(Locale.ROOT)))
            .toList());
  }
}
