package org.telegrapher.notation.tree;

import java.util.Deque;
import org.telegrapher.notation.Symbols;
import org.telegrapher.notation.tree.Node.Angle;
import org.telegrapher.notation.tree.Node.Binary;
import org.telegrapher.notation.tree.Node.Call;
import org.telegrapher.notation.tree.Node.Constant;
import org.telegrapher.notation.tree.Node.Literal;
import org.telegrapher.notation.tree.Node.Negation;
import org.telegrapher.notation.tree.Node.Operator;
import org.telegrapher.notation.tree.Node.Quantity;
import org.telegrapher.notation.tree.Node.Variable;

/** Prints a tree as a person types it, with the brackets that leave it only one reading. */
public final class TextPrinter {
  private final Symbols symbols;

  private TextPrinter(Symbols symbols) {
    this.symbols = symbols;
  }

  public static String print(Node node, Symbols symbols) {
    return new TextPrinter(symbols).text(node);
  }

  private String text(Node node) {
    if (node instanceof Binary binary) {
      Deque<Binary> steps = binary.steps();
      String printed = text(steps.element().left());
      for (Binary step : steps) {
        printed = binary(step, printed);
      }
      return printed;
    }
    if (node instanceof Literal literal) {
      return literal.digits();
    }
    if (node instanceof Variable variable) {
      return variable.symbol().text();
    }
    if (node instanceof Negation negation) {
      return "-" + term(negation.operand());
    }
    if (node instanceof Call call) {
      return call(call);
    }
    if (node instanceof Angle angle) {
      return angle(angle);
    }
    if (node instanceof Quantity quantity) {
      String unit = quantity.unit().symbol();
      return term(quantity.operand()) + (unit.startsWith("1") ? " [" + unit + "]" : " " + unit);
    }
    return switch ((Constant) node) {
      case J -> "j";
      case PI -> "π";
      case E -> "exp(1)";
      case INFINITY -> "∞";
    };
  }

  private String binary(Binary binary, String printed) {
    Node left = binary.left();
    Node right = binary.right();
    String first = isFactor(left) ? printed : "(" + printed + ")";
    return switch (binary.operator()) {
      case PLUS -> addend(printed) + " + " + term(right);
      case MINUS -> minuend(left, addend(printed)) + " - " + term(right);
      case TIMES -> product(left, first, right);
      case OVER -> first + "/" + bracketedUnless(isTight(right), right);
      case POWER ->
          (isBase(left) ? printed : "(" + printed + ")")
              + "^"
              + bracketedUnless(isWholePower(binary), right);
      case POLAR -> first + "∠" + bracketedUnless(isPlainAngle(right), right);
      case MOD -> "mod(" + printed + ", " + text(right) + ")";
    };
  }

  /** A bare angle would seem to run on into the next term. */
  private static String addend(String text) {
    return text.contains("∠") && !text.endsWith("°") ? "(" + text + ")" : text;
  }

  /** j − 40 would seem to be j(−40). */
  private static String minuend(Node node, String text) {
    Node last = node.isSum() ? ((Binary) node).right() : node;
    return last.unsigned() == Constant.J && text.endsWith("j") ? text + "1" : text;
  }

  private String product(Node left, String first, Node right) {
    String second = bracketedUnless(isFactor(right) && !right.is(Operator.TIMES), right);
    if (left != Constant.J && right instanceof Binary number && isImaginaryNumber(number)) {
      return first + "*" + second.substring(1, second.length() - 1);
    }
    Node before =
        left instanceof Binary factors && left.is(Operator.TIMES) ? factors.right() : left;
    return first + joint(first, before, second, right) + second;
  }

  private static boolean isImaginaryNumber(Binary node) {
    return node.is(Operator.TIMES) && node.left() == Constant.J && node.right() instanceof Literal;
  }

  /** Nothing, a space or *: the least that keeps two factors apart. */
  private String joint(String first, Node before, String second, Node after) {
    char next = second.charAt(0);
    if (first.equals("j")) {
      return next == 'j' ? "*" : runsOn("j", second) || isNamedCall(after) ? " " : "";
    }
    if (Character.isDigit(next) || (next == 'j' && (after != Constant.J || first.contains("j")))) {
      return "*";
    }
    if (isNamedCall(after)) {
      return " ";
    }
    if (before instanceof Call || before.is(Operator.POWER) || before == Constant.E) {
      return "*";
    }
    if (before instanceof Variable variable) {
      String name = variable.symbol().text();
      boolean latinPair = name.charAt(0) < 128 && next < 128 && next != '(';
      return name.length() > 1 || latinPair || runsOn(name, second) ? " " : "";
    }
    boolean exponent = before instanceof Literal && "eEx".indexOf(next) >= 0;
    return exponent || (before == Constant.J && Character.isLetter(next)) ? " " : "";
  }

  private boolean runsOn(String name, String following) {
    return symbols.longestAt(name + following, 0, false).end() > name.length();
  }

  private static boolean isNamedCall(Node node) {
    Node base = node instanceof Binary power && node.is(Operator.POWER) ? power.left() : node;
    return (base instanceof Call && !base.is(MathFunction.SQRT)) || base.is(Operator.MOD);
  }

  private String call(Call call) {
    Node argument = call.argument();
    if (call.function() == MathFunction.SQRT) {
      return "√" + bracketedUnless(argument instanceof Literal, argument);
    }
    String name = call.function() == MathFunction.EXP ? "e^" : call.function().text();
    return name + "(" + text(argument) + ")";
  }

  private String angle(Angle angle) {
    return switch (angle.mark()) {
      case DEGREES -> factor(angle.operand()) + "°";
      case RADIANS -> factor(angle.operand()) + " rad";
      case IMPLIED_DEGREES, IMPLIED_RADIANS -> text(angle.operand());
    };
  }

  private String term(Node node) {
    boolean hidesSum = node instanceof Angle angle && !isFactor(angle.operand());
    return bracketedUnless(!node.isSum() && !(node instanceof Negation) && !hidesSum, node);
  }

  private String factor(Node node) {
    return bracketedUnless(isFactor(node), node);
  }

  private String bracketedUnless(boolean clear, Node node) {
    return clear ? text(node) : "(" + text(node) + ")";
  }

  private static boolean isFactor(Node node) {
    return isTight(node) || node == Constant.J || node.is(Operator.TIMES);
  }

  private static boolean isTight(Node node) {
    return (isAtom(node) && node != Constant.J)
        || (node instanceof Call)
        || node.is(Operator.POWER)
        || node.is(Operator.MOD);
  }

  private static boolean isBase(Node node) {
    return isAtom(node) || (node instanceof Call call && call.function().inverse() != null);
  }

  private static boolean isAtom(Node node) {
    return node instanceof Literal
        || node instanceof Variable
        || (node instanceof Constant && node != Constant.E);
  }

  private static boolean isWholePower(Binary power) {
    return power.right().unsigned() instanceof Literal exponent && exponent.value() != 1;
  }

  private static boolean isPlainAngle(Node node) {
    return node.unsigned() instanceof Angle angle && angle.operand() instanceof Literal;
  }
}
