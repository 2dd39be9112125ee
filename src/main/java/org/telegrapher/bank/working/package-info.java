/** The steps from a problem's givens to what it asks, found from the relations of the theory. */
@NullMarked
package org.telegrapher.bank.working;

import org.jspecify.annotations.NullMarked;
