/** The relations of the lecture as it writes them, for working a problem step by step. */
@NullMarked
package org.telegrapher.line.theory;

import org.jspecify.annotations.NullMarked;
