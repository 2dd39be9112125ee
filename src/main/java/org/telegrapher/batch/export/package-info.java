/** The files that are handed out: scores, gradebooks, keys and blank answer files. */
@NullMarked
package org.telegrapher.batch.export;

import org.jspecify.annotations.NullMarked;
