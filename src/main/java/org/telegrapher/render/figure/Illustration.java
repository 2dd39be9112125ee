package org.telegrapher.render.figure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telegrapher.bank.Variant;
import org.telegrapher.message.Language;

/** A figure that shows solved values, and so belongs only in a solution. */
public record Illustration(String svg, String caption) {
  /** Those that help with this problem. There may be none. */
  public static List<Illustration> of(Variant variant, Language language) {
    return Stream.of(
            Profile.of(variant).map(profile -> ProfilePlot.draw(profile, language)),
            Locus.of(variant).map(locus -> SmithChart.draw(locus, language)))
        .flatMap(Optional::stream)
        .toList();
  }
}
