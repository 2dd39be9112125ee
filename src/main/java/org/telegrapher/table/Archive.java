package org.telegrapher.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;

/** A zip file: an xlsx workbook, or one CSV as Google Forms packs it for download. */
final class Archive {
  private Archive() {}

  static List<Grid> grids(byte[] bytes, ReadOptions options) {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > Limits.UNZIPPED_BYTES) {
        throw Refusal.of("table.unzips-too-large", Limits.UNZIPPED_BYTES / Limits.MEGABYTE);
      }
      if (entries.stream().anyMatch(entry -> name(entry).matches("xl/workbook[^/]*\\.xml"))) {
        int rows = 0;
        for (ZipArchiveEntry entry : entries) {
          rows = Math.max(rows, name(entry).matches(".*\\.(xml|rels)") ? countRows(zip, entry) : 0);
        }
        return SheetGrid.of(bytes, rows, options);
      }
      List<ZipArchiveEntry> texts =
          entries.stream()
              .filter(entry -> name(entry).matches("(?!__macosx/).*\\.[ct]sv"))
              .toList();
      if (texts.size() != 1) {
        throw Refusal.of("table.other-archive");
      }
      return TextGrid.of(unzip(zip, texts.get(0)), options);
    } catch (IOException e) {
      throw new Refusal(Message.of("table.broken-workbook"), e);
    }
  }

  private static String name(ZipArchiveEntry entry) {
    return entry.getName().toLowerCase(Locale.ROOT);
  }

  private static Source unzip(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    TableFile.requireSize(entry.getSize());
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] text = in.readNBytes((int) entry.getSize());
      if (in.read() >= 0) {
        throw Refusal.of("table.broken-workbook");
      }
      return Source.of(text);
    }
  }

  /** Unzips a part without keeping it: its stated size may be false, or one text in it enormous. */
  private static int countRows(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    int rows = 0;
    int sinceTag = 0;
    int lastFour = 0;
    try (InputStream in = zip.getInputStream(entry)) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          sinceTag = buffer[i] == '<' ? 0 : sinceTag + 1;
          lastFour = lastFour << 8 | (buffer[i] & 0xFF);
          rows += lastFour == ('<' << 24 | 'r' << 16 | 'o' << 8 | 'w') ? 1 : 0;
        }
        size += count;
        if (size > entry.getSize()) {
          throw Refusal.of("table.broken-workbook");
        }
        if (sinceTag > Limits.LINE_LENGTH) {
          throw Refusal.of("table.long-cell", Limits.CELL_LENGTH);
        }
        if (rows > Limits.ROWS) {
          throw Refusal.of("table.too-many-rows", Limits.ROWS);
        }
      }
    }
    return rows;
  }
}
