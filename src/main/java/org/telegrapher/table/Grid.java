package org.telegrapher.table;

import java.io.IOException;
import java.util.function.Predicate;

/** One way to take a file as rows: a sheet of a workbook, or a text split at one separator. */
interface Grid {
  Format format();

  /** About how many lines there are, for showing progress. */
  int lines();

  /** Gives the rows that hold something, from the top, for as long as the reader returns true. */
  void read(Predicate<Row> reader) throws IOException;
}
