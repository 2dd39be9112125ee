package org.telegrapher.bank.yaml;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Builds nodes from Jackson's tokens, because its own tree forgets lines and duplicate keys. */
final class YamlReader {
  private static final YAMLFactory YAML = new YAMLFactory();

  /** After a key, a web page gives a no-break space, and a Japanese keyboard a wide one. */
  private static final Pattern ODD_SPACE = Pattern.compile("(?<=\\w:)[\\u00A0\\u3000]");

  private final String file;
  private final YAMLParser parser;
  private final Map<String, Node> anchors = new HashMap<>();

  private YamlReader(String file, YAMLParser parser) {
    this.file = file;
    this.parser = parser;
  }

  static Node read(String file, String yaml) {
    try (YAMLParser parser = YAML.createParser(ODD_SPACE.matcher(yaml).replaceAll(" "))) {
      YamlReader reader = new YamlReader(file, parser);
      if (parser.nextToken() == null) {
        throw reader.mistake(Message.of("bank.empty-file"));
      }
      Node root = reader.node(file, reader.line());
      while (parser.nextToken() != null) {
        if (!parser.getText().isEmpty() && parser.currentToken() != JsonToken.VALUE_NULL) {
          throw reader.mistake(Message.of("bank.second-document"));
        }
      }
      return root;
    } catch (JsonProcessingException e) {
      throw notYaml(file, e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Refusal notYaml(String file, JsonProcessingException failure) {
    int line = failure.getLocation() == null ? 1 : failure.getLocation().getLineNr();
    String problem = String.valueOf(failure.getOriginalMessage());
    if (failure.getCause() instanceof MarkedYAMLException marked) {
      line = marked.getProblemMark() == null ? line : marked.getProblemMark().getLine() + 1;
      problem = marked.getProblem();
    }
    // Jackson describes a brace or bracket in a key's place in terms of its own classes.
    Object cause = problem.contains("org.yaml") ? Message.of("bank.brace-as-key") : problem;
    return Refusal.of("bank.at", file, line, Message.of("bank.not-yaml", cause));
  }

  private Node node(String name, int line) throws IOException {
    if (parser.isCurrentAlias()) {
      Node anchored = anchors.get(parser.getText());
      if (anchored == null) {
        throw mistake(Message.of("bank.unknown-alias", parser.getText()));
      }
      return anchored.renamed(name);
    }
    String anchor = parser.getObjectId();
    Node node =
        switch (parser.currentToken()) {
          case START_OBJECT -> new Node(file, line, name, null, null, entries());
          case START_ARRAY -> new Node(file, line, name, null, items(name), null);
          default -> new Node(file, line, name, parser.getText(), null, null);
        };
    if (anchor != null) {
      anchors.put(anchor, node);
    }
    return node;
  }

  private Map<String, Node> entries() throws IOException {
    Map<String, Node> entries = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (entries.containsKey(key)) {
        throw mistake(Message.of("bank.duplicate-key", key));
      }
      int line = line();
      parser.nextToken();
      entries.put(key, node(key, line));
    }
    return entries;
  }

  private List<Node> items(String name) throws IOException {
    List<Node> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(node(name, line()));
    }
    return items;
  }

  private int line() {
    return Math.max(1, parser.currentTokenLocation().getLineNr());
  }

  private Refusal mistake(Message cause) {
    return Refusal.of("bank.at", file, line(), cause);
  }
}
