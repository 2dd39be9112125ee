package org.telegrapher.render.text;

import gg.jte.html.escape.Escape;
import gg.jte.output.StringOutput;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.LineBreakRendering;
import org.commonmark.renderer.text.TextContentRenderer;

/**
 * An author's Markdown. Its maths is lifted out before parsing, because Markdown would eat the
 * backslashes, underscores and stars of TeX.
 */
public final class Prose {
  /** Private-use characters stand on either side of a formula's index while it is lifted out. */
  private static final String OPEN = "\uE000";

  private static final String CLOSE = "\uE001";
  private static final Pattern LIFTED =
      Pattern.compile("([(（「]?)" + OPEN + "(\\d+)" + CLOSE + "([,.:)?、。，．）」]*)");

  /** TeX up to this long fits a phone's line, and so is never broken. */
  private static final int SHORT_TEX = 64;

  // Headings are left out: the page around a problem owns the outline.
  private static final Parser BLOCKS =
      Parser.builder().enabledBlockTypes(Set.of(ListBlock.class, BlockQuote.class)).build();
  private static final Parser LINE = Parser.builder().enabledBlockTypes(Set.of()).build();
  private static final HtmlRenderer PARAGRAPHS = safeHtml().build();
  private static final HtmlRenderer PHRASE = safeHtml().omitSingleParagraphP(true).build();
  private static final TextContentRenderer TEXT =
      TextContentRenderer.builder().lineBreakRendering(LineBreakRendering.SEPARATE_BLOCKS).build();

  private final List<Segment> maths = new ArrayList<>();
  private final String lifted;

  private Prose(String source) {
    StringBuilder markdown = new StringBuilder();
    // Markdown would decode a character reference into one of our marks.
    String clean = source.replaceAll("(?i)[" + OPEN + CLOSE + "]|&#(x0*e00[01]|0*5734[45]);", " ");
    for (Segment segment : Segment.split(clean)) {
      if (segment.isMaths()) {
        markdown.append(OPEN).append(maths.size()).append(CLOSE);
        maths.add(segment);
      } else {
        markdown.append(segment.text());
      }
    }
    lifted = markdown.toString();
  }

  public static Prose of(String source) {
    return new Prose(source);
  }

  /** As paragraphs and lists. */
  public String html() {
    return putBack(PARAGRAPHS.render(parse(BLOCKS, lifted)), this::mathsHtml);
  }

  /** As one phrase, to stand inside a label. */
  public String inlineHtml() {
    Node phrase = parse(LINE, lifted.replaceAll("\\s*\n\\s*", " "));
    return putBack(PHRASE.render(phrase), this::mathsHtml);
  }

  /** With no markup, and the maths as a person would type it. */
  public String text() {
    return putBack(
        TEXT.render(parse(BLOCKS, lifted)),
        place -> place.group(1) + PlainTex.of(segment(place).text()) + place.group(3));
  }

  private String putBack(String rendered, Function<Matcher, String> written) {
    StringBuilder out = new StringBuilder();
    Matcher place = LIFTED.matcher(rendered);
    while (place.find()) {
      place.appendReplacement(out, Matcher.quoteReplacement(written.apply(place)));
    }
    return place.appendTail(out).toString().strip();
  }

  /** A browser would break a given at its equals sign, and start a line with the comma after it. */
  private String mathsHtml(Matcher place) {
    Segment segment = segment(place);
    boolean isDisplay = segment.kind() == Segment.Kind.DISPLAY;
    StringOutput html = new StringOutput(256);
    html.writeContent(place.group(1));
    html.writeContent(isDisplay ? "<span class=\"math display\">" : "<span class=\"math\">");
    Escape.htmlContent(segment.text().strip(), html);
    html.writeContent("</span>" + place.group(3));
    return isDisplay || segment.text().length() > SHORT_TEX
        ? html.toString()
        : "<span class=\"unbroken\">" + html + "</span>";
  }

  private Segment segment(Matcher place) {
    return maths.get(Integer.parseInt(place.group(2)));
  }

  private static Node parse(Parser parser, String markdown) {
    Node document = parser.parse(markdown);
    document.accept(new KeepToText());
    return document;
  }

  private static HtmlRenderer.Builder safeHtml() {
    return HtmlRenderer.builder()
        .escapeHtml(true)
        .sanitizeUrls(true)
        .percentEncodeUrls(true)
        .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")));
  }

  /** Keeps maths out of attributes, and pictures out of pages that must load nothing. */
  private static final class KeepToText extends AbstractVisitor {
    @Override
    public void visit(Link link) {
      link.setTitle(null);
      visitChildren(link);
    }

    @Override
    public void visit(Image image) {
      visitChildren(image);
      while (image.getFirstChild() != null) {
        image.insertBefore(image.getFirstChild());
      }
      image.unlink();
    }
  }
}
