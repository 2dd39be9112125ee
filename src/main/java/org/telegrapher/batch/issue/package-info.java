/** The folder that holds an issued set. */
@NullMarked
package org.telegrapher.batch.issue;

import org.jspecify.annotations.NullMarked;
