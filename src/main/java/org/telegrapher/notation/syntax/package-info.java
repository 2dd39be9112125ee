/** From folded text to a tree: tokens and grammar. For notation's own use. */
@NullMarked
package org.telegrapher.notation.syntax;

import org.jspecify.annotations.NullMarked;
