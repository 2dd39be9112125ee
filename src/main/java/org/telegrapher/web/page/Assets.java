package org.telegrapher.web.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.telegrapher.course.account.Secrets;
import org.telegrapher.render.text.Katex;

/** The styles, scripts and fonts in the jar, each read and compressed once. */
public final class Assets {
  private static final String WEBJARS = "META-INF/resources/webjars/";
  private static final Pattern NAME =
      Pattern.compile("(?:[\\w-]+/){0,3}[\\w-]+(?:\\.min)?\\.(\\w+)");
  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "svg", "image/svg+xml",
          "woff2", "font/woff2",
          "woff", "font/woff",
          "ttf", "font/ttf");

  private final Map<String, Asset> loaded = new ConcurrentHashMap<>();

  /** One file. Its version changes whenever its content does. */
  @SuppressWarnings("ArrayRecordComponent") // Sent as they are, and never compared.
  public record Asset(String mediaType, String version, byte[] content, byte[] zipped) {
    public String etag() {
      return "W/\"" + version + "\"";
    }

    public boolean isWorthZipping() {
      return zipped.length < 0.9 * content.length;
    }
  }

  public Optional<Asset> find(String name) {
    return Optional.ofNullable(loaded.computeIfAbsent(name, Assets::load));
  }

  /** An address that a browser may keep for ever. */
  String url(String name) {
    Asset asset = find(name).orElseThrow(() -> new IllegalArgumentException("No asset " + name));
    return "/assets/" + name + "?v=" + asset.version();
  }

  private static String resource(String name) {
    if (name.startsWith("katex/")) {
      return Katex.FOLDER + name.substring("katex".length());
    }
    return switch (name) {
      case "pico.css" -> WEBJARS + "picocss__pico/2.1.1/css/pico.blue.min.css";
      case "htmx.js" -> WEBJARS + "htmx.org/2.0.10/dist/htmx.min.js";
      case "problem.css", "math.js" -> "org/telegrapher/render/assets/" + name;
      default -> "org/telegrapher/web/assets/" + name;
    };
  }

  private static @Nullable Asset load(String name) {
    Matcher parts = NAME.matcher(name);
    String mediaType = parts.matches() ? MEDIA_TYPES.get(parts.group(1)) : null;
    if (mediaType == null) {
      return null;
    }
    try (InputStream in = Assets.class.getClassLoader().getResourceAsStream(resource(name))) {
      if (in == null) {
        return null;
      }
      byte[] content = in.readAllBytes();
      ByteArrayOutputStream zipped = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(zipped)) {
        out.write(content);
      }
      String version = Secrets.hash(content).substring(0, 12);
      return new Asset(mediaType, version, content, zipped.toByteArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
