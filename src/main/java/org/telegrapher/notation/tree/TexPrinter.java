package org.telegrapher.notation.tree;

import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.telegrapher.notation.Symbol;
import org.telegrapher.notation.tree.Node.Angle;
import org.telegrapher.notation.tree.Node.AngleMark;
import org.telegrapher.notation.tree.Node.Binary;
import org.telegrapher.notation.tree.Node.Call;
import org.telegrapher.notation.tree.Node.Constant;
import org.telegrapher.notation.tree.Node.Literal;
import org.telegrapher.notation.tree.Node.Negation;
import org.telegrapher.notation.tree.Node.Quantity;
import org.telegrapher.notation.tree.Node.Variable;

/** Prints a tree as TeX. Nothing of the typed text reaches it but a number's digits. */
public final class TexPrinter {
  /** How firmly printed TeX holds together, loosest first. */
  private enum Binding {
    SUM,
    NEGATIVE,
    /** A phasor, or a value with its unit. */
    TERM,
    PRODUCT,
    FRACTION,
    ATOM
  }

  /** Printed TeX. One that starts with a number needs × after another factor. */
  private record Piece(String tex, Binding binding, boolean startsWithNumber) {
    Piece atLeast(Binding needed) {
      return binding.compareTo(needed) >= 0 ? this : new Piece(bracketed(tex), Binding.ATOM, false);
    }
  }

  private final @Nullable Function<Symbol, String> inPlaceOfSymbol;

  private TexPrinter(@Nullable Function<Symbol, String> inPlaceOfSymbol) {
    this.inPlaceOfSymbol = inPlaceOfSymbol;
  }

  public static String print(Node node) {
    return new TexPrinter(null).piece(node).tex();
  }

  public static String print(Node node, Function<Symbol, String> inPlaceOfSymbol) {
    return new TexPrinter(inPlaceOfSymbol).piece(node).tex();
  }

  /** Digits in the form 12.5 or 1.25e-3. */
  public static String number(String digits) {
    int e = digits.indexOf('e');
    return e < 0
        ? digits
        : digits.substring(0, e) + " \\times 10^{" + digits.substring(e + 1) + "}";
  }

  private Piece piece(Node node) {
    if (node instanceof Binary binary) {
      Deque<Binary> steps = binary.steps();
      Piece printed = piece(steps.element().left());
      for (Binary step : steps) {
        printed = binary(step, printed, piece(step.right()));
      }
      return printed;
    }
    if (node instanceof Literal literal) {
      boolean plain = literal.digits().indexOf('e') < 0;
      return new Piece(number(literal.digits()), plain ? Binding.ATOM : Binding.PRODUCT, true);
    }
    if (node instanceof Variable variable) {
      Symbol symbol = variable.symbol();
      String tex = inPlaceOfSymbol == null ? symbol.tex() : inPlaceOfSymbol.apply(symbol);
      return supplied(tex, !tex.equals(symbol.tex()));
    }
    if (node instanceof Negation negation) {
      String operand = piece(negation.operand()).atLeast(Binding.TERM).tex();
      return new Piece("-" + operand, Binding.NEGATIVE, false);
    }
    if (node instanceof Call call) {
      return call(call);
    }
    if (node instanceof Angle angle) {
      return angle(angle);
    }
    if (node instanceof Quantity quantity) {
      if (quantity.unit().symbol().isEmpty()) {
        return piece(quantity.operand());
      }
      Piece value = piece(quantity.operand()).atLeast(Binding.TERM);
      String gap = quantity.unit().countsDegrees() ? "" : "\\,";
      return new Piece(
          value.tex() + gap + quantity.unit().tex(), Binding.TERM, value.startsWithNumber());
    }
    String name =
        switch ((Constant) node) {
          case J -> "j";
          case PI -> "\\pi";
          case E -> "e";
          case INFINITY -> "\\infty";
        };
    return new Piece(name, Binding.ATOM, false);
  }

  private Piece binary(Binary binary, Piece left, Piece right) {
    return switch (binary.operator()) {
      case PLUS -> sum(left, " + ", right);
      case MINUS -> sum(left, " - ", right);
      case TIMES -> product(left, right.atLeast(Binding.PRODUCT));
      case OVER ->
          new Piece("\\frac{" + left.tex() + "}{" + right.tex() + "}", Binding.FRACTION, true);
      case POWER -> power(binary.left(), left, right);
      case POLAR -> {
        Piece magnitude =
            left.atLeast(binary.left() instanceof Quantity ? Binding.TERM : Binding.PRODUCT);
        String angle = right.atLeast(Binding.NEGATIVE).tex();
        yield new Piece(
            magnitude.tex() + "\\angle{" + angle + "}", Binding.TERM, magnitude.startsWithNumber());
      }
      case MOD ->
          new Piece(
              "\\operatorname{mod}" + bracketed(left.tex() + ", " + right.tex()),
              Binding.FRACTION,
              false);
    };
  }

  private static Piece sum(Piece left, String sign, Piece right) {
    return new Piece(left.tex() + sign + right.atLeast(Binding.TERM).tex(), Binding.SUM, false);
  }

  private static Piece product(Piece left, Piece right) {
    Piece first = left.atLeast(Binding.PRODUCT);
    boolean afterJ = first.tex().equals("j") && !right.tex().startsWith("j");
    boolean cross = right.startsWithNumber() && !afterJ;
    String joint = cross ? " \\times " : afterJ ? "" : " ";
    return new Piece(
        first.tex() + joint + right.tex(),
        Binding.PRODUCT,
        first.startsWithNumber() || (afterJ && right.startsWithNumber()));
  }

  private Piece power(Node base, Piece printed, Piece exponent) {
    String raised = "^{" + exponent.tex() + "}";
    if (base instanceof Call call
        && call.function().inverse() != null
        && exponent.tex().matches("[2-9]")) {
      // cosh²(γl), as it is written by hand.
      String name = call.function().tex();
      return new Piece(
          name + raised + printed.tex().substring(name.length()), Binding.FRACTION, false);
    }
    Piece whole = printed.atLeast(Binding.ATOM);
    return new Piece(whole.tex() + raised, Binding.FRACTION, whole.startsWithNumber());
  }

  private Piece call(Call call) {
    String argument = piece(call.argument()).tex();
    String tex =
        switch (call.function()) {
          case SQRT -> "\\sqrt{" + argument + "}";
          case EXP -> "e^{" + argument + "}";
          case ABS -> "\\left|" + argument + "\\right|";
          case CONJ -> "\\overline{" + argument + "}";
          default -> call.function().tex() + bracketed(argument);
        };
    return new Piece(tex, call.is(MathFunction.ABS) ? Binding.ATOM : Binding.FRACTION, false);
  }

  private Piece angle(Angle angle) {
    Piece size = piece(angle.operand());
    if (angle.mark() == AngleMark.IMPLIED_RADIANS) {
      return size;
    }
    size = size.atLeast(Binding.PRODUCT);
    String mark = angle.mark().isDegrees() ? "{}^\\circ" : "\\,\\mathrm{rad}";
    return new Piece(size.tex() + mark, Binding.TERM, size.startsWithNumber());
  }

  /** TeX from outside, whose binding is told from what stands outside its braces and brackets. */
  private static Piece supplied(String tex, boolean isValue) {
    StringBuilder outside = new StringBuilder();
    int depth = 0;
    for (char c : tex.strip().toCharArray()) {
      depth -= c == '}' || c == ')' ? 1 : 0;
      if (depth == 0) {
        outside.append(c);
      }
      depth += c == '{' || c == '(' ? 1 : 0;
    }
    String top = outside.toString();
    Binding binding;
    if (top.lastIndexOf('+') > 0 || top.lastIndexOf('-') > 0) {
      binding = Binding.SUM;
    } else if (top.startsWith("-")) {
      binding = Binding.NEGATIVE;
    } else if (top.contains("\\angle") || top.contains("/") || top.contains("\\,")) {
      binding = Binding.TERM;
    } else if (top.matches("[0-9.]+|(\\\\[a-zA-Z]+|[a-zA-Z])(_(\\{}|\\w|\\\\[a-z]+\\{}))?")) {
      binding = Binding.ATOM;
    } else {
      binding = Binding.PRODUCT;
    }
    return new Piece(tex, binding, isValue || (!top.isEmpty() && Character.isDigit(top.charAt(0))));
  }

  private static String bracketed(String tex) {
    return "\\left(" + tex + "\\right)";
  }
}
