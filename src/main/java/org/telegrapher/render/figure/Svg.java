package org.telegrapher.render.figure;

import gg.jte.html.escape.Escape;
import gg.jte.output.StringOutput;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A drawing in the page's own colours. It has no ids and no style attributes, so any number of them
 * can stand in one page, under any content security policy.
 */
final class Svg {
  /** Later pens draw over earlier ones. The stylesheet colours each by its name. */
  enum Pen {
    GRID("fill=\"none\" stroke=\"currentColor\" stroke-width=\".7\" opacity=\".3\""),
    GUIDE("fill=\"none\" stroke=\"currentColor\" stroke-width=\".8\" stroke-dasharray=\"3 3\""),
    THIN("fill=\"none\" stroke=\"currentColor\" stroke-width=\".9\""),
    WIRE("fill=\"none\" stroke=\"currentColor\" stroke-width=\"1.3\""),
    CONDUCTOR("fill=\"none\" stroke=\"currentColor\" stroke-width=\"3.6\""),
    CURVE("fill=\"none\" stroke=\"currentColor\" stroke-width=\"2\" stroke-linejoin=\"round\""),
    SOLID("fill=\"currentColor\""),
    MARK("fill=\"currentColor\"");

    private final String attributes;

    Pen(String attributes) {
      this.attributes = attributes;
    }
  }

  enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** A subscript, upright words, a run of italic letters, or anything else. */
  private static final Pattern RUN =
      Pattern.compile("_\\{([^}]*)}|_(.)|\\{([^}]*)}|([A-Za-zα-ω]+)|([^_{A-Za-zα-ω]+)");

  private static final double HEAD_LENGTH = 7;
  private static final double HEAD_HALF_WIDTH = 2.6;

  private final Map<Pen, StringBuilder> paths = new EnumMap<>(Pen.class);
  private final StringBuilder labels = new StringBuilder();

  /** Through the points x0, y0, x1, y1 and so on. */
  void line(Pen pen, double... points) {
    StringBuilder path = path(pen);
    for (int i = 0; i < points.length; i += 2) {
      path.append(i == 0 ? "M" : " ").append(pair(points[i], points[i + 1]));
    }
  }

  /** A part of a circle, less than half of it or just half. */
  void arc(Pen pen, double radius, boolean isClockwise, double... ends) {
    path(pen)
        .append("M" + pair(ends[0], ends[1]) + "A" + pair(radius, radius))
        .append(isClockwise ? " 0 0 1 " : " 0 0 0 ")
        .append(pair(ends[2], ends[3]));
  }

  void circle(Pen pen, double x, double y, double radius) {
    arc(pen, radius, true, x - radius, y, x + radius, y);
    path(pen).append("A" + pair(radius, radius) + " 0 0 1 " + pair(x - radius, y) + "Z");
  }

  /** Upright, about its centre. */
  void box(double x, double y, double width, double height) {
    double left = x - width / 2;
    double top = y - height / 2;
    line(Pen.WIRE, left, top, left + width, top, left + width, top + height, left, top + height);
    path(Pen.WIRE).append('Z');
  }

  /** Through the points, with a head at the last. */
  void arrow(double... points) {
    line(Pen.THIN, points);
    int last = points.length - 2;
    head(Pen.SOLID, points[last - 2], points[last - 1], points[last], points[last + 1]);
  }

  void head(Pen pen, double fromX, double fromY, double x, double y) {
    double length = Math.hypot(x - fromX, y - fromY);
    double alongX = (x - fromX) / length;
    double alongY = (y - fromY) / length;
    double size = pen == Pen.MARK ? 1.6 : 1;
    double baseX = x - size * HEAD_LENGTH * alongX;
    double baseY = y - size * HEAD_LENGTH * alongY;
    double sideX = size * HEAD_HALF_WIDTH * alongY;
    double sideY = -size * HEAD_HALF_WIDTH * alongX;
    line(pen, x, y, baseX + sideX, baseY + sideY, baseX - sideX, baseY - sideY);
  }

  /** Maths: letters are italic, {@code _0} or {@code _{in}} is a subscript, {words} are upright. */
  void symbol(double x, double y, Anchor anchor, String maths) {
    StringBuilder runs = new StringBuilder();
    boolean isLowered = false;
    for (Matcher run = RUN.matcher(maths); run.find(); ) {
      String text = run.group().replaceAll("[_{}]", "");
      boolean isSubscript = run.group().startsWith("_");
      boolean isItalic = run.group(4) != null || (isSubscript && text.matches("\\p{L}"));
      runs.append("<tspan")
          .append(isItalic ? " class=\"italic\"" : "")
          .append(isSubscript ? " font-size=\"72%\" dy=\"3.5\"" : isLowered ? " dy=\"-3.5\"" : "")
          .append(">" + escaped(text) + "</tspan>");
      isLowered = isSubscript;
    }
    text(x, y, anchor, "font-size=\"16\"", runs.toString());
  }

  /** Small upright words or numbers. */
  void note(double x, double y, Anchor anchor, String words) {
    text(x, y, anchor, "font-size=\"12.5\"", escaped(words));
  }

  /** A grid's number, which should not compete with what is drawn on the grid. */
  void faintNote(double x, double y, String words) {
    text(x, y, Anchor.MIDDLE, "class=\"faint\" font-size=\"11\"", escaped(words));
  }

  /** The finished element. A screen reader is given the description in place of the picture. */
  String finish(String kind, double width, double height, String description) {
    String words = escaped(description);
    StringBuilder svg =
        new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"diagram " + kind)
            .append("\" role=\"img\" aria-label=\"" + words + "\" width=\"" + number(width))
            .append("\" height=\"" + number(height) + "\" viewBox=\"0 0 " + pair(width, height))
            .append("\"><title>" + words + "</title>");
    paths.forEach(
        (pen, path) ->
            svg.append("<path class=\"pen-" + lower(pen) + "\" " + pen.attributes + " d=\"")
                .append(path)
                .append("\"/>"));
    return svg.append("<g fill=\"currentColor\">").append(labels).append("</g></svg>").toString();
  }

  private void text(double x, double y, Anchor anchor, String look, String content) {
    labels
        .append("<text x=\"" + number(x) + "\" y=\"" + number(y) + "\" " + look)
        .append(anchor == Anchor.START ? "" : " text-anchor=\"" + lower(anchor) + "\"")
        .append(">" + content + "</text>");
  }

  private StringBuilder path(Pen pen) {
    return paths.computeIfAbsent(pen, unused -> new StringBuilder());
  }

  private static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static String pair(double x, double y) {
    return number(x) + " " + number(y);
  }

  private static String number(double value) {
    long tenths = Math.round(value * 10);
    return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
  }

  private static String escaped(String text) {
    StringOutput out = new StringOutput(text.length() + 16);
    Escape.htmlAttribute(text, out);
    return out.toString();
  }
}
