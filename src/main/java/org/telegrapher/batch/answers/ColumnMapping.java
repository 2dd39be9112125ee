package org.telegrapher.batch.answers;

import java.util.ArrayList;
import java.util.List;
import org.telegrapher.message.Refusal;

/** What a person says that columns hold, where their headings do not say or say wrongly. */
public record ColumnMapping(List<Column> columns) {
  public static final ColumnMapping NONE = new ColumnMapping(List.of());

  /** The target of a column that is not read. */
  static final String IGNORE = "ignore";

  /**
   * A column and what it holds.
   *
   * @param heading the column's heading, or {@code #3} for the third column
   * @param target one of {@link AnswerFile#targets()}
   */
  public record Column(String heading, String target) {}

  public ColumnMapping {
    columns = List.copyOf(columns);
  }

  /** Reads pairs such as {@code Response 1=f-parameters.A}. */
  public static ColumnMapping parse(List<String> pairs) {
    List<Column> columns = new ArrayList<>();
    for (String pair : pairs) {
      // A question's text may itself hold an equals sign.
      int equals = pair.lastIndexOf('=');
      if (equals < 1) {
        throw Refusal.of("answers.bad-mapping", pair);
      }
      columns.add(
          new Column(pair.substring(0, equals).strip(), pair.substring(equals + 1).strip()));
    }
    return new ColumnMapping(columns);
  }
}
