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
        WorkbookScan scan = new WorkbookScan(zip, entries);
        return SheetGrid.of(scan.readable(bytes), scan.mostRows(), options);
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
}
