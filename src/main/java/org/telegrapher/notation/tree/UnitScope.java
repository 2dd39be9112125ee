package org.telegrapher.notation.tree;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Refusal;
import org.telegrapher.notation.tree.Node.Binary;
import org.telegrapher.notation.tree.Node.Literal;
import org.telegrapher.notation.tree.Node.Negation;
import org.telegrapher.notation.tree.Node.Operator;
import org.telegrapher.notation.tree.Node.Quantity;
import org.telegrapher.notation.units.Measure;

/** Settles what each typed unit covers, checks it, and converts it to the expected one. */
public final class UnitScope {
  private final Measure expected;
  private final Node tree;
  private @Nullable Node alternative;
  private boolean hasUnit;

  /** Refuses another quantity's unit, and a unit whose reach is unclear. */
  public UnitScope(Node typed, Measure expected) {
    this.expected = expected;
    this.tree = resolve(typed);
  }

  /** A tree whose value is in the expected unit. */
  public Node tree() {
    return tree;
  }

  /** Another tree that deserves the benefit of the doubt. */
  public @Nullable Node alternative() {
    return alternative;
  }

  public boolean hasUnit() {
    return hasUnit;
  }

  private Node resolve(Node typed) {
    if (expected.isAngle()
        && typed instanceof Binary polar
        && polar.operator() == Operator.POLAR
        && polar.left() instanceof Literal magnitude
        && magnitude.value() == 1) {
      // ∠53°, where an angle is asked for.
      hasUnit = true;
      return fromRadians(withoutUnits(polar.right()));
    }
    if (expected.countsDegrees() && typed.isInTermsOfPi() && !typed.holds(Quantity.class)) {
      // π/3 beside a box in degrees is surely in radians.
      alternative = typed;
      return new Quantity(typed, expected.si(), expected.si().in(expected));
    }
    Node converted = convert(typed, true);
    List<Quantity> units = unitsOf(typed);
    if (typed.isSum() && units.size() == 1 && units.get(0).unit().isLonePrefix()) {
      alternative = convertTerms(typed, null);
    }
    return converted;
  }

  private Node fromRadians(Node angle) {
    return new Quantity(angle, Measure.NONE, 1 / expected.inSi());
  }

  /** Converts a node that scales with the whole value, so that a unit on it is the value's. */
  private Node convert(Node node, boolean strictly) {
    if (!node.holds(Quantity.class)) {
      return node;
    }
    if (node instanceof Quantity quantity) {
      return inUnit(withoutUnits(quantity.operand()), quantity.unit(), strictly);
    }
    if (node instanceof Negation negation) {
      return new Negation(convert(negation.operand(), strictly));
    }
    if (node instanceof Binary binary && node.isSum()) {
      return convertSum(binary);
    }
    if (node instanceof Binary binary && !node.is(Operator.POWER) && !node.is(Operator.MOD)) {
      boolean onRight = node.is(Operator.TIMES) && !binary.left().holds(Quantity.class);
      return new Binary(
          binary.operator(),
          convert(binary.left(), strictly),
          onRight ? convert(binary.right(), strictly) : withoutUnits(binary.right()));
    }
    return withoutUnits(node);
  }

  private Node convertSum(Binary sum) {
    Measure closing = sum.right().unsigned() instanceof Quantity last ? last.unit() : null;
    // In 0.2+j60° the degrees cannot be the real part's.
    boolean ownsItsTerm = closing != null && closing.countsDegrees() && !expected.countsAngle();
    if (closing == null || ownsItsTerm) {
      return convertTerms(sum, null);
    }
    if (sum.left().holds(Quantity.class)) {
      return convertTerms(sum, closing.isLonePrefix() ? null : closing);
    }
    Node last = ((Quantity) sum.right().unsigned()).operand();
    Node bare = Node.signed(sum.right() instanceof Negation, withoutUnits(last));
    return inUnit(new Binary(sum.operator(), sum.left(), bare), closing, true);
  }

  /** Each term in its own unit. One with none takes the closing unit, or else the expected one. */
  private Node convertTerms(Node sum, @Nullable Measure closing) {
    return convertTerm(sum, closing, unitsOf(sum));
  }

  private Node convertTerm(Node term, @Nullable Measure closing, List<Quantity> units) {
    if (term instanceof Binary sum && term.isSum()) {
      return new Binary(
          sum.operator(),
          convertTerm(sum.left(), closing, units),
          convertTerm(sum.right(), closing, units));
    }
    if (term.holds(Quantity.class)) {
      // The parts of γ are in Np/m and rad/m, whichever of them stands beside the box.
      return convert(term, !term.holds(Node.Constant.class) && units.size() == 1);
    }
    if (closing != null) {
      return inUnit(term, closing, false);
    }
    for (Quantity other : units) {
      Measure unit = other.unit();
      if (!unit.isLonePrefix() && !unit.countsDegrees() && unit.in(expected) != 1) {
        check(unit, true);
        throw Refusal.of("notation.unit-on-one-term", unit.symbol());
      }
    }
    return term;
  }

  private Node inUnit(Node value, Measure unit, boolean strictly) {
    check(unit, strictly);
    hasUnit |= !unit.isLonePrefix();
    return new Quantity(value, unit, unit.in(expected));
  }

  private void check(Measure unit, boolean strictly) {
    boolean partOfGamma = !strictly && unit.isPartOfPropagation(expected);
    if (!unit.isLonePrefix() && !unit.convertsTo(expected) && !partOfGamma) {
      throw expected.symbol().isEmpty()
          ? Refusal.of("notation.no-unit-wanted", unit.symbol())
          : Refusal.of("notation.wrong-unit", unit.symbol(), expected.symbol());
    }
  }

  /** In a divisor, a power or a function, a prefix is a plain factor and a unit has no place. */
  private static Node withoutUnits(Node node) {
    if (!node.holds(Quantity.class)) {
      return node;
    }
    if (node instanceof Quantity quantity) {
      if (!quantity.unit().isLonePrefix()) {
        throw Refusal.of("notation.unit-inside", quantity.unit().symbol());
      }
      return new Quantity(
          withoutUnits(quantity.operand()), quantity.unit(), quantity.unit().inSi());
    }
    return node.map(UnitScope::withoutUnits);
  }

  private static List<Quantity> unitsOf(Node node) {
    List<Quantity> units = new ArrayList<>();
    collectUnits(node, units);
    return units;
  }

  private static void collectUnits(Node node, List<Quantity> units) {
    if (node instanceof Quantity quantity) {
      units.add(quantity);
    } else {
      for (Node child : node.children()) {
        collectUnits(child, units);
      }
    }
  }
}
