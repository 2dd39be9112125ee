package org.telegrapher.notation.syntax;

import static org.telegrapher.notation.tree.Node.over;
import static org.telegrapher.notation.tree.Node.signed;
import static org.telegrapher.notation.tree.Node.times;

import org.telegrapher.notation.syntax.Token.Kind;
import org.telegrapher.notation.tree.MathFunction;
import org.telegrapher.notation.tree.Node;
import org.telegrapher.notation.tree.Node.Binary;
import org.telegrapher.notation.tree.Node.Call;
import org.telegrapher.notation.tree.Node.Constant;
import org.telegrapher.notation.tree.Node.Literal;
import org.telegrapher.notation.tree.Node.Negation;
import org.telegrapher.notation.tree.Node.Operator;

/** The part of {@link Parser}'s grammar for functions and e^, and for where their arguments end. */
final class Calls {
  private final Parser parser;
  private final Operands operands;
  private final Tokens tokens;
  private final Doubt doubt;

  Calls(Parser parser, Operands operands, Tokens tokens, Doubt doubt) {
    this.parser = parser;
    this.operands = operands;
    this.tokens = tokens;
    this.doubt = doubt;
  }

  Node function() {
    Token factor = tokens.peek(tokens.kind(-1) == Kind.TIMES ? -2 : -1);
    boolean decibels = factor.isNumber(20) || factor.isNumber(10);
    Token name = tokens.take();
    if (name.kind() == Kind.MOD) {
      if (!tokens.at(Kind.OPEN)) {
        throw tokens.refusal("notation.two-arguments", name);
      }
      return operands.bracket(Operator.MOD);
    }
    if (name.kind() == Kind.E) {
      return exponential(name);
    }
    MathFunction function = name.function();
    if (function == null) {
      function = decibels || !doubt.takesSecond() ? MathFunction.LOG10 : MathFunction.LN;
    }
    if (!tokens.accept(Kind.CARET)) {
      return call(function, false);
    }
    operands.descend();
    boolean negative = tokens.signs();
    Node exponent = signed(negative, operands.primary());
    operands.ascend();
    MathFunction inverse = function.inverse();
    if (inverse != null
        && exponent instanceof Negation minus
        && minus.operand() instanceof Literal one
        && one.value() == 1) {
      return call(inverse, false);
    }
    return new Binary(Operator.POWER, call(function, false), exponent);
  }

  private Node exponential(Token e) {
    if (tokens.accept(Kind.CARET) || tokens.atFlattenedExponent(0)) {
      return call(MathFunction.EXP, true);
    }
    if (tokens.kind(0).startsOperand() || (tokens.at(Kind.MINUS) && !tokens.isSpaced(0))) {
      throw tokens.refusal("notation.lone-e", e);
    }
    return Constant.E;
  }

  private Node call(MathFunction function, boolean isExponent) {
    operands.enterAngle();
    int start = tokens.position();
    Node argument;
    if (tokens.at(Kind.OPEN)) {
      argument = operands.bracket(Operator.TIMES);
      if (tokens.atPlainFactor() && tokens.completesArgument(start, 0) && doubt.takesSecond()) {
        argument = times(argument, operands.power());
      }
    } else {
      operands.descend();
      boolean negative = tokens.signs();
      argument = signed(negative, bareArgument(start, isExponent));
      operands.ascend();
    }
    operands.leaveAngle();
    return new Call(function, function.takesAngle() ? AngleUnits.shareDegrees(argument) : argument);
  }

  /** The product that follows, up to the next operator or function. cos π/3 may go further. */
  private Node bareArgument(int start, boolean isExponent) {
    Node argument = operands.power();
    while (!tokens.peek(0).unit().isAngle()) {
      if (tokens.atPlainFactor()) {
        if (mayEndArgument(argument, start, isExponent) && !doubt.takesSecond()) {
          return argument;
        }
        argument = parser.juxtapose(argument);
      } else if (tokens.at(Kind.OVER)
          && !tokens.holdsFunction(1)
          && !tokens.startsScaledFunction(1)
          && !(isExponent && argument instanceof Literal)
          && doubt.takesSecond()) {
        tokens.take();
        argument = over(argument, operands.signedPower());
      } else if (tokens.at(Kind.TIMES)
          && (argument == Constant.J
              || (tokens.completesArgument(start, 1) && doubt.takesSecond()))) {
        tokens.take();
        argument = times(argument, operands.signedPower());
      } else {
        return argument;
      }
    }
    return operands.withUnit(argument);
  }

  private boolean mayEndArgument(Node argument, int start, boolean isExponent) {
    if (argument == Constant.J || tokens.completesArgument(start, 0)) {
      return false;
    }
    if (tokens.followsWholeArgument(start)) {
      return true;
    }
    boolean bracketAfterNumber = tokens.at(Kind.OPEN) && tokens.kind(-1) == Kind.NUMBER;
    return isExponent
        ? tokens.isSpaced(0) || bracketAfterNumber
        : tokens.isSpaced(0) && tokens.at(Kind.J);
  }
}
