package org.telegrapher.batch.issue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telegrapher.bank.Template;
import org.telegrapher.bank.Variant;
import org.telegrapher.batch.Issued;
import org.telegrapher.batch.Progress;
import org.telegrapher.batch.Roster;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.message.Words;

/** A set as it was issued, with its own templates and givens: the bank is never consulted again. */
public final class IssuedSet {
  private final Manifest manifest;
  private final List<Template> problems;
  private final Roster roster;
  private final VariantLines variants;

  IssuedSet(Manifest manifest, List<Template> problems, Roster roster, VariantLines variants) {
    this.manifest = manifest;
    this.problems = List.copyOf(problems);
    this.roster = roster;
    this.variants = variants;
  }

  /** Refuses a folder that holds no issued set, an unfinished one, or one in a newer format. */
  public static IssuedSet open(Path folder) throws IOException {
    if (!Files.isRegularFile(folder.resolve(Manifest.FILE))) {
      throw Refusal.of("issue.not-a-set", folder);
    }
    IssuedSet set = openAsItIs(folder);
    if (set.drawn() == 0 || set.drawn() < set.roster.students().size()) {
      throw Refusal.of("issue.unfinished", folder);
    }
    return set;
  }

  /** The last students may have no variants yet, if issuing was interrupted. */
  static IssuedSet openAsItIs(Path folder) throws IOException {
    Manifest manifest = Manifest.read(folder);
    List<Template> problems = new ArrayList<>();
    for (String id : manifest.problems()) {
      Path file = Manifest.template(folder, id);
      problems.add(Template.parse(file.toString(), Files.readString(file)));
    }
    Roster roster = StudentLines.read(folder);
    VariantLines variants = VariantLines.read(folder);
    if (variants.size() % problems.size() != 0
        || variants.size() / problems.size() > roster.students().size()) {
      throw Refusal.of("issue.disagrees", folder);
    }
    return new IssuedSet(manifest, problems, roster, variants);
  }

  public Words title() {
    return manifest.title();
  }

  /** The language of the students' sheets. */
  public Language language() {
    return manifest.language();
  }

  public List<Template> problems() {
    return problems;
  }

  public Roster roster() {
    return roster;
  }

  /** By the student's place on the roster and the problem's in the set. Any thread may ask. */
  public Variant variant(int student, int problem) {
    String id = roster.students().get(student).id();
    return variants.variant(student * problems.size() + problem, id, problems.get(problem));
  }

  /** Everyone's problems, each read only when it is reached. */
  Stream<Issued> everyone(Message stage, Progress progress) {
    int students = roster.students().size();
    return IntStream.range(0, students)
        .mapToObj(
            student -> {
              progress.report(stage, student + 1, students);
              return new Issued(
                  roster.students().get(student),
                  IntStream.range(0, problems.size())
                      .mapToObj(problem -> variant(student, problem))
                      .toList());
            });
  }

  /** How many students have their variants. */
  int drawn() {
    return variants.size() / problems.size();
  }

  Manifest manifest() {
    return manifest;
  }

  VariantLines variants() {
    return variants;
  }
}
