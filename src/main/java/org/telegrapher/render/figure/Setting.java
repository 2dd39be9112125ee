package org.telegrapher.render.figure;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.telegrapher.bank.Ask;
import org.telegrapher.bank.Part;
import org.telegrapher.bank.Variant;
import org.telegrapher.line.Quantity;
import org.telegrapher.line.theory.Condition;
import org.telegrapher.message.Message;

/**
 * What a statement tells its reader: which quantities it speaks of, and what is at each end. A
 * circuit is drawn from this alone, and no solved value is here, so it cannot give away a key.
 */
final class Setting {
  enum FarEnd {
    OPEN,
    SHORT,
    MATCHED,
    LOAD,
    /** Tried both shorted and open. */
    SWITCH,
    ENDLESS,
    /** Terminals, with nothing said of what is beyond them. */
    PORT;

    Message words() {
      return Message.of("figure.end-" + name().toLowerCase(Locale.ROOT));
    }
  }

  private final Variant variant;
  private final Set<Quantity> mentioned = EnumSet.noneOf(Quantity.class);
  private final Set<Condition> conditions = EnumSet.noneOf(Condition.class);

  Setting(Variant variant) {
    this.variant = variant;
    conditions.addAll(variant.conditions());
    variant.givenTerms().forEach(term -> term.quantity().ifPresent(mentioned::add));
    for (Part part : variant.template().parts()) {
      if (part.ask() instanceof Ask.Value ask) {
        ask.term().quantity().ifPresent(mentioned::add);
      } else if (part.ask() instanceof Ask.Derivation ask) {
        conditions.addAll(ask.conditions());
        ask.symbols().all().forEach(symbol -> mention(symbol.tex()));
        mention(part.symbolTex());
      }
    }
  }

  /** Whether any of these is given, asked for or allowed in a formula. */
  boolean mentions(Quantity... any) {
    return Stream.of(any).anyMatch(mentioned::contains);
  }

  boolean gives(Quantity quantity) {
    return variant.gives(quantity);
  }

  boolean isLossless() {
    return variant.conditions().contains(Condition.LOSSLESS);
  }

  /** x/l, where both are given. */
  Optional<Double> position() {
    if (!variant.gives(Quantity.X) || !variant.gives(Quantity.LENGTH)) {
      return Optional.empty();
    }
    return variant
        .find(Quantity.X)
        .flatMap(x -> variant.find(Quantity.LENGTH).map(length -> x.real() / length.real()))
        .filter(Double::isFinite);
  }

  FarEnd farEnd() {
    boolean isShorted = conditions.contains(Condition.SHORT) || mentions(Quantity.Z_SHORT);
    boolean isOpen = conditions.contains(Condition.OPEN) || mentions(Quantity.Z_OPEN);
    if (conditions.contains(Condition.SEMI_INFINITE)) {
      return FarEnd.ENDLESS;
    }
    if (variant.gives(Quantity.Z2)) {
      return FarEnd.LOAD;
    }
    if (isShorted || isOpen) {
      return isShorted && isOpen ? FarEnd.SWITCH : isOpen ? FarEnd.OPEN : FarEnd.SHORT;
    }
    if (conditions.contains(Condition.MATCHED)) {
      return FarEnd.MATCHED;
    }
    return mentions(Quantity.Z2, Quantity.REFLECTION, Quantity.VSWR, Quantity.P2)
        ? FarEnd.LOAD
        : FarEnd.PORT;
  }

  /** A formula's part keeps only its symbol, and the first quantity that prints so is meant. */
  private void mention(String tex) {
    Stream.of(Quantity.values())
        .filter(quantity -> quantity.tex().equals(tex))
        .findFirst()
        .ifPresent(mentioned::add);
  }
}
