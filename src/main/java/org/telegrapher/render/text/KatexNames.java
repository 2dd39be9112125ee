package org.telegrapher.render.text;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What KaTeX knows, read from its own script so that an upgrade brings its new names along. */
final class KatexNames {
  private static final Pattern COMMAND = Pattern.compile("\"\\\\\\\\([a-zA-Z]+)\"");
  private static final Pattern NEEDS_TRUST = Pattern.compile("command: " + COMMAND);
  private static final Pattern SYMBOL =
      Pattern.compile("defineSymbol\\(math, \\w+, \\w+, \"\\\\u(\\w{4})\", " + COMMAND);
  private static final Pattern ENVIRONMENT_LIST =
      Pattern.compile("(?s)\ndefineEnvironment\\(\\{.*?names: \\[([^]]*)]");

  private static final Set<String> COMMANDS;
  private static final Set<String> ENVIRONMENTS;
  private static final Map<String, String> CHARACTERS;

  static {
    String script = Katex.text("katex.js");
    Set<String> refused = firstGroups(NEEDS_TRUST, script).collect(Collectors.toSet());
    COMMANDS =
        firstGroups(COMMAND, script)
            .filter(name -> !refused.contains(name))
            .collect(Collectors.toUnmodifiableSet());
    ENVIRONMENTS =
        firstGroups(ENVIRONMENT_LIST, script)
            .flatMap(list -> Stream.of(list.replace("\"", "").split(", ")))
            .collect(Collectors.toUnmodifiableSet());
    CHARACTERS =
        SYMBOL
            .matcher(script)
            .results()
            .collect(
                Collectors.toUnmodifiableMap(
                    symbol -> symbol.group(2), KatexNames::character, (first, later) -> first));
  }

  private KatexNames() {}

  /** False of those that need trust, such as {@code href}: our pages give none. */
  static boolean hasCommand(String name) {
    return COMMANDS.contains(name);
  }

  static boolean hasEnvironment(String name) {
    return ENVIRONMENTS.contains(name);
  }

  /** γ for {@code gamma}. */
  static Optional<String> characterOf(String command) {
    return Optional.ofNullable(CHARACTERS.get(command));
  }

  private static String character(MatchResult symbol) {
    return Character.toString(Integer.parseInt(symbol.group(1), 16));
  }

  private static Stream<String> firstGroups(Pattern pattern, String script) {
    return pattern.matcher(script).results().map(result -> result.group(1));
  }
}
