package org.telegrapher.render;

import java.util.ArrayList;
import java.util.List;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Option;
import org.telegrapher.bank.Part;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;
import org.telegrapher.render.text.PlainTex;
import org.telegrapher.render.text.Prose;

/** A problem and its solution as plain text. */
final class Transcript {
  private static final int WIDTH = 80;

  private final ProblemView view;
  private final List<String> lines = new ArrayList<>();

  Transcript(ProblemView view) {
    this.view = view;
  }

  String write() {
    lines.addAll(List.of(view.title(), "", view.statementText(), ""));
    view.variant().template().parts().forEach(this::question);
    lines.add("");
    lines.addAll(view.instructions());
    lines.addAll(List.of("", say(Message.of("render.solution"))));
    String explanation = Prose.of(view.variant().explanation(view.language())).text();
    if (!explanation.isEmpty()) {
      lines.addAll(List.of("", explanation));
    }
    view.workedParts().forEach(this::solution);
    return String.join("\n", lines);
  }

  private void question(Part part) {
    String unit = part.unit().symbol().isEmpty() ? "" : " [" + part.unit().symbol() + "]";
    String points = say(Message.of("render.points", part.points()));
    lines.add("  " + part.id() + ": " + text(part.label()) + unit + " (" + points + ")");
    if (part.ask() instanceof Ask.Choice choice) {
      choice.options().forEach(option -> lines.add("    " + text(option)));
    }
  }

  private void solution(WorkedPart worked) {
    lines.addAll(List.of("", worked.part().id() + ": " + text(worked.part().label())));
    for (WorkedPart.Line step : worked.steps()) {
      if (!say(step.name()).isEmpty()) {
        lines.add("  " + say(step.name()));
      }
      equation(step.sides());
    }
    lines.add("  " + say(Message.of("render.answer")));
    worked
        .option()
        .ifPresentOrElse(option -> lines.add("    " + text(option)), () -> equation(worked.key()));
  }

  /** On one line if it fits, or else with the equals signs under one another. */
  private void equation(List<String> sides) {
    List<String> plain = sides.stream().map(PlainTex::of).distinct().toList();
    String first = "    " + plain.get(0);
    String whole = "    " + String.join(" = ", plain);
    if (whole.length() <= WIDTH || plain.size() < 3) {
      lines.add(whole);
      return;
    }
    for (int i = 1; i < plain.size(); i++) {
      lines.add((i == 1 ? first : " ".repeat(first.length())) + " = " + plain.get(i));
    }
  }

  private String text(Option option) {
    return "(" + option.id() + ") " + text(option.text());
  }

  private String text(Words words) {
    return Prose.of(words.in(view.language())).text();
  }

  private String say(Message message) {
    return message.in(view.language());
  }
}
