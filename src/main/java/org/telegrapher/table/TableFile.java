package org.telegrapher.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.telegrapher.message.Refusal;

/** A CSV, TSV or xlsx file. Its content tells which: names are too often wrong to be asked. */
public final class TableFile {
  private static final int HEADER_SEARCH_ROWS = 50;

  private final List<Grid> grids;

  /** A row that may be the header. */
  private record Candidate(Grid grid, List<Row> top, Row row, int fit, int filled) {
    boolean hasRows() {
      return row.line() < top.get(top.size() - 1).line();
    }
  }

  private TableFile(Source source, ReadOptions options) throws IOException {
    String start = new String(source.first(64), ISO_8859_1);
    if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
      throw Refusal.of("table.old-workbook");
    }
    if (start.matches("(?is)(%PDF|\\{\\\\rtf|\\W*<(!doctype|html|\\?xml)).*")) {
      throw Refusal.of("table.not-a-table");
    }
    grids =
        start.startsWith("PK\u0003\u0004")
            ? Archive.grids(source.first(Limits.FILE_BYTES), options)
            : TextGrid.of(source, options);
  }

  public static TableFile of(Path file, ReadOptions options) throws IOException {
    if (Files.isDirectory(file)) {
      throw Refusal.of("table.is-a-folder", file);
    }
    if (!Files.exists(file)) {
      throw Refusal.of("table.no-such-file", file);
    }
    if (Files.isRegularFile(file)) {
      requireSize(Files.size(file));
      return new TableFile(() -> Files.newInputStream(file), options);
    }
    try (InputStream pipe = Files.newInputStream(file)) {
      return of(pipe.readNBytes(Limits.FILE_BYTES + 1), options);
    }
  }

  public static TableFile of(byte[] content, ReadOptions options) {
    requireSize(content.length);
    try {
      return new TableFile(Source.of(content), options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void requireSize(long bytes) {
    if (bytes > Limits.FILE_BYTES) {
      throw Refusal.of("table.too-large", Limits.FILE_BYTES / Limits.MEGABYTE);
    }
  }

  /**
   * Finds the header, and with it the sheet or the separator, under any title rows.
   *
   * @param fit how well a row's texts would do as the header: 0 if not at all. Where no row fits,
   *     the first of the fullest is taken, so that its headings can be shown to a person.
   */
  public Table table(ToIntFunction<List<String>> fit) {
    List<Candidate> candidates = new ArrayList<>();
    for (Grid grid : grids) {
      List<Row> top = new ArrayList<>();
      Table.read(grid, row -> top.add(row) && top.size() < HEADER_SEARCH_ROWS);
      top.stream()
          .map(row -> new Candidate(grid, top, row, fit.applyAsInt(row.texts()), row.filledFrom(0)))
          .reduce((best, next) -> isBetterInGrid(next, best) ? next : best)
          .ifPresent(candidates::add);
    }
    Comparator<Candidate> order =
        Comparator.<Candidate, Boolean>comparing(
                candidate -> candidate.fit() > 0 && candidate.hasRows())
            .thenComparingInt(Candidate::fit)
            .thenComparingInt(Candidate::filled);
    Candidate best = candidates.stream().max(order).orElseThrow(() -> Refusal.of("table.empty"));
    List<String> rivals = new ArrayList<>();
    for (Candidate other : candidates) {
      if (other.grid().format() instanceof Format.Sheet sheet
          && other.fit() == best.fit()
          && other.hasRows()) {
        rivals.add(sheet.name());
      }
    }
    if (best.fit() > 0 && rivals.size() > 1) {
      throw Refusal.of("table.which-sheet", rivals);
    }
    requireNoTableAbove(best, fit);
    return new Table(best.grid(), best.row(), best.top());
  }

  /** Whatever is above the header is passed over as a title, so it must not hold rows. */
  private static void requireNoTableAbove(Candidate header, ToIntFunction<List<String>> fit) {
    List<Row> above = header.top().subList(0, header.top().indexOf(header.row()));
    for (Row row : above.subList(0, Math.max(0, above.size() - 1))) {
      boolean sharesHeadings =
          row.texts().stream()
                  .filter(text -> !text.isEmpty())
                  .filter(text -> header.row().texts().stream().anyMatch(text::equalsIgnoreCase))
                  .count()
              > 1;
      if (sharesHeadings && fit.applyAsInt(row.texts()) > 0) {
        throw Refusal.of("table.two-headers", row.line(), header.row().line());
      }
    }
  }

  private static boolean isBetterInGrid(Candidate lower, Candidate upper) {
    // A title can be the one word "Students", which fits as well as the header under it.
    boolean upperIsWeak = upper.fit() == 0 || upper.filled() == 1;
    return lower.fit() > upper.fit()
        || (lower.fit() == upper.fit() && upperIsWeak && lower.filled() > upper.filled());
  }
}
