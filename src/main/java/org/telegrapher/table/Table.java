package org.telegrapher.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.telegrapher.message.Message;

/** A header and the rows under it. The rows are streamed, and can be read more than once. */
public final class Table {
  /** Digits on both sides of any comma but the first, which follows a student's number. */
  private static final Pattern SPLIT_DECIMAL = Pattern.compile(",[^,]*\\d,\\d");

  private final Grid grid;
  private final Format format;
  private final int headerLine;
  private final List<String> headings;

  /** Whether most rows end in more separators than the header does, as some programs write. */
  private final boolean isPadded;

  Table(Grid grid, Row header, List<Row> top) {
    this.grid = grid;
    this.format = grid.format();
    this.headerLine = header.line();
    this.headings = header.texts();
    List<Row> under = top.subList(top.indexOf(header) + 1, top.size());
    this.isPadded =
        2 * under.stream().filter(row -> row.size() > header.size()).count() >= under.size();
  }

  public Format format() {
    return format;
  }

  public int headerLine() {
    return headerLine;
  }

  public List<String> headings() {
    return headings;
  }

  /** About how many lines the file has, for showing progress. */
  public int lines() {
    return grid.lines();
  }

  /** Gives every row, except empty rows, comment lines and repeats of the header. */
  public void forEach(Consumer<Row> reader) {
    readWhile(
        row -> {
          reader.accept(row);
          return true;
        });
  }

  /** As {@link #forEach}, until the reader returns false. */
  public void readWhile(Predicate<Row> reader) {
    read(grid, row -> row.line() <= headerLine || isFurniture(row) || reader.test(checked(row)));
  }

  private boolean isFurniture(Row row) {
    String first = row.text(0);
    if (first.startsWith("# ") || first.startsWith("```")) {
      return true;
    }
    return first.equals(headings.get(0)) && row.texts().equals(headings);
  }

  /** A cell past the header's end means that an unquoted separator has split another in two. */
  private Row checked(Row row) {
    if (format instanceof Format.Text text
        && row.size() > headings.size()
        && (row.filledFrom(headings.size()) > 0 || mayHoldSplitDecimal(row, text))) {
      return row.withFault(
          Message.of("table.extra-cells", row.size(), headings.size(), text.separator()));
    }
    return row;
  }

  /** 0,62 moves the cells after it along, even where the last of them is empty. */
  private boolean mayHoldSplitDecimal(Row row, Format.Text text) {
    return !isPadded
        && text.separator() == ','
        && SPLIT_DECIMAL.matcher(String.join(",", row.texts())).find();
  }

  static void read(Grid grid, Predicate<Row> reader) {
    try {
      grid.read(reader);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
