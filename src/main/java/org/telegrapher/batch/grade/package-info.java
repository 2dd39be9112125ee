/** Marking an answer file against an issued set. */
@NullMarked
package org.telegrapher.batch.grade;

import org.jspecify.annotations.NullMarked;
