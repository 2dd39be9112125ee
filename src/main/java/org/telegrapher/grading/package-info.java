/** From a variant and a typed answer to a mark, a diagnosis and feedback. All of it is pure. */
@NullMarked
package org.telegrapher.grading;

import org.jspecify.annotations.NullMarked;
