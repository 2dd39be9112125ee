package org.telegrapher.table;

/** The largest table that is read. 100,000 students with 40 parts each fit well within it. */
final class Limits {
  static final int MEGABYTE = 1 << 20;

  static final int FILE_BYTES = 512 * MEGABYTE;
  static final int UNZIPPED_BYTES = 1024 * MEGABYTE;
  static final int ROWS = 10_000_000;
  static final int LINE_LENGTH = 1_000_000;

  /** Excel's own limit. */
  static final int CELL_LENGTH = 32_767;

  private Limits() {}
}
