/** Answer files that an instructor brings. */
@NullMarked
package org.telegrapher.course.upload;

import org.jspecify.annotations.NullMarked;
