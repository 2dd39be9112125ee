package org.telegrapher.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.output.WriterOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import org.telegrapher.message.Language;
import org.telegrapher.message.Words;
import org.telegrapher.render.text.Katex;

/**
 * Pages to print, which need no other file. The sheets are walked once and written as they come, so
 * a class of any size takes little memory. A failure to write is an {@link UncheckedIOException}.
 */
public final class Sheets {
  /** What the template is given. */
  public record Page(
      String title,
      Language language,
      Iterable<Sheet> sheets,
      boolean hasProblems,
      boolean hasSolutions) {

    public String style() {
      return Katex.styleWithFonts() + asset("problem.css") + asset("sheet.css");
    }

    public List<String> scripts() {
      return List.of(Katex.script(), asset("math.js"), asset("sheet.js"));
    }
  }

  private Sheets() {}

  public static void writeProblems(
      Writer out, Words title, Language language, Iterable<Sheet> sheets) {
    write(out, new Page(title.in(language), language, sheets, true, false));
  }

  public static void writeSolutions(
      Writer out, Words title, Language language, Iterable<Sheet> sheets) {
    write(out, new Page(title.in(language), language, sheets, false, true));
  }

  /** What a student would be handed, followed by its solutions. */
  public static void writePreview(Writer out, Words title, Language language, Sheet sheet) {
    write(out, new Page(title.in(language), language, List.of(sheet), true, true));
  }

  private static void write(Writer out, Page page) {
    Templates.write("page", page, new WriterOutput(out));
  }

  private static String asset(String name) {
    try (InputStream in = Sheets.class.getResourceAsStream("assets/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
