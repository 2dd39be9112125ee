package org.telegrapher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telegrapher.bank.Variant;
import org.telegrapher.generator.Generator;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.message.Words;
import org.telegrapher.render.ProblemView;
import org.telegrapher.render.Sheet;
import org.telegrapher.render.Sheets;
import org.telegrapher.table.AtomicFile;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bank preview}: one variant of a problem, with its solution. */
final class BankPreviewCommand extends Command {
  @Parameters(paramLabel = "ID")
  String id;

  @Mixin BankOption bankOption;

  @Option(names = "--seed", paramLabel = "TEXT")
  String seed = "preview";

  @Option(names = "--student", paramLabel = "NUMBER")
  String student = "1";

  @Option(names = "--out", paramLabel = "FILE")
  @Nullable Path page;

  BankPreviewCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws IOException {
    Variant variant = Generator.draw(bankOption.open().problem(id), seed, student);
    if (page == null) {
      console.out().println(ProblemView.of(variant, language()).fullText());
    } else {
      write(variant, page);
    }
    return DONE;
  }

  private void write(Variant variant, Path file) throws IOException {
    // A slip of the shell's completion must not replace the author's YAML with a page.
    if (!file.toString().matches("(?i).*\\.html?") || Files.isDirectory(file)) {
      throw Refusal.of("render.not-a-page", file);
    }
    Files.createDirectories(file.toAbsolutePath().resolveSibling("."));
    Sheet sheet = new Sheet(student, "", List.of(variant));
    AtomicFile.write(
        file,
        bytes -> {
          Writer out = new OutputStreamWriter(bytes, UTF_8);
          Sheets.writePreview(out, Words.of(Message.of("render.preview")), language(), sheet);
          out.flush();
        });
    say(Message.of("render.written", file));
  }
}
