package org.telegrapher.cli.query;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.telegrapher.bank.Tolerance;
import org.telegrapher.grading.Checker;
import org.telegrapher.grading.TypedAnswer;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.Unit;

/** The reply of {@code check}. */
public final class CheckedAnswer implements Reply {
  private static final List<String> INPUTS =
      List.of("answer", "key", "unit", "tolerance", "scale", "formula", "lossless");

  private final Checker.Result result;
  private final Unit unit;

  private CheckedAnswer(Checker.Result result, Unit unit) {
    this.result = result;
    this.unit = unit;
  }

  public static CheckedAnswer of(Request request) {
    request.allowOnly(INPUTS);
    TypedAnswer typed = TypedAnswer.of(request.text("answer"));
    if (request.has("key") == request.has("formula")) {
      throw Refusal.of("query.key-or-formula");
    }
    Unit unit = request.has("unit") ? Unit.of(request.text("unit")) : Unit.NONE;
    if (request.has("formula")) {
      return new CheckedAnswer(
          Checker.formula(typed, request.text("formula"), request.isTrue("lossless")), unit);
    }
    Tolerance tolerance =
        request.has("tolerance")
            ? Tolerance.relative(size(request, "tolerance", Unit.NONE))
            : Tolerance.DEFAULT;
    double scale = request.has("scale") ? size(request, "scale", unit) : 1;
    return new CheckedAnswer(
        Checker.value(typed, request.value("key", unit), unit, tolerance, scale), unit);
  }

  private static double size(Request request, String name, Unit unit) {
    Complex value = request.value(name, unit);
    if (value.isInfinite() || value.imag() != 0 || value.real() < 0) {
      throw Refusal.of("query.not-a-size", name);
    }
    return value.real();
  }

  @Override
  public void writeFields(JsonGenerator json, Language language) throws IOException {
    json.writeStringField("verdict", result.verdict().id());
    json.writeStringField("message", result.message().in(language));
    if (result.value().isPresent()) {
      Values.write(json, "value", result.value().get(), false);
    }
  }

  @Override
  public List<String> lines(Language language) {
    String message = result.message().in(language);
    if (result.value().isEmpty()) {
      return List.of(message);
    }
    String value = Values.inBothForms(result.value().get(), unit.symbol());
    return List.of(message, Message.of("query.value", value).in(language));
  }
}
