/** Rosters, and what the other kinds of file share with them. */
@NullMarked
package org.telegrapher.batch;

import org.jspecify.annotations.NullMarked;
