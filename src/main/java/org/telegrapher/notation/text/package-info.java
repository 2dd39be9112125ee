/**
 * Folds typed text to plain spellings: Unicode forms, Japanese words, LaTeX. For notation's own
 * use.
 */
@NullMarked
package org.telegrapher.notation.text;

import org.jspecify.annotations.NullMarked;
