package org.telegrapher.web.student;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.telegrapher.message.Language;
import org.telegrapher.web.http.Exchange;

/** "How to type an answer": the manual's own page, whose examples a test reads back. */
public final class TypingGuide {
  private static final List<Extension> TABLES = List.of(TablesExtension.create());

  private TypingGuide() {}

  public static void show(Exchange exchange) throws IOException {
    String file = exchange.language() == Language.JA ? "typing-answers.ja.md" : "typing-answers.md";
    try (InputStream in = Objects.requireNonNull(TypingGuide.class.getResourceAsStream(file))) {
      Node guide =
          Parser.builder().extensions(TABLES).build().parse(new String(in.readAllBytes(), UTF_8));
      // Under the title is a link to the other language's file, which the header's switch replaces.
      guide.getFirstChild().getNext().unlink();
      exchange.render(
          "student/guide.jte",
          HtmlRenderer.builder().extensions(TABLES).escapeHtml(true).build().render(guide));
    }
  }
}
