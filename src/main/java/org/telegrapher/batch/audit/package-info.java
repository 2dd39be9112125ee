/** The checks of {@code bank check}, for the author of a problem. */
@NullMarked
package org.telegrapher.batch.audit;

import org.jspecify.annotations.NullMarked;
