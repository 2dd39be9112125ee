package org.telegrapher.notation.tree;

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
      return binary(binary);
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

  private String binary(Binary binary) {
    Node left = binary.left();
    Node right = binary.right();
    return switch (binary.operator()) {
      case PLUS -> addend(left) + " + " + term(right);
      case MINUS -> minuend(left) + " - " + term(right);
      case TIMES -> product(left, right);
      case OVER -> factor(left) + "/" + bracketedUnless(isTight(right), right);
      case POWER ->
          bracketedUnless(isAtom(left), left) + "^" + bracketedUnless(isWholePower(binary), right);
      case POLAR -> factor(left) + "∠" + bracketedUnless(isPlainAngle(right), right);
      case MOD -> "mod(" + text(left) + ", " + text(right) + ")";
    };
  }

  /** A bare angle would seem to run on into the next term. */
  private String addend(Node node) {
    String text = text(node);
    return text.contains("∠") && !text.endsWith("°") ? "(" + text + ")" : text;
  }

  /** j − 40 would seem to be j(−40). */
  private String minuend(Node node) {
    Node last = node.isSum() ? ((Binary) node).right() : node;
    String text = addend(node);
    return last.unsigned() == Constant.J && text.endsWith("j") ? text + "1" : text;
  }

  private String product(Node left, Node right) {
    String first = factor(left);
    String second =
        bracketedUnless(
            isFactor(right) && !(right.is(Operator.TIMES) && left != Constant.J), right);
    Node before = left.is(Operator.TIMES) ? ((Binary) left).right() : left;
    char next = second.charAt(0);
    if (left == Constant.J && next != 'j' && !right.is(Operator.TIMES)) {
      return first + joint("j", second, right instanceof Call && next != '√') + second;
    }
    boolean open = isAtom(before) || before.isSum() || before.is(Operator.OVER);
    boolean rootOfNumber = before.is(MathFunction.SQRT) && first.endsWith(")");
    if (Character.isDigit(next) || (next == 'j' && (right != Constant.J || first.contains("j")))) {
      return first + "*" + second;
    }
    if (right instanceof Call && next != '√') {
      return first + " " + second;
    }
    if (!open && !rootOfNumber) {
      return first + "*" + second;
    }
    boolean spaced = before instanceof Variable && text(before).length() > 1;
    return first + joint(text(before), second, spaced || right instanceof Literal) + second;
  }

  /** Names may touch only where they cannot be read as one longer name. */
  private String joint(String before, String after, boolean spaced) {
    char last = before.charAt(before.length() - 1);
    char next = after.charAt(0);
    boolean latinPair =
        last < 128 && Character.isLetter(last) && next < 128 && Character.isLetter(next);
    boolean exponent = Character.isDigit(last) && (next == 'e' || next == 'E' || next == 'x');
    boolean merged = symbols.longestAt(before + after, 0, false).end() > before.length();
    return spaced || latinPair || exponent || merged ? " " : "";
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
