/** Markdown with TeX in it: as HTML, as plain text, and checked for mistakes. */
@NullMarked
package org.telegrapher.render.text;

import org.jspecify.annotations.NullMarked;
