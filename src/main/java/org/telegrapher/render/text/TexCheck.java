package org.telegrapher.render.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.telegrapher.message.Message;

/** Finds, with no browser, the mistakes in TeX that would show on a page as a red error. */
public final class TexCheck {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{\\s*[A-Za-z]\\w*\\s*}}");
  private static final Pattern BARE_TEX = Pattern.compile("\\\\[a-zA-Z]{2,}");

  /** What YAML makes of the \a, \b, \e, \f, \r, \t or \v of a command between double quotes. */
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\n]]");

  private static final int EXCERPT = 60;

  private TexCheck() {}

  /** The mistakes in Markdown with TeX between dollar signs. */
  public static List<Message> inProse(String source) {
    List<Segment> segments = Segment.split(source);
    if (segments.stream().anyMatch(segment -> segment.kind() == Segment.Kind.STRAY)) {
      // Words and maths may have changed places, and anything more would be noise.
      return List.of(Message.of("tex.dollar"));
    }
    List<Message> mistakes = new ArrayList<>();
    for (Segment segment : segments) {
      (segment.isMaths() ? inAuthorsMaths(segment.text()) : inWords(segment.text()))
          .ifPresent(mistakes::add);
    }
    return mistakes;
  }

  /** The first mistake in a formula. */
  public static Optional<Message> inMaths(String tex) {
    return firstMistake(tex).map(mistake -> located(tex, mistake));
  }

  private static Optional<Message> inAuthorsMaths(String tex) {
    Matcher placeholder = PLACEHOLDER.matcher(tex);
    return placeholder.find()
        ? Optional.of(located(tex, Message.of("tex.placeholder", placeholder.group())))
        : inMaths(tex);
  }

  private static Optional<Message> inWords(String words) {
    Matcher command = BARE_TEX.matcher(words.replaceAll("`[^`]*`", ""));
    return command.find()
        ? Optional.of(Message.of("tex.outside", command.group()))
        : Optional.empty();
  }

  private static Message located(String tex, Message mistake) {
    String line = CONTROL.matcher(tex).replaceAll("?").replace('\n', ' ').strip();
    return Message.of(
        "tex.in", line.length() > EXCERPT ? line.substring(0, EXCERPT) + "…" : line, mistake);
  }

  private static Optional<Message> firstMistake(String tex) {
    if (CONTROL.matcher(tex).find()) {
      return Optional.of(Message.of("tex.control"));
    }
    return nesting(tex).or(() -> arguments(tex));
  }

  private static Optional<Message> nesting(String tex) {
    Deque<String> awaited = new ArrayDeque<>();
    TexTokens tokens = new TexTokens(tex);
    while (tokens.hasNext()) {
      String token = tokens.next();
      if (TexTokens.isWord(token) && !KatexNames.hasCommand(token.substring(1))) {
        return Optional.of(Message.of("tex.unknown", token));
      }
      switch (token) {
        case "{" -> awaited.push("}");
        case "\\left" -> awaited.push("\\right");
        case "\\begin" -> {
          String name = tokens.argument();
          if (!KatexNames.hasEnvironment(name)) {
            return Optional.of(Message.of("tex.unknown", "\\begin{" + name + "}"));
          }
          awaited.push("\\end{" + name + "}");
        }
        case "}", "\\right", "\\end" -> {
          String closer = token.equals("\\end") ? "\\end{" + tokens.argument() + "}" : token;
          if (!awaited.contains(closer)) {
            return Optional.of(Message.of("tex.unopened", closer));
          }
          String innermost = awaited.pop();
          if (!innermost.equals(closer)) {
            return Optional.of(Message.of("tex.unclosed", innermost));
          }
        }
        case "%", "#", "&", "$", "\\" -> {
          if (!token.equals("&") || awaited.stream().noneMatch(end -> end.startsWith("\\end"))) {
            return Optional.of(Message.of("tex.special", token));
          }
        }
        default -> {}
      }
    }
    return Optional.ofNullable(awaited.peek()).map(closer -> Message.of("tex.unclosed", closer));
  }

  /** Scripts, fractions and roots with nothing to take, and two subscripts on one letter. */
  private static Optional<Message> arguments(String tex) {
    TexTokens tokens = new TexTokens(tex);
    List<String> scripts = new ArrayList<>();
    while (tokens.hasNext()) {
      String token = tokens.next();
      boolean isScript = token.equals("_") || token.equals("^");
      if (isScript && scripts.contains(token)) {
        return Optional.of(Message.of("tex.double-script", token));
      }
      if (isScript) {
        scripts.add(token);
      } else if (!token.isBlank()) {
        scripts.clear();
      }
      int count = token.matches("\\\\[dt]?frac") ? 2 : isScript || token.equals("\\sqrt") ? 1 : 0;
      for (int i = 0; i < count; i++) {
        if (!tokens.hasArgument()) {
          return Optional.of(Message.of("tex.no-argument", token));
        }
        String argument = tokens.argument();
        Optional<Message> mistake = arguments(argument);
        if (mistake.isPresent()) {
          return mistake;
        }
      }
    }
    return Optional.empty();
  }
}
