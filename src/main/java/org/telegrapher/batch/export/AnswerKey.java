package org.telegrapher.batch.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Key;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.batch.Issued;
import org.telegrapher.table.CsvOutput;

/** Writes answer-key.csv, which is also an answer file that earns full marks. */
public final class AnswerKey {
  private AnswerKey() {}

  public static void write(OutputStream out, Iterable<Issued> everyone) throws IOException {
    CsvOutput csv =
        CsvOutput.start(out, List.of("student", "problem", "part", "answer", "unit", "re", "im"));
    for (Issued issued : everyone) {
      for (Variant variant : issued.variants()) {
        for (Part part : variant.template().parts()) {
          Key key = variant.key(part);
          csv.text(issued.student().id()).text(variant.template().id()).text(part.id());
          csv.text(key.text()).text(part.unit().symbol());
          Complex value = key.value().orElse(null);
          if (value == null) {
            csv.text("").text("");
          } else if (value.isInfinite()) {
            csv.text("inf").number(0);
          } else {
            csv.fullPrecision(value.getReal()).fullPrecision(value.getImaginary());
          }
          csv.endRow();
        }
      }
    }
    csv.flush();
  }
}
