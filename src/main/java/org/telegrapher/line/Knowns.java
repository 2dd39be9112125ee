package org.telegrapher.line;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.telegrapher.message.Refusal;

/** What is given about a line and its ends, in SI units. The length may be infinite. */
public final class Knowns {
  private final Map<Quantity, Complex> values;
  private final @Nullable Termination load;

  public Knowns(Map<Quantity, Complex> values, @Nullable Termination load) {
    this.values = values.isEmpty() ? Map.of() : new EnumMap<>(values);
    this.load = load;
  }

  Set<Quantity> names() {
    return Collections.unmodifiableSet(values.keySet());
  }

  boolean has(Quantity quantity) {
    return values.containsKey(quantity);
  }

  @Nullable Termination load() {
    return load;
  }

  Complex complex(Quantity quantity) {
    Complex value = values.get(quantity);
    if (value == null) {
      throw Refusal.of("line.missing", quantity.id());
    }
    if (value.isNaN() || (value.isInfinite() && quantity != Quantity.LENGTH)) {
      throw Refusal.of("line.not-finite", quantity.id());
    }
    return value;
  }

  /** A length, a rate or a constant: real, and not negative. */
  double size(Quantity quantity) {
    Complex value = complex(quantity);
    if (value.imag() != 0) {
      throw Refusal.of("line.not-real", quantity.id());
    }
    if (value.real() < 0) {
      throw Refusal.of("line.negative", quantity.id(), value.real());
    }
    return Math.abs(value.real());
  }
}
