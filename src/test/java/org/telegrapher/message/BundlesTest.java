package org.telegrapher.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BundlesTest {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)[|}]");
  private static final Pattern USE =
      Pattern.compile("(?:Message\\.of|Refusal\\.of|page\\.t)\\(\\s*\"([\\w.-]+)\"\\s*[,)]");

  @Test
  void bothLanguagesHaveTheSameKeysAndArguments() throws IOException {
    Map<String, String> english = words("en");
    Map<String, String> japanese = words("ja");
    assertThat(japanese.keySet()).containsExactlyElementsOf(english.keySet());
    english.forEach(
        (key, text) -> assertThat(arguments(japanese.get(key))).as(key).isEqualTo(arguments(text)));
  }

  @Test
  void everyKeyInTheSourceHasWords() throws IOException {
    List<String> used = new ArrayList<>();
    for (Path file : files(Path.of("src/main"), ".*\\.(java|jte)")) {
      USE.matcher(Files.readString(file)).results().forEach(use -> used.add(use.group(1)));
    }
    used.removeAll(words("en").keySet());
    assertThat(used).isEmpty();
  }

  private static Set<String> arguments(String pattern) {
    return PLACEHOLDER.matcher(pattern).results().map(m -> m.group(1)).collect(Collectors.toSet());
  }

  private static Map<String, String> words(String tag) throws IOException {
    Map<String, String> words = new TreeMap<>();
    Path folder = Path.of("src/main/resources/org/telegrapher/message");
    for (Path file : files(folder, ".*_" + tag + "\\.properties")) {
      Properties bundle = new Properties();
      try (Reader in = Files.newBufferedReader(file)) {
        bundle.load(in);
      }
      String prefix = file.getFileName().toString().replaceFirst("_.*", ".");
      assertThat(bundle.stringPropertyNames()).allMatch(key -> key.startsWith(prefix), prefix);
      bundle.stringPropertyNames().forEach(key -> words.put(key, bundle.getProperty(key)));
    }
    return words;
  }

  private static List<Path> files(Path folder, String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.getFileName().toString().matches(name)).toList();
    }
  }
}
