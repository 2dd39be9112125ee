package org.telegrapher.web.teach.upload;

import java.util.ArrayList;
import java.util.List;
import org.telegrapher.batch.answers.ColumnMapping;
import org.telegrapher.course.upload.FileOptions;
import org.telegrapher.message.Message;
import org.telegrapher.notation.DecimalMark;
import org.telegrapher.web.teach.page.FormState;
import org.telegrapher.web.teach.page.Reading;

/** What the instructor has said about an answer file, from the fields of its preview. */
public final class UploadForm {
  /** Any further columns are not offered for mapping, and go by their headings. */
  public static final int MOST_COLUMNS = 500;

  private UploadForm() {}

  /** Names the way of reading that a preview's columns came from. */
  public static String reading(FormState form) {
    return String.join("/", form.text("encoding"), form.text("separator"), form.text("sheet"));
  }

  static FileOptions read(FormState form) {
    DecimalMark mark =
        form.ticked("decimal")
            ? form.choice("decimal", Message.of("teach-upload.decimal"), DecimalMark.values())
            : DecimalMark.UNKNOWN;
    // Read another way, the file has other columns.
    boolean sameColumns = form.text("columnsOf").equals(reading(form));
    return new FileOptions(
        Reading.options(form), sameColumns ? mapping(form) : ColumnMapping.NONE, mark);
  }

  /** By number, since headings may be empty or repeated. */
  private static ColumnMapping mapping(FormState form) {
    List<ColumnMapping.Column> columns = new ArrayList<>();
    for (String target : form.all("column")) {
      int number = columns.size() + 1;
      columns.add(new ColumnMapping.Column("#" + number, target));
    }
    columns.removeIf(column -> column.target().isEmpty());
    return new ColumnMapping(columns);
  }
}
