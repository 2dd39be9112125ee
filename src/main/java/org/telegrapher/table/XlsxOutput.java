package org.telegrapher.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Writes a workbook in which every cell is text, so that a spreadsheet leaves alone whatever is
 * typed there. Closing it finishes the workbook, and leaves the stream open.
 */
public final class XlsxOutput implements Closeable {
  private static final String TEXT_FORMAT = "@";

  /** A heading, and the column's width in characters. */
  public record Column(String heading, int width) {}

  private final Workbook workbook;
  private final String name;
  private final List<Column> columns;
  private Worksheet sheet;
  private int sheets = 1;
  private int row = 1;

  public XlsxOutput(OutputStream out, String sheetName, List<Column> columns) {
    this.workbook = new Workbook(out, "Telegrapher", "1.0");
    this.name = sheetName;
    this.columns = List.copyOf(columns);
    this.sheet = startSheet(workbook, sheetName, columns);
  }

  /** Goes on to another sheet when one is full. */
  public void row(String... cells) throws IOException {
    if (row == Worksheet.MAX_ROWS) {
      sheet.finish();
      sheet = startSheet(workbook, name + " " + ++sheets, columns);
      row = 1;
    }
    for (int column = 0; column < cells.length; column++) {
      String text = cells[column];
      if (!text.isEmpty()) {
        sheet.value(row, column, text.startsWith("'") ? "'" + text : text);
      }
    }
    sheet.range(row, 0, row, columns.size() - 1).style().format(TEXT_FORMAT).set();
    if (++row % 1000 == 0) {
      sheet.flush();
    }
  }

  private static Worksheet startSheet(Workbook workbook, String name, List<Column> columns) {
    Worksheet sheet = workbook.newWorksheet(name);
    sheet.freezePane(0, 1);
    for (int column = 0; column < columns.size(); column++) {
      sheet.width(column, columns.get(column).width());
      sheet.style(column).format(TEXT_FORMAT).set();
      sheet.value(0, column, columns.get(column).heading());
      sheet.style(0, column).format(TEXT_FORMAT).bold().set();
    }
    return sheet;
  }

  @Override
  public void close() throws IOException {
    workbook.finish();
  }
}
