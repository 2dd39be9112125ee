/** Drawing a fair variant for a student. */
@NullMarked
package org.telegrapher.generator;

import org.jspecify.annotations.NullMarked;
