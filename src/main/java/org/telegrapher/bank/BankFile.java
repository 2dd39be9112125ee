package org.telegrapher.bank;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.telegrapher.message.Refusal;
import org.telegrapher.table.TextFile;

/** One YAML file of a bank, wherever it is kept. */
final class BankFile {
  private static final String FOLDER = "problem-bank/";
  private static final long LARGEST = 1_000_000;

  private final String name;
  private final byte[] bytes;

  private BankFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  static List<BankFile> shipped() {
    // A jar need not list its folders, so the bank is found by a file that it always has.
    URL schema = Objects.requireNonNull(BankFile.class.getResource("/" + FOLDER + "schema.json"));
    try {
      if (schema.openConnection() instanceof JarURLConnection connection) {
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
          return inJar(jar);
        }
      }
      return under(Objects.requireNonNull(Path.of(schema.toURI()).getParent()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  static List<BankFile> under(Path folder) {
    if (!Files.exists(folder)) {
      throw Refusal.of("bank.no-folder", folder);
    }
    List<BankFile> files = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
        if (isYaml(path.toString()) && !isHidden(folder.relativize(path))) {
          if (Files.size(path) > LARGEST) {
            throw Refusal.of("bank.too-large", path);
          }
          files.add(new BankFile(path.toString(), Files.readAllBytes(path)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files;
  }

  String name() {
    return name;
  }

  String text() {
    return TextFile.decode(bytes, name);
  }

  private static List<BankFile> inJar(JarFile jar) throws IOException {
    List<BankFile> files = new ArrayList<>();
    for (JarEntry entry : Collections.list(jar.entries())) {
      if (entry.getName().startsWith(FOLDER) && isYaml(entry.getName())) {
        files.add(new BankFile(entry.getName(), jar.getInputStream(entry).readAllBytes()));
      }
    }
    return files;
  }

  private static boolean isYaml(String name) {
    return name.matches("(?is).*\\.ya?ml");
  }

  /** Editors, macOS and git leave files of their own beside an author's. */
  private static boolean isHidden(Path relative) {
    for (Path name : relative) {
      if (name.toString().startsWith(".")) {
        return true;
      }
    }
    return false;
  }
}
