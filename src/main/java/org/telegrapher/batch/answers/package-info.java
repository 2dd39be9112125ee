/** Answer files in any layout, read as one row for each answer. */
@NullMarked
package org.telegrapher.batch.answers;

import org.jspecify.annotations.NullMarked;
