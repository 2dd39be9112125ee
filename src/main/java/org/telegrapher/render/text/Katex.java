package org.telegrapher.render.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.regex.Pattern;

/** The files of the KaTeX that is in the jar. */
public final class Katex {
  /** On the class path. It holds katex.min.js, katex.min.css and fonts/. */
  public static final String FOLDER = "META-INF/resources/webjars/katex/0.18.11/dist";

  private static final Pattern FONT_FILES =
      Pattern.compile("src:url\\((fonts/[^)]+woff2)\\)[^;}]*");

  private Katex() {}

  public static String script() {
    return text("katex.min.js");
  }

  /** The stylesheet with its fonts inside it, for a page that stands alone. */
  public static String styleWithFonts() {
    return FONT_FILES
        .matcher(text("katex.min.css"))
        .replaceAll(
            font ->
                "src:url(data:font/woff2;base64,"
                    + Base64.getEncoder().encodeToString(bytes(font.group(1)))
                    + ")");
  }

  static String text(String file) {
    return new String(bytes(file), UTF_8);
  }

  private static byte[] bytes(String file) {
    try (InputStream in = Katex.class.getResourceAsStream("/" + FOLDER + "/" + file)) {
      if (in == null) {
        throw new IllegalStateException("The jar lacks " + FOLDER + "/" + file);
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
