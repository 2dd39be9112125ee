/** Units of measure and their spellings. For notation's own use. */
@NullMarked
package org.telegrapher.notation.units;

import org.jspecify.annotations.NullMarked;
