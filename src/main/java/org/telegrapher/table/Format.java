package org.telegrapher.table;

import java.nio.charset.Charset;
import java.util.List;
import org.telegrapher.message.Message;

/** How a table was read. */
public sealed interface Format {
  Message inWords();

  /**
   * CSV or TSV.
   *
   * @param firstBadLine the first line with bytes that are not of the encoding, or 0
   */
  record Text(Charset encoding, char separator, int firstBadLine) implements Format {
    @Override
    public Message inWords() {
      Message name =
          switch (separator) {
            case ',' -> Message.of("table.comma");
            case ';' -> Message.of("table.semicolon");
            case '\t' -> Message.of("table.tab");
            default -> Message.of("table.other-separator", separator);
          };
      boolean japanese = encoding.name().equals("windows-31j");
      Message read =
          Message.of("table.read-text", japanese ? "CP932 (windows-31j)" : encoding.name(), name);
      if (japanese || encoding.name().equals("windows-1252")) {
        read = read.then(Message.of("table.code-page"));
      }
      return firstBadLine == 0 ? read : read.then(Message.of("table.bad-bytes", firstBadLine));
    }
  }

  /** One sheet of an xlsx workbook, whose other visible sheets were not read. */
  record Sheet(String name, List<String> otherSheets) implements Format {
    @Override
    public Message inWords() {
      Message read = Message.of("table.read-sheet", name);
      return otherSheets.isEmpty()
          ? read
          : read.then(Message.of("table.other-sheets", otherSheets));
    }
  }
}
