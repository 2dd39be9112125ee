package org.telegrapher.cli.query;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.notation.Numbers;

/** How both commands print a value. */
final class Values {
  static final int DIGITS = 6;

  private Values() {}

  /** [re, im], a number if the quantity is always real, or "inf". */
  static void write(JsonGenerator json, String name, Complex value, boolean isAlwaysReal)
      throws IOException {
    json.writeFieldName(name);
    if (value.isInfinite()) {
      json.writeString("inf");
    } else if (isAlwaysReal) {
      json.writeNumber(value.real());
    } else {
      json.writeArray(new double[] {value.real(), value.imag()}, 0, 2);
    }
  }

  /** Rectangular and polar. A positive real value is its own polar form. */
  static String inBothForms(Complex value, String unit) {
    String rectangular = withUnit(Numbers.text(value, DIGITS), unit);
    return value.isInfinite() || (value.imag() == 0 && value.real() >= 0)
        ? rectangular
        : rectangular + " = " + withUnit(Numbers.polarText(value, DIGITS), unit);
  }

  static String withUnit(String number, String unit) {
    // "2 1/m" would look like two numbers.
    return unit.isEmpty() ? number : number + " " + unit.substring(unit.startsWith("1/") ? 1 : 0);
  }
}
