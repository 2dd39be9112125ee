package org.telegrapher.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.syntax.Chain;
import org.telegrapher.notation.syntax.Dialect;
import org.telegrapher.notation.tree.Arithmetic;
import org.telegrapher.notation.tree.Evaluator;
import org.telegrapher.notation.tree.Forms;
import org.telegrapher.notation.tree.Node;
import org.telegrapher.notation.tree.TextPrinter;
import org.telegrapher.notation.tree.UnitScope;
import org.telegrapher.notation.units.Measure;

/** Reads a value by the whole grammar: parses each link of its chain, converts and evaluates. */
final class ValueReader {
  /** How far rounding to two digits can move a value, as in √3 ≈ 1.7. */
  private static final double ROUNDING = 0.05;

  private static final double NEGLIGIBLE = 0.002;

  /** One link of the chain. Its tree is in the expected unit; the typed one is as parsed. */
  private record Link(
      Node typed,
      Node tree,
      Complex value,
      @Nullable Complex alternative,
      Set<Form> forms,
      boolean hasUnit) {}

  private ValueReader() {}

  static Reading.Value read(String typed, Unit expected, DecimalMark mark) {
    Chain parsed = parse(typed, expected, mark);
    List<Node> chain = withoutWorking(parsed.links());
    Link last = link(chain.get(chain.size() - 1), expected.measure());
    Link best = last;
    for (int i = chain.size() - 2; i >= 0; i--) {
      Link link = link(chain.get(i), expected.measure());
      if (agree(link, last)) {
        // Each link is rounded from the one before it, unless it is exact.
        best = isExact(best) && !isExact(link) ? best : link;
      } else if (link.hasUnit() || !isClose(link.value(), Evaluator.evaluate(last.typed()))) {
        throw Refusal.of("notation.unequal", text(link), text(last));
      }
    }
    boolean alone = chain.size() == 1;
    Complex value = alone ? last.value() : settled(best, last);
    return new Reading.Value(
        value,
        alone ? alternative(last, parsed, expected) : conversion(value, best, last),
        last.forms(),
        best.hasUnit() || last.hasUnit(),
        typed,
        best.tree());
  }

  private static @Nullable Complex alternative(Link only, Chain parsed, Unit expected) {
    if (only.alternative() != null
        || parsed.links().size() > 1
        || parsed.otherReadings().isEmpty()) {
      return only.alternative();
    }
    try {
      Complex other = link(parsed.otherReadings().get(0), expected.measure()).value();
      return other.isFinite() && !other.equals(only.value()) ? other : null;
    } catch (Refusal senseless) {
      return null;
    }
  }

  /** Working such as cosh(0.2+j) is not compared with the result: that would check it for free. */
  private static List<Node> withoutWorking(List<Node> chain) {
    if (chain.size() == 1) {
      return chain;
    }
    List<Node> values = new ArrayList<>();
    for (Node node : chain) {
      if (!Forms.of(node).contains(Form.FUNCTION)) {
        values.add(node);
      }
    }
    return values.isEmpty() ? chain.subList(chain.size() - 1, chain.size()) : values;
  }

  /** Where a value is given in two forms, either may be the one that was rounded too far. */
  private static @Nullable Complex conversion(Complex value, Link best, Link last) {
    Complex other = settled(last, best);
    boolean differs = value.subtract(other).abs() > NEGLIGIBLE * value.abs();
    return differs && !isExact(best) && !best.forms().equals(last.forms()) ? other : null;
  }

  private static boolean isExact(Link link) {
    return link.forms().contains(Form.EXACT);
  }

  static Node plainTree(String typed) {
    return parse(typed, Unit.NONE, DecimalMark.POINT).links().get(0);
  }

  private static Chain parse(String typed, Unit expected, DecimalMark mark) {
    return Chain.parse(
        typed, new Dialect(Dialect.Use.VALUE, Symbols.NONE, expected.measure(), mark));
  }

  private static Link link(Node typed, Measure expected) {
    UnitScope scope = new UnitScope(typed, expected);
    Node tree = scope.tree();
    Complex value = Evaluator.evaluate(tree);
    if (value.isNaN()) {
      throw Arithmetic.isOverflow(value)
          ? Refusal.of("notation.overflow")
          : Refusal.of("notation.undefined");
    }
    Node other = scope.alternative();
    Complex alternative =
        other == null
            ? Evaluator.evaluate(tree, Evaluator.Angles.SMALL_AS_RADIANS)
            : Evaluator.evaluate(other);
    return new Link(
        typed,
        tree,
        value.isInfinite() ? Arithmetic.INFINITY : value,
        alternative.isFinite() && !alternative.equals(value) ? alternative : null,
        Forms.of(typed),
        scope.hasUnit());
  }

  private static boolean agree(Link link, Link last) {
    return isEither(link.value(), last)
        || (link.alternative() != null && isEither(link.alternative(), last));
  }

  /** In 50∠0.93 = 30+j40 the other link shows which reading was meant. */
  private static Complex settled(Link link, Link other) {
    Complex alternative = link.alternative();
    return alternative == null || isEither(link.value(), other) ? link.value() : alternative;
  }

  private static boolean isEither(Complex value, Link link) {
    return isClose(value, link.value())
        || (link.alternative() != null && isClose(value, link.alternative()));
  }

  private static boolean isClose(Complex a, Complex b) {
    if (a.isInfinite() || b.isInfinite()) {
      return a.isInfinite() && b.isInfinite();
    }
    return a.subtract(b).abs() <= ROUNDING * Math.max(a.abs(), b.abs());
  }

  private static String text(Link link) {
    return TextPrinter.print(link.typed(), Symbols.NONE);
  }
}
