package org.telegrapher.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.telegrapher.message.Refusal;

/**
 * Unzips a workbook's XML before the library sees it, keeping none: a part's stated size may be
 * false, or one text in it enormous.
 */
final class WorkbookScan {
  private static final int ROW_TAG = '<' << 24 | 'r' << 16 | 'o' << 8 | 'w';
  private static final int TYPE_ATTRIBUTE = ' ' << 24 | 't' << 16 | '=' << 8 | '"';

  private final ZipFile zip;
  private final List<ZipArchiveEntry> parts;
  private int mostRows;
  private boolean hasIsoDates;

  WorkbookScan(ZipFile zip, List<ZipArchiveEntry> entries) throws IOException {
    this.zip = zip;
    this.parts =
        entries.stream()
            .filter(entry -> entry.getName().toLowerCase(Locale.ROOT).matches(".*\\.(xml|rels)"))
            .toList();
    for (ZipArchiveEntry part : parts) {
      copy(part, OutputStream.nullOutputStream());
    }
  }

  int mostRows() {
    return mostRows;
  }

  /**
   * The library fails on a date that is stored as ISO text, with the type "d". Such cells are given
   * the type "e", whose text it passes on as it is.
   */
  byte[] readable(byte[] original) throws IOException {
    if (!hasIsoDates) {
      return original;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipArchiveEntry part : parts) {
        out.putNextEntry(new ZipEntry(part.getName()));
        copy(part, out);
      }
    }
    return bytes.toByteArray();
  }

  private void copy(ZipArchiveEntry part, OutputStream out) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    int rows = 0;
    int sinceTag = 0;
    int lastFour = 0;
    boolean inTag = false;
    try (InputStream in = zip.getInputStream(part)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          if (inTag && lastFour == TYPE_ATTRIBUTE && buffer[i] == 'd') {
            hasIsoDates = true;
            buffer[i] = 'e';
          }
          inTag = buffer[i] == '<' || (inTag && buffer[i] != '>');
          sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
          lastFour = lastFour << 8 | (buffer[i] & 0xFF);
          rows += lastFour == ROW_TAG ? 1 : 0;
        }
        size += count;
        if (size > part.getSize()) {
          throw Refusal.of("table.broken-workbook");
        }
        if (sinceTag > Limits.LINE_LENGTH) {
          throw Refusal.of("table.long-cell", Limits.CELL_LENGTH);
        }
        if (rows > Limits.ROWS) {
          throw Refusal.of("table.too-many-rows", Limits.ROWS);
        }
        out.write(buffer, 0, count);
      }
    }
    mostRows = Math.max(mostRows, rows);
  }
}
