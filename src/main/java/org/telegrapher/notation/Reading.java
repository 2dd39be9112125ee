package org.telegrapher.notation;

import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Message;
import org.telegrapher.notation.tree.Evaluator;
import org.telegrapher.notation.tree.Node;
import org.telegrapher.notation.tree.TexPrinter;

/** What was made of a typed answer. */
public sealed interface Reading {
  /** Nothing was typed. */
  record Blank() implements Reading {}

  /** Unreadable, ambiguous, or in another quantity's unit. */
  record Unreadable(Message why) implements Reading {}

  /** An answer that was read. Its values are in the expected unit, and never NaN. */
  final class Value implements Reading {
    private static final Set<Form> RECTANGULAR = Set.of(Form.RECTANGULAR);

    private final Complex value;
    private final @Nullable Complex alternative;
    private final Set<Form> forms;
    private final boolean hasUnit;
    private final String typed;

    /** A plain a+bj is read without a tree, and gets one only if it is to be printed. */
    private final @Nullable Node tree;

    Value(Complex value, String typed) {
      this(value, null, RECTANGULAR, false, typed, null);
    }

    Value(
        Complex value,
        @Nullable Complex alternative,
        Set<Form> forms,
        boolean hasUnit,
        String typed,
        @Nullable Node tree) {
      this.value = value;
      this.alternative = alternative;
      this.forms = forms;
      this.hasUnit = hasUnit;
      this.typed = typed;
      this.tree = tree;
    }

    public Complex value() {
      return value;
    }

    /**
     * A second value that gets the benefit of the doubt: the answer is right if either is. It is
     * the radian reading of a bare angle within ±2π, 200+j1.5k with the k on its own term, π/3
     * taken literally beside a box in degrees, or the other side of 30+j40 = 50∠53°.
     */
    public Optional<Complex> alternative() {
      return Optional.ofNullable(alternative);
    }

    /** The value with degrees and radians exchanged: for diagnosis only. */
    public Optional<Complex> otherAngleUnit() {
      if (tree == null) {
        return Optional.empty();
      }
      Complex other = Evaluator.evaluate(tree, Evaluator.Angles.EXCHANGED);
      return other.isFinite() && !other.equals(value) ? Optional.of(other) : Optional.empty();
    }

    public Set<Form> forms() {
      return forms;
    }

    /** Whether a unit was typed. A prefix alone is not one. */
    public boolean hasUnit() {
      return hasUnit;
    }

    /** The answer as it was read, with its unit if it had one. */
    public String tex() {
      return TexPrinter.print(tree == null ? ValueReader.plainTree(typed) : tree);
    }
  }
}
