package org.telegrapher.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** Loads each bundle when it is first needed, so that a short command reads only its own. */
final class Bundles {
  private static final Map<String, String> ENGLISH = new ConcurrentHashMap<>();
  private static final Map<String, String> JAPANESE = new ConcurrentHashMap<>();

  private Bundles() {}

  static String pattern(String key, Language language) {
    Map<String, String> loaded = language == Language.EN ? ENGLISH : JAPANESE;
    String pattern = loaded.get(key);
    if (pattern == null) {
      load(key.substring(0, Math.max(0, key.indexOf('.'))), language, loaded);
      pattern = loaded.get(key);
    }
    if (pattern == null) {
      throw new IllegalStateException("No " + language + " words for " + key);
    }
    return pattern;
  }

  private static void load(String bundle, Language language, Map<String, String> into) {
    String file = bundle + "_" + language.tag() + ".properties";
    try (InputStream in = Bundles.class.getResourceAsStream(file)) {
      if (in == null) {
        return;
      }
      Properties words = new Properties();
      words.load(new InputStreamReader(in, UTF_8));
      for (String key : words.stringPropertyNames()) {
        into.put(key, words.getProperty(key));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
