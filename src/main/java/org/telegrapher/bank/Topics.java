package org.telegrapher.bank;

import java.util.Comparator;
import java.util.List;
import org.telegrapher.message.Message;
import org.telegrapher.message.Words;

/** The course's topics in the order that it teaches them. An author's own folders follow. */
final class Topics {
  private static final List<String> TAUGHT =
      List.of(
          "constants",
          "waves",
          "boundary",
          "f-matrix",
          "impedance",
          "derivations",
          "reflection",
          "matching",
          "networks");

  static final Comparator<Template> ORDER =
      Comparator.comparingInt((Template template) -> place(template.topic()))
          .thenComparing(Template::topic)
          .thenComparing(Template::id);

  private Topics() {}

  /** The name of the folder that a file is in. */
  static String of(String fileName) {
    String[] path = fileName.split("[/\\\\]", -1);
    boolean isLoose = path.length < 2 || path[path.length - 2].matches("problems|\\.*");
    return isLoose ? "other" : path[path.length - 2];
  }

  static Words title(String topic) {
    return TAUGHT.contains(topic) || topic.equals("other")
        ? Words.of(Message.of("bank.topic-" + topic))
        : Words.same(topic);
  }

  private static int place(String topic) {
    return TAUGHT.contains(topic) ? TAUGHT.indexOf(topic) : TAUGHT.size();
  }
}
