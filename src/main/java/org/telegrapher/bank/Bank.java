package org.telegrapher.bank;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.telegrapher.bank.yaml.Node;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.message.Words;

/** The problems and sets that can be issued. */
public final class Bank {
  private static final String ALL = "all";

  private final Map<String, Template> problems = new TreeMap<>();
  private final Map<String, ProblemSet> sets = new TreeMap<>();

  /** A later folder's problem or set replaces an earlier one's of the same id. */
  private Bank(List<List<BankFile>> folders) {
    List<Message> mistakes = new ArrayList<>();
    Map<String, Node> setFiles = new TreeMap<>();
    for (List<BankFile> folder : folders) {
      Map<String, String> fileById = new HashMap<>();
      for (BankFile file : folder) {
        try {
          read(file, fileById, setFiles);
        } catch (Refusal e) {
          mistakes.add(e.reason());
        }
      }
    }
    if (!mistakes.isEmpty()) {
      throw new Refusal(
          mistakes.stream().reduce((a, b) -> Message.of("bank.lines", a, b)).orElseThrow());
    }
    setFiles.forEach((id, root) -> sets.put(id, readSet(id, root)));
    sets.put(ALL, new ProblemSet(ALL, Words.of(Message.of("bank.all")), problems()));
  }

  /** The bank inside the jar. */
  public static Bank shipped() {
    return new Bank(List.of(BankFile.shipped()));
  }

  /**
   * The shipped bank, and every YAML file under an instructor's folder.
   *
   * @throws Refusal with the file, line and cause of each mistake
   */
  public static Bank withFolder(Path ownBank) {
    return new Bank(List.of(BankFile.shipped(), BankFile.under(ownBank)));
  }

  /** By topic, in the order of the course. */
  public List<Template> problems() {
    return problems.values().stream().sorted(Topics.ORDER).toList();
  }

  public Template problem(String id) {
    Template template = problems.get(id);
    if (template == null) {
      throw Refusal.of("bank.no-such-problem", id);
    }
    return template;
  }

  public List<ProblemSet> sets() {
    return List.copyOf(sets.values());
  }

  /** A set by its name. A problem's id names the set of that problem alone. */
  public ProblemSet set(String name) {
    ProblemSet set = sets.get(name);
    if (set != null) {
      return set;
    }
    Template alone = problems.get(name);
    if (alone == null) {
      throw Refusal.of("bank.no-such-set", name, List.copyOf(sets.keySet()));
    }
    return new ProblemSet(name, alone.title(), List.of(alone));
  }

  private void read(BankFile file, Map<String, String> fileById, Map<String, Node> setFiles) {
    String yaml = file.text();
    Node root = Node.parse(file.name(), yaml);
    boolean isSet = root.has("problems");
    if (isSet) {
      root.allowOnly(List.of("id", "title", "problems"));
      setFiles.put(Fields.id(root.get("id")), root);
    } else {
      Template template = new TemplateReader(root).read(file.name(), yaml);
      problems.put(template.id(), template);
    }
    Node id = root.get("id");
    String other = fileById.putIfAbsent(isSet + id.text(), file.name());
    if (other != null) {
      throw id.mistake(Message.of("bank.duplicate-id", id.text(), other));
    }
  }

  private ProblemSet readSet(String id, Node root) {
    if (id.equals(ALL)) {
      throw root.get("id").mistake(Message.of("bank.all-is-taken"));
    }
    List<Template> members = new ArrayList<>();
    for (Node item : root.get("problems").items()) {
      Template template = problems.get(item.text());
      if (template == null) {
        throw item.mistake(Message.of("bank.no-such-problem", item.text()));
      }
      if (members.contains(template)) {
        throw item.mistake(Message.of("bank.duplicate-key", item.text()));
      }
      members.add(template);
    }
    return new ProblemSet(id, root.get("title").words(), members);
  }
}
