package org.telegrapher.batch.audit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Option;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.bank.working.Term;
import org.telegrapher.bank.working.WorkedStep;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;
import org.telegrapher.render.text.TexCheck;

/** Collects missing translations and bad TeX, each under its key in the YAML file. */
final class Proofreader {
  private static final Pattern NOT_WORDS = Pattern.compile("\\$\\$?[^$]*\\$\\$?|\\{\\{.*?}}");
  private static final Pattern JAPANESE =
      Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}\\p{IsHan}]");

  /** Text with no such word, as "VSWR" or "50 Ω", can serve both languages. */
  private static final Pattern ENGLISH = Pattern.compile("[A-Za-z][a-z]{2}");

  private final Set<Message> mistakes = new LinkedHashSet<>();

  List<Message> mistakes() {
    return List.copyOf(mistakes);
  }

  void read(Template template) {
    readTitle(template.title());
    readProse("text", template.text());
    readProse("solution", template.solution());
    for (Part part : template.parts()) {
      String place = "parts." + part.id();
      readProse(place + ".label", part.label());
      if (part.ask() instanceof Ask.Derivation) {
        readMaths(place + ".symbol", part.symbolTex());
      } else if (part.ask() instanceof Ask.Choice choice) {
        for (Option option : choice.options()) {
          readProse(place + ".options (" + option.id() + ")", option.text());
        }
      }
    }
  }

  /** The author's own symbols and names, which show only in a statement's givens and in steps. */
  void read(Variant variant) {
    variant.givenTerms().forEach(term -> readOwn("given.", term));
    for (Part part : variant.template().parts()) {
      for (WorkedStep step : variant.steps(part)) {
        readOwn("define.", step.term());
      }
    }
  }

  void readTitle(Words title) {
    readTranslation("title", title);
    if ((title.en() + title.ja()).matches("(?s).*(\\$.*\\$|\\\\[a-zA-Z]).*")) {
      add("title", Message.of("audit.tex-in-title"));
    }
  }

  private void readOwn(String section, Term term) {
    if (term.quantity().isEmpty()) {
      readMaths(section + term.name() + ".symbol", term.tex());
      readTranslation(section + term.name() + ".name", Words.of(term.title()));
    }
  }

  private void readProse(String place, Words words) {
    readTranslation(place, words);
    boolean isOneText = words.in(Language.EN).equals(words.in(Language.JA));
    for (Language language : Language.values()) {
      for (Message mistake : TexCheck.inProse(words.in(language))) {
        add(isOneText ? place : place + "." + language.tag(), mistake);
      }
    }
  }

  private void readMaths(String place, String tex) {
    TexCheck.inMaths(tex).ifPresent(mistake -> add(place, mistake));
  }

  private void readTranslation(String place, Words words) {
    if (!words.in(Language.EN).equals(words.in(Language.JA))) {
      return;
    }
    String text = NOT_WORDS.matcher(words.in(Language.EN)).replaceAll(" ");
    if (JAPANESE.matcher(text).find()) {
      add(place, Message.of("audit.no-english"));
    } else if (ENGLISH.matcher(text).find()) {
      add(place, Message.of("audit.no-japanese"));
    }
  }

  private void add(String place, Message mistake) {
    mistakes.add(Message.of("audit.at", place, mistake));
  }
}
