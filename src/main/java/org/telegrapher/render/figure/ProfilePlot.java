package org.telegrapher.render.figure;

import static org.telegrapher.render.figure.Svg.Anchor.END;
import static org.telegrapher.render.figure.Svg.Anchor.MIDDLE;
import static org.telegrapher.render.figure.Svg.Anchor.START;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.render.figure.Profile.Sample;
import org.telegrapher.render.figure.Svg.Pen;

/** |V(x)| above |I(x)|, on one x axis, with the asked point marked on both. */
final class ProfilePlot {
  private static final double LEFT = 42;
  private static final double WIDTH = 316;
  private static final double HEIGHT = 80;
  private static final double VOLTAGE_FLOOR = 108;
  private static final double CURRENT_FLOOR = 224;

  private final Svg svg = new Svg();
  private final Profile profile;
  private final Scale distance;

  private ProfilePlot(Profile profile) {
    this.profile = profile;
    distance = Scale.reaching(profile.span(), 8, "m");
  }

  static Illustration draw(Profile profile, Language language) {
    return new ProfilePlot(profile).draw(language);
  }

  private Illustration draw(Language language) {
    Message voltage = panel(VOLTAGE_FLOOR, "|V(x)|", "V", Sample::voltage);
    Message current = panel(CURRENT_FLOOR, "|I(x)|", "A", Sample::current);
    for (double tick : distance.ticksUpTo(profile.span())) {
      svg.note(across(tick), CURRENT_FLOOR + 16, MIDDLE, distance.number(tick));
    }
    svg.symbol(LEFT + WIDTH / 2, CURRENT_FLOOR + 35, MIDDLE, "x{ [" + distance.unit() + "]}");
    Message caption =
        Message.of("figure.profile")
            .then(
                profile
                    .asked()
                    .map(point -> Message.of("figure.profile-point", distance.withUnit(point.x())))
                    .orElse(Message.NONE));
    String description = caption.then(voltage).then(current).in(language);
    return new Illustration(
        svg.finish("plot", LEFT + WIDTH + 14, CURRENT_FLOOR + 42, description),
        caption.in(language));
  }

  /** Returns what the curve shows, in words. */
  private Message panel(double floor, String name, String siUnit, ToDoubleFunction<Sample> size) {
    List<Sample> samples = profile.samples();
    double most = samples.stream().mapToDouble(size).max().orElseThrow();
    Scale scale = Scale.reaching(1.05 * most, 4, siUnit);
    double top = scale.ceiling(1.05 * most);
    for (double tick : scale.ticksUpTo(top)) {
      double y = floor - HEIGHT * tick / top;
      svg.line(Pen.GRID, LEFT, y, LEFT + WIDTH, y);
      svg.note(LEFT - 6, y + 4, END, scale.number(tick));
    }
    for (double tick : distance.ticksUpTo(profile.span())) {
      svg.line(Pen.GRID, across(tick), floor, across(tick), floor - HEIGHT);
    }
    svg.line(Pen.THIN, LEFT, floor - HEIGHT, LEFT, floor, LEFT + WIDTH, floor);
    svg.symbol(LEFT, floor - HEIGHT - 10, START, name + "{ [" + scale.unit() + "]}");
    double[] points = new double[2 * samples.size()];
    for (int i = 0; i < samples.size(); i++) {
      points[2 * i] = across(samples.get(i).x());
      points[2 * i + 1] = floor - HEIGHT * size.applyAsDouble(samples.get(i)) / top;
    }
    svg.line(Pen.CURVE, points);
    Message words =
        Message.of(
            "figure.profile-curve",
            name,
            scale.withUnit(size.applyAsDouble(samples.get(0))),
            scale.withUnit(size.applyAsDouble(samples.get(samples.size() - 1))),
            distance.withUnit(profile.span()));
    if (profile.asked().isEmpty()) {
      return words;
    }
    double x = across(profile.asked().get().x());
    double value = size.applyAsDouble(profile.asked().get());
    svg.line(Pen.GUIDE, x, floor, x, floor - HEIGHT - 4);
    svg.circle(Pen.MARK, x, floor - HEIGHT * value / top, 4);
    // Above the frame no curve can cross it. It keeps clear of the axis's name and the edge.
    double labelAt = Math.max(LEFT + 116, Math.min(LEFT + WIDTH - 18, x));
    svg.note(labelAt, floor - HEIGHT - 9, MIDDLE, scale.withUnit(value));
    return words.then(Message.of("figure.profile-value", scale.withUnit(value)));
  }

  private double across(double x) {
    return LEFT + WIDTH * x / profile.span();
  }
}
