/** Text to value and back: answers, formulas, units and their printing. */
@NullMarked
package org.telegrapher.notation;

import org.jspecify.annotations.NullMarked;
