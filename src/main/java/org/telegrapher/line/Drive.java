package org.telegrapher.line;

import static org.telegrapher.line.Quantity.I1;
import static org.telegrapher.line.Quantity.I2;
import static org.telegrapher.line.Quantity.V1;
import static org.telegrapher.line.Quantity.V2;
import static org.telegrapher.line.Quantity.VG;
import static org.telegrapher.line.Quantity.ZG;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.telegrapher.message.Refusal;

/** The sets of voltages and currents that settle a line, with or without a load. */
enum Drive {
  NONE,
  SENDING_VOLTAGE(V1),
  SENDING_CURRENT(I1),
  SOURCE(VG, ZG),
  RECEIVING_VOLTAGE(V2),
  RECEIVING_CURRENT(I2),
  SENDING_PAIR(V1, I1),
  RECEIVING_PAIR(V2, I2);

  private static final Set<Quantity> AT_THE_ENDS = EnumSet.of(V1, I1, V2, I2, VG, ZG);
  private static final List<Drive> ALL = List.of(values());

  @SuppressWarnings("ImmutableEnumChecker") // It is never changed, and an EnumSet compares at once.
  private final Set<Quantity> quantities = EnumSet.noneOf(Quantity.class);

  Drive(Quantity... given) {
    quantities.addAll(List.of(given));
  }

  static Optional<Drive> find(Set<Quantity> given, boolean isTerminated) {
    Set<Quantity> ends = ends(given);
    for (Drive drive : ALL) {
      boolean isPair = drive == SENDING_PAIR || drive == RECEIVING_PAIR;
      if (ends.equals(drive.quantities()) && (drive == NONE || isPair != isTerminated)) {
        return Optional.of(drive);
      }
    }
    return Optional.empty();
  }

  static Drive of(Knowns knowns, boolean isSemiInfinite) {
    Optional<Drive> drive = find(knowns.names(), isSemiInfinite || knowns.load() != null);
    if (drive.isPresent()
        && !(isSemiInfinite && (knowns.load() != null || drive.get().isAtReceivingEnd()))) {
      return drive.get();
    }
    List<String> names = new ArrayList<>();
    if (knowns.load() != null) {
      names.add("load");
    }
    ends(knowns.names()).forEach(quantity -> names.add(quantity.id()));
    throw Refusal.of(isSemiInfinite ? "line.semi-infinite-ends" : "line.ends", names);
  }

  boolean isAtReceivingEnd() {
    return this == RECEIVING_VOLTAGE || this == RECEIVING_CURRENT || this == RECEIVING_PAIR;
  }

  Set<Quantity> quantities() {
    return quantities;
  }

  private static Set<Quantity> ends(Set<Quantity> given) {
    Set<Quantity> ends = EnumSet.noneOf(Quantity.class);
    for (Quantity end : AT_THE_ENDS) {
      if (given.contains(end)) {
        ends.add(end);
      }
    }
    return ends;
  }
}
