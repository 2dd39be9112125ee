package org.telegrapher.cli.query;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.telegrapher.line.Knowns;
import org.telegrapher.line.Quantity;
import org.telegrapher.line.Solution;
import org.telegrapher.line.Solver;
import org.telegrapher.line.Termination;
import org.telegrapher.message.Language;
import org.telegrapher.message.Message;
import org.telegrapher.notation.Numbers;
import org.telegrapher.notation.Unit;

/** The reply of {@code solve}. */
public final class SolvedLine implements Reply {
  private static final List<String> INPUTS =
      List.of(
          "l", "Z0", "alpha", "beta", "rlgc", "f", "load", "V1", "I1", "V2", "I2", "Vg", "Zg", "x");
  private static final List<Quantity> RLGC =
      List.of(Quantity.RESISTANCE, Quantity.INDUCTANCE, Quantity.CONDUCTANCE, Quantity.CAPACITANCE);
  private static final List<Quantity> F_PARAMETERS =
      List.of(Quantity.A, Quantity.B, Quantity.C, Quantity.D);
  private static final List<Quantity> OUTPUTS =
      List.of(
          Quantity.GAMMA,
          Quantity.ALPHA,
          Quantity.BETA,
          Quantity.Z0,
          Quantity.VELOCITY,
          Quantity.WAVELENGTH,
          Quantity.A,
          Quantity.B,
          Quantity.C,
          Quantity.D,
          Quantity.ZIN,
          Quantity.REFLECTION,
          Quantity.VSWR,
          Quantity.V1,
          Quantity.I1,
          Quantity.V2,
          Quantity.I2,
          Quantity.VX,
          Quantity.IX,
          Quantity.ZX);
  private static final int SYMBOL_WIDTH = "A = D".length();

  private final Solution solution;

  private SolvedLine(Solution solution) {
    this.solution = solution;
  }

  public static SolvedLine of(Request request) {
    request.allowOnly(INPUTS);
    Map<Quantity, Complex> given = new EnumMap<>(Quantity.class);
    for (String name : request.names()) {
      if (name.equals("rlgc")) {
        putRlgc(request, given);
      } else if (!name.equals("load")) {
        Quantity quantity = Quantity.fromId(name).orElseThrow();
        given.put(quantity, request.value(name, Unit.of(quantity.unit())));
      }
    }
    return new SolvedLine(Solver.solve(new Knowns(given, load(request))));
  }

  private static void putRlgc(Request request, Map<Quantity, Complex> given) {
    List<Unit> units = new ArrayList<>();
    for (Quantity constant : RLGC) {
      units.add(Unit.of(constant.unit()));
    }
    List<Complex> values = request.values("rlgc", units);
    for (int i = 0; i < RLGC.size(); i++) {
      given.put(RLGC.get(i), values.get(i));
    }
  }

  private static @Nullable Termination load(Request request) {
    if (!request.has("load")) {
      return null;
    }
    Optional<Termination.Named> named =
        request.isText("load") ? Termination.Named.fromId(request.text("load")) : Optional.empty();
    return named.isPresent()
        ? named.get()
        : Termination.of(request.value("load", Unit.of(Quantity.Z2.unit())));
  }

  @Override
  public void writeFields(JsonGenerator json, Language language) throws IOException {
    for (Quantity quantity : OUTPUTS) {
      Optional<Complex> value = solution.get(quantity);
      if (value.isPresent()) {
        Values.write(json, quantity.id(), value.get(), quantity.isAlwaysReal());
      }
    }
  }

  /** An equation for each quantity, with its name in a column beside it. */
  @Override
  public List<String> lines(Language language) {
    List<String> equations = new ArrayList<>();
    List<Message> titles = new ArrayList<>();
    int width = 0;
    for (Quantity quantity : OUTPUTS) {
      Optional<Complex> value = solution.get(quantity);
      if (value.isPresent() && quantity != Quantity.D) {
        String equation = equation(quantity, value.get());
        width = Math.max(width, equation.length());
        equations.add(equation);
        titles.add(quantity == Quantity.A ? Message.of("query.a-and-d") : quantity.title());
      }
    }
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < equations.size(); i++) {
      String gap = " ".repeat(width - equations.get(i).length() + 3);
      lines.add(equations.get(i) + gap + titles.get(i).in(language));
    }
    return lines;
  }

  @Override
  public List<Message> warnings() {
    List<String> ids = new ArrayList<>();
    for (Quantity quantity : OUTPUTS) {
      if (solution.tooLarge().contains(quantity)) {
        ids.add(quantity.id());
      }
    }
    return ids.isEmpty() ? List.of() : List.of(Message.of("query.too-large", ids));
  }

  private static String equation(Quantity quantity, Complex value) {
    String symbol = symbol(quantity);
    String decimal = Numbers.text(value, Values.DIGITS);
    String exact = Numbers.exactText(value).orElse(decimal);
    // A = -1/2 is how the lecture writes it, but α = 0.2 gains nothing as 1/5.
    boolean isRounded = !decimal.equals(Numbers.text(value, 2 * Values.DIGITS));
    boolean showsExact = isRounded || (F_PARAMETERS.contains(quantity) && exact.contains("/"));
    return " ".repeat(SYMBOL_WIDTH - symbol.length())
        + symbol
        + " = "
        + (showsExact && !exact.equals(decimal)
            ? Values.withUnit(exact, quantity.unit()) + " = "
            : "")
        + Values.inBothForms(value, quantity.unit());
  }

  private static String symbol(Quantity quantity) {
    return switch (quantity.id()) {
      case "gamma" -> "γ";
      case "alpha" -> "α";
      case "beta" -> "β";
      case "lambda" -> "λ";
      case "GammaL" -> "Γ";
      case "A" -> "A = D";
      case "Vx", "Ix", "Zx" -> quantity.tex();
      default -> quantity.id();
    };
  }
}
