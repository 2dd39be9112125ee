package org.telegrapher.batch.issue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.telegrapher.bank.Bank;
import org.telegrapher.bank.ProblemSet;
import org.telegrapher.bank.Template;
import org.telegrapher.batch.Progress;
import org.telegrapher.batch.Roster;
import org.telegrapher.batch.Student;
import org.telegrapher.generator.Generator;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.table.AtomicFile;

/**
 * Issues a set into a folder, or adds students to the set that is there.
 *
 * @param bank asked only when the folder holds no set yet
 * @param seed empty for the folder's own, or a random one
 * @param language empty for the folder's own, or else the usual one
 */
public record Issuer(
    Path folder,
    String set,
    Supplier<Bank> bank,
    Optional<String> seed,
    Optional<Language> language,
    Language usualLanguage,
    boolean sheets) {

  /** Returns what was done, in sentences. If it is interrupted, running it again finishes it. */
  public List<Message> issue(Roster roster, Progress progress) throws IOException {
    // An unknown set or an occupied folder is refused before anything is made.
    Optional<IssuedSet> fresh = holdsSet() ? Optional.empty() : Optional.of(emptySet());
    Files.createDirectories(folder);
    try (FileChannel lock = FileChannel.open(folder.resolve(".lock"), CREATE, WRITE)) {
      if (!tryLock(lock)) {
        throw Refusal.of("issue.busy", folder);
      }
      boolean isNew = fresh.isPresent() && !holdsSet();
      return extend(isNew ? fresh.get() : existingSet(), isNew, roster, progress);
    }
  }

  private static boolean tryLock(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private boolean holdsSet() {
    return Files.exists(folder.resolve(Manifest.FILE));
  }

  private IssuedSet emptySet() throws IOException {
    ProblemSet chosen = bank.get().set(set);
    for (String name :
        List.of(
            VariantLines.FILE,
            StudentLines.FILE,
            Handouts.KEY,
            Handouts.SHEETS,
            Handouts.SOLUTIONS)) {
      if (Files.exists(folder.resolve(name))) {
        throw Refusal.of("issue.occupied", folder.resolve(name));
      }
    }
    for (Template problem : chosen.problems()) {
      Path frozen = Manifest.template(folder, problem.id());
      if (Files.exists(frozen) && !Files.readString(frozen).equals(problem.source())) {
        throw Refusal.of("issue.occupied", frozen);
      }
    }
    Manifest manifest =
        new Manifest(
            Generator.VERSION,
            set,
            chosen.title(),
            seed.orElseGet(Issuer::randomSeed),
            usualLanguage,
            chosen.problems().stream().map(Template::id).toList());
    return new IssuedSet(
        manifest, chosen.problems(), Roster.of(List.of()), VariantLines.read(folder));
  }

  private static String randomSeed() {
    byte[] bytes = new byte[16];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  private IssuedSet existingSet() throws IOException {
    IssuedSet existing = IssuedSet.openAsItIs(folder);
    if (!existing.manifest().set().equals(set)) {
      throw Refusal.of("issue.other-set", folder, existing.manifest().set(), set);
    }
    if (seed.isPresent() && !seed.get().equals(existing.manifest().seed())) {
      throw Refusal.of("issue.other-seed", folder);
    }
    return existing;
  }

  private List<Message> extend(IssuedSet before, boolean isNew, Roster roster, Progress progress)
      throws IOException {
    Manifest manifest = before.manifest().in(language.orElse(before.language()));
    Enrolment enrolment = Enrolment.of(before.roster(), roster);
    List<Student> students = enrolment.roster().students();
    List<Student> added = students.subList(before.drawn(), students.size());
    if (!added.isEmpty() && manifest.generator() != Generator.VERSION) {
      throw Refusal.of("issue.other-generator", folder, manifest.generator(), Generator.VERSION);
    }
    VariantLines variants =
        before.variants().plus(added, before.problems(), manifest.seed(), progress);
    IssuedSet after = new IssuedSet(manifest, before.problems(), enrolment.roster(), variants);

    List<Message> report = new ArrayList<>();
    report.add(
        before.drawn() == 0
            ? Message.of("issue.issued", set, after.problems().size(), students.size(), folder)
            : Message.of("issue.added", added.size(), folder, before.drawn()));
    report.addAll(enrolment.notes());
    AtomicFile.discardDrafts(folder, "{set,students,variants,answer,sheets,solutions}*");
    try (AtomicFile files = new AtomicFile()) {
      // In this order, a folder that has only the first few files can always be finished.
      if (isNew) {
        for (Template problem : after.problems()) {
          Path frozen = Manifest.template(folder, problem.id());
          AtomicFile.discardDrafts(
              Files.createDirectories(frozen.getParent()), problem.id() + ".yaml");
          files.prepare(frozen, out -> out.write(problem.source().getBytes(UTF_8)));
        }
      }
      if (isNew || !manifest.equals(before.manifest())) {
        files.prepare(folder.resolve(Manifest.FILE), manifest::write);
      }
      files.prepare(folder.resolve(StudentLines.FILE), out -> StudentLines.write(out, students));
      if (!added.isEmpty()) {
        files.prepare(folder.resolve(VariantLines.FILE), variants::write);
      }
      report.addAll(new Handouts(folder, after, files, progress).prepare(added, sheets));
      files.commit();
    }
    if (isNew) {
      report.add(Message.of("issue.keep-private", Manifest.FILE));
    }
    return report;
  }
}
