package org.telegrapher.course.upload;

import org.telegrapher.batch.answers.ColumnMapping;
import org.telegrapher.notation.DecimalMark;
import org.telegrapher.table.ReadOptions;

/** What the instructor has said about an answer file. Whatever they have not is detected. */
public record FileOptions(ReadOptions reading, ColumnMapping mapping, DecimalMark decimalMark) {
  public static final FileOptions DETECT =
      new FileOptions(ReadOptions.DETECT, ColumnMapping.NONE, DecimalMark.UNKNOWN);
}
