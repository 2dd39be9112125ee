/** The physics: lines, terminations, F-matrices and their solutions. */
@NullMarked
package org.telegrapher.line;

import org.jspecify.annotations.NullMarked;
