package org.telegrapher.bank.working;

import java.util.Optional;
import org.telegrapher.line.Quantity;
import org.telegrapher.message.Message;
import org.telegrapher.notation.Symbol;
import org.telegrapher.notation.Unit;

/**
 * A quantity of the theory, or one of an author's own.
 *
 * @param slot its place among a working's values
 * @param unit the unit that its value is held in
 */
public record Term(int slot, Symbol symbol, Unit unit, Message title, Optional<Quantity> quantity) {
  public String name() {
    return symbol.name();
  }

  public String tex() {
    return symbol.tex();
  }

  public boolean is(Quantity other) {
    return quantity.orElse(null) == other;
  }
}
