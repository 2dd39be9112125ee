/** The tree that the parser builds, its arithmetic and its printing. For notation's own use. */
@NullMarked
package org.telegrapher.notation.tree;

import org.jspecify.annotations.NullMarked;
