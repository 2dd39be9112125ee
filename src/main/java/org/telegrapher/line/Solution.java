package org.telegrapher.line;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;

/** Whatever follows from the knowns. No value is NaN, and an infinite one is truly infinite. */
public final class Solution {
  private final Map<Quantity, Complex> values = new EnumMap<>(Quantity.class);
  private final Set<Quantity> tooLarge = EnumSet.noneOf(Quantity.class);

  Solution() {}

  public Optional<Complex> get(Quantity quantity) {
    return Optional.ofNullable(values.get(quantity));
  }

  /** What is finite but past the range of a double, such as cosh γl for αl > 710. */
  public Set<Quantity> tooLarge() {
    return Collections.unmodifiableSet(tooLarge);
  }

  void putFinite(Quantity quantity, Complex value) {
    if (value.isFinite()) {
      // Adding zero clears a negative zero, which would print as -0 and turn an angle by 360°.
      values.put(quantity, Complex.ofCartesian(value.real() + 0.0, value.imag() + 0.0));
    } else {
      tooLarge.add(quantity);
    }
  }

  void putFinite(Quantity quantity, double value) {
    putFinite(quantity, Complex.ofCartesian(value, 0));
  }

  /** A ratio may be infinite, and is left out where it is 0/0. */
  void putRatio(Quantity quantity, Complex value) {
    if (value.isInfinite()) {
      values.put(quantity, Exact.INFINITY);
    } else if (!value.isNaN()) {
      putFinite(quantity, value);
    }
  }
}
