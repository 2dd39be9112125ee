package org.telegrapher.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Message;

/** One row of a table. A column that it lacks, or column -1, reads as empty. */
public final class Row {
  private final int line;
  private final Cell[] cells;
  private final @Nullable Message fault;

  Row(int line, Cell[] cells, @Nullable Message fault) {
    this.line = line;
    this.cells = cells;
    Message found = fault;
    for (int column = 0; column < cells.length; column++) {
      if (cells[column].text().length() > Limits.CELL_LENGTH) {
        cells[column] = Cell.of(cells[column].text().substring(0, 40) + "…");
        found = Message.of("table.long-cell", Limits.CELL_LENGTH);
      }
    }
    this.fault = found;
  }

  /** The line of a text file on which the row starts, or its number in a sheet. From 1. */
  public int line() {
    return line;
  }

  public int size() {
    return cells.length;
  }

  public Cell cell(int column) {
    return column >= 0 && column < cells.length ? cells[column] : Cell.EMPTY;
  }

  /** The cell's text, trimmed. */
  public String text(int column) {
    return Cell.trim(cell(column).text());
  }

  public List<String> texts() {
    return IntStream.range(0, cells.length).mapToObj(this::text).toList();
  }

  /** Why the cells cannot be trusted to be in their columns, or to be whole. */
  public Optional<Message> fault() {
    return Optional.ofNullable(fault);
  }

  Row withFault(Message why) {
    return fault().isPresent() ? this : new Row(line, cells, why);
  }

  /** How many cells hold something, from this column on. */
  int filledFrom(int first) {
    int filled = 0;
    for (int column = first; column < cells.length; column++) {
      filled += isEmpty(column) ? 0 : 1;
    }
    return filled;
  }

  boolean isEmpty() {
    for (int column = 0; column < cells.length; column++) {
      if (!isEmpty(column)) {
        return false;
      }
    }
    return true;
  }

  private boolean isEmpty(int column) {
    return text(column).isEmpty() && cells[column].formula().isEmpty();
  }
}
