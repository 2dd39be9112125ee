package org.telegrapher.web.teach.page;

import java.util.List;
import org.telegrapher.table.ReadOptions;

/** The fields by which an instructor corrects how a file is read. */
public final class Reading {
  public static final List<String> ENCODINGS =
      List.of("UTF-8", "CP932", "EUC-JP", "UTF-16LE", "UTF-16BE", "windows-1252");

  private Reading() {}

  public static ReadOptions options(FormState form) {
    return ReadOptions.of(form.text("encoding"), form.text("separator"), form.text("sheet"));
  }
}
