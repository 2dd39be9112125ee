package org.telegrapher.bank.yaml;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.message.Words;

/**
 * A piece of a YAML file. A scalar stays the text that was typed: YAML's own rules would read
 * {@code no} as false and {@code 010} as 8. Asking for the wrong shape is a refusal that names the
 * file and line.
 */
public final class Node {
  private final String file;
  private final int line;
  private final String name;
  private final @Nullable String text;
  private final @Nullable List<Node> items;
  private final @Nullable Map<String, Node> entries;

  Node(
      String file,
      int line,
      String name,
      @Nullable String text,
      @Nullable List<Node> items,
      @Nullable Map<String, Node> entries) {
    this.file = file;
    this.line = line;
    this.name = name;
    this.text = text;
    this.items = items;
    this.entries = entries;
  }

  public static Node parse(String file, String yaml) {
    return YamlReader.read(file, yaml);
  }

  /** The key that this stands under. */
  public String name() {
    return name;
  }

  public boolean isMap() {
    return entries != null;
  }

  public boolean isList() {
    return items != null;
  }

  public String text() {
    if (text == null || text.isBlank()) {
      throw mistake(Message.of("bank.want-value", name));
    }
    return text.strip();
  }

  /** The text, read by a function whose refusal is then placed at this line. */
  public <T> T as(Function<String, T> reader) {
    String typed = text();
    try {
      return reader.apply(typed);
    } catch (Refusal e) {
      throw mistake(Message.of("bank.in-value", name, e.reason()));
    }
  }

  public boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes" -> true;
      case "false", "no" -> false;
      default -> throw notOneOf(List.of("true", "false"));
    };
  }

  /** Text for both languages, or a map with {@code en} and {@code ja}. */
  public Words words() {
    if (!isMap()) {
      return Words.same(text());
    }
    allowOnly(List.of("en", "ja"));
    Words words =
        new Words(find("en").map(Node::text).orElse(""), find("ja").map(Node::text).orElse(""));
    if (words.isEmpty()) {
      throw mistake(Message.of("bank.want-value", name));
    }
    return words;
  }

  /** The items of a list. A lone value is a list of one. */
  public List<Node> items() {
    if (items != null && items.isEmpty()) {
      throw mistake(Message.of("bank.want-value", name));
    }
    return items == null ? List.of(this) : items;
  }

  /** The values of a map in the order written, each knowing its key. */
  public List<Node> members() {
    return List.copyOf(entries().values());
  }

  public Optional<Node> find(String key) {
    return Optional.ofNullable(entries().get(key));
  }

  public Node get(String key) {
    return find(key).orElseThrow(() -> mistake(Message.of("bank.missing-key", key, name)));
  }

  public boolean has(String key) {
    return entries != null && entries.containsKey(key);
  }

  public void allowOnly(Collection<String> keys) {
    for (Node member : members()) {
      if (!keys.contains(member.name)) {
        throw member.mistake(Message.of("bank.unknown-key", member.name, keys));
      }
    }
  }

  /** This map less some keys, for when two readers share it. */
  public Node without(Collection<String> keys) {
    Map<String, Node> rest = new LinkedHashMap<>(entries());
    rest.keySet().removeAll(keys);
    return new Node(file, line, name, null, null, rest);
  }

  public Refusal notOneOf(Collection<String> choices) {
    return mistake(Message.of("bank.not-one-of", text(), name, choices));
  }

  public Refusal mistake(Message cause) {
    return Refusal.of("bank.at", file, line, cause);
  }

  Node renamed(String key) {
    return new Node(file, line, key, text, items, entries);
  }

  private Map<String, Node> entries() {
    if (entries != null) {
      return entries;
    }
    if (text != null && text.isBlank()) {
      return Map.of();
    }
    throw mistake(Message.of("bank.want-map", name));
  }
}
